"use client";

import { type MouseEvent, type ReactElement, useEffect, useEffectEvent, useMemo } from "react";
import { Cell } from "../cell/cell";
import { EditorsOnUse } from "../editor/console-editor";
import { NotebookProvider } from "../notebook/notebook-provider";
import { useCell } from "../notebook/use-cell";
import { NotebookView } from "../play/notebook-view";
import { OpenInPlayground } from "../share/open-in-playground";
import { Callout } from "../ui/callout";
import { tellHost } from "./host-channel";
import { openSharedSandbox } from "./shared-sandbox";
import { type Embedded, useEmbedded } from "./use-embedded";
import { useReportedHeight } from "./use-reported-height";

const OPEN_LABEL = "Open in Scorebook";

/** The content of an embed's frame. It has no target but the engine in this browser. */
export function Embed(): ReactElement | null {
  const embedded = useEmbedded();
  return embedded ? <Frame embedded={embedded} /> : null;
}

/** No other page of this site may be shown in the frame. */
function openLinkInNewTab(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  if (link && !link.getAttribute("href")?.startsWith("#")) link.target = "_blank";
}

/** Numbered where a page can hold several, so that a screen reader tells their landmarks apart. */
function titleOf(embedded: Embedded): string {
  if (embedded.kind === "hosted") return `Runnable example ${embedded.position}`;
  return (embedded.kind === "link" && embedded.notebook.title) || "A runnable example";
}

function Frame({ embedded }: { embedded: Embedded }): ReactElement {
  const box = useReportedHeight<HTMLElement>();
  const title = titleOf(embedded);
  return (
    <main
      ref={box}
      aria-label={title}
      data-embed={embedded.kind}
      onClickCapture={openLinkInNewTab}
      className="flex flex-col gap-3 has-[dialog[open]]:min-h-144 data-[embed=link]:p-2 [&_[data-cell]]:shadow-none"
    >
      <h1 className="sr-only">{title}</h1>
      {embedded.kind === "problem" && (
        <Callout role="alert" tone="bad" title="This example did not open">
          {embedded.message}
        </Callout>
      )}
      {embedded.kind === "hosted" && <Hosted {...embedded} />}
      {embedded.kind === "link" && (
        <NotebookProvider
          autoRun
          key={embedded.address}
          notebook={embedded.notebook}
          openSandbox={openSharedSandbox}
        >
          {embedded.isDamaged && (
            <Callout role="alert" tone="warn" title="This link is cut short or corrupt">
              Below is what could be recovered from it.
            </Callout>
          )}
          <NotebookView />
          <p className="-mt-2 px-1 text-right">
            <OpenInPlayground label={OPEN_LABEL} />
          </p>
        </NotebookProvider>
      )}
    </main>
  );
}

function Hosted({ notebook, original }: Extract<Embedded, { kind: "hosted" }>): ReactElement {
  const count = notebook.blocks.length;
  // Counted from the end, so that the frame's own cell keeps its answer when others come and go.
  const cellIds = useMemo(
    () => Array.from({ length: count }, (_, at) => String(count - at)),
    [count],
  );
  return (
    <NotebookProvider
      {...{ notebook, original, cellIds }}
      openSandbox={openSharedSandbox}
      onChange={(_notebook, _index, source) => tellHost({ kind: "edit", source })}
    >
      <EditorsOnUse value>
        <OwnCell index={count - 1} />
      </EditorsOnUse>
    </NotebookProvider>
  );
}

function OwnCell({ index }: { index: number }): ReactElement {
  const start = useEffectEvent(useCell(index).start);
  useEffect(() => void start(), []);
  return <Cell index={index} foot={<OpenInPlayground label={OPEN_LABEL} cell={index} />} />;
}
