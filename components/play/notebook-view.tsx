import type { ReactElement, ReactNode } from "react";
import { Cell } from "../cell/cell";
import { useNotebook } from "../notebook/use-notebook";
import { ExpectedNote } from "./expected-note";
import { NotebookProse } from "./notebook-prose";

interface NotebookViewProps {
  /** By block. */
  readonly keys?: readonly number[];
  /** Blocks of prose that are already drawn, by their place. */
  readonly prose?: ReadonlyMap<number, ReactNode>;
}

/** The enclosing notebook, with prose to read and cells to edit and run. */
export function NotebookView({ keys, prose }: NotebookViewProps): ReactElement {
  const { blocks } = useNotebook().notebook;
  const cellsAt = blocks.flatMap((block, at) => (block.kind === "cell" ? at : []));
  return (
    <>
      {blocks.map((block, at) =>
        block.kind === "prose" ? (
          <NotebookProse key={keys?.[at] ?? at} markdown={block.markdown}>
            {prose?.get(at)}
          </NotebookProse>
        ) : (
          <Cell key={keys?.[at] ?? at} index={cellsAt.indexOf(at)}>
            {block.expected !== undefined && <ExpectedNote expected={block.expected} />}
          </Cell>
        ),
      )}
    </>
  );
}
