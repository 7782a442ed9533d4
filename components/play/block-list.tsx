import { type Dispatch, Fragment, type ReactElement, useEffect, useRef, useState } from "react";
import type { Block } from "@/lib/notebook/file";
import type { Draft, Edit } from "@/lib/notebook/file/draft";
import { Cell } from "../cell/cell";
import { Button } from "../ui/button";
import { BlockActions, BlockAdder } from "./block-controls";
import { ExpectedNote } from "./expected-note";
import { ProseEditor } from "./prose-editor";

/** A very long notebook is drawn this many blocks at a time, so that it cannot freeze the page. */
const BLOCKS_PER_STEP = 150;
const EDITORS = "[contenteditable], textarea, [role=group][tabindex]";

export function BlockList({ draft, edit }: { draft: Draft; edit: Dispatch<Edit> }): ReactElement {
  const { notebook, ids } = draft;
  const [limit, setLimit] = useState(BLOCKS_PER_STEP);
  const shown = notebook.blocks.slice(0, limit);
  const list = useRef<HTMLDivElement>(null);
  /** Where the keyboard goes after the next edit, since the edit takes away what it was on. */
  const nextFocus = useRef<() => HTMLElement | null | undefined>(undefined);
  useEffect(() => {
    nextFocus.current?.()?.focus();
    nextFocus.current = undefined;
  }, [ids]);

  function editAndFocus(change: Edit): void {
    const pressed = document.activeElement as HTMLElement | null;
    const within = (selector: string): HTMLElement | null | undefined =>
      list.current?.querySelector(selector);
    if (change.kind === "move") nextFocus.current = () => pressed;
    if (change.kind === "remove")
      nextFocus.current = () => within(`[data-adder="${change.at}"] button`);
    if (change.kind === "insert") {
      nextFocus.current = () => within(`[data-block="${change.at}"] :is(${EDITORS})`);
      setLimit(limit + 1);
    }
    edit(change);
  }

  function view(block: Block, at: number): ReactElement {
    const actions = (
      <BlockActions at={at} count={ids.length} kind={block.kind} edit={editAndFocus} />
    );
    if (block.kind === "prose") {
      const onChange = (markdown: string): void =>
        edit({ kind: "type", at, block: { ...block, markdown } });
      return <ProseEditor markdown={block.markdown} {...{ actions, onChange }} />;
    }
    const index = shown.slice(0, at).filter(({ kind }) => kind === "cell").length;
    return (
      <Cell {...{ index, actions }}>
        {block.expected !== undefined && <ExpectedNote expected={block.expected} />}
      </Cell>
    );
  }

  return (
    <div ref={list} className="-mt-2 [&_:is(button,textarea)]:scroll-mt-14">
      {shown.map((block, at) => (
        <Fragment key={ids[at]}>
          <BlockAdder at={at} edit={editAndFocus} />
          <div data-block={at}>{view(block, at)}</div>
        </Fragment>
      ))}
      <BlockAdder isLast at={shown.length} edit={editAndFocus} />
      {ids.length > limit && (
        <Button className="mt-4 w-full" onClick={() => setLimit(limit + BLOCKS_PER_STEP)}>
          Show more ({ids.length - limit} blocks are not shown)
        </Button>
      )}
    </div>
  );
}
