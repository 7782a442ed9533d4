import { clsx } from "clsx";
import type { ReactElement, ReactNode } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { runSummary } from "@/lib/notebook/run/summary";
import { durationOf, type Hold, isSameText } from "@/lib/notebook/run";
import { FirstPaint } from "../notebook/first-paint";
import { setLive, useIsLive } from "../notebook/live-preference";
import { useNotebookState } from "../notebook/notebook-provider";
import { useEntry } from "../notebook/observable-map";
import { answeredAs, type CellHandle, type CellState } from "../notebook/use-cell";
import { Progress } from "../ui/progress";
import { useIsSlow } from "../ui/use-is-slow";
import { useCellExtensions } from "./extensions";

const DOTS: Record<CellState, string> = {
  idle: "border border-line-strong",
  running: "bg-accent",
  done: "bg-good",
  error: "bg-bad",
  stale: "border border-warn",
};

const HOLDS: Record<Hold, string> = {
  unfinished: "Live is waiting: the request is not complete, or its JSON is not valid.",
  "unfinished-above": "Live is waiting: a write above is not complete.",
  writes: "This cell writes, so it waits for Run.",
  "no-answer": "Live starts once the cell has an answer. Press Run.",
  slow: "Live is paused: the last run was slow. Press Run.",
  heavy: "Live is paused: the data is too large to load again at each edit. Press Run.",
};

/** Why the cell is not answering as the reader types, though Live is on. */
function useHoldText({ id, remote, state, wasStopped, failure }: CellHandle): string | undefined {
  const hold = useEntry(useNotebookState().runs.holds, id);
  if (!useIsLive() || !hold || remote || state === "running") return undefined;
  if (wasStopped) return "Stopped. Live is paused until you press Run.";
  return failure ? "No answer. Live is paused until you press Run." : HOLDS[hold];
}

export function CellFoot(props: { cell: CellHandle; children: ReactNode }): ReactElement {
  const { cell, children } = props;
  const { footNotes } = useCellExtensions();
  return (
    <div className="flex min-h-8 flex-wrap items-center gap-x-3 border-t px-3 py-1 text-xs text-faint">
      <FirstPaint cell={cell} namesDialect>
        {(shown) => <Status cell={shown} />}
      </FirstPaint>
      {footNotes.map((Note, position) => (
        <Note key={position} />
      ))}
      {children}
      {!cell.remote && cell.writes.length === 0 && <LiveSwitch />}
    </div>
  );
}

function Status({ cell }: { cell: CellHandle }): ReactElement {
  const isSlow = useIsSlow(cell.state === "running");
  const hold = useHoldText(cell);
  return (
    <>
      <div className="flex min-h-6 min-w-0 flex-1 basis-full items-center gap-2 tabular-nums @2xl/cell:basis-0">
        <span aria-hidden className={clsx("size-2 shrink-0 rounded-full", DOTS[cell.state])} />
        {isSlow && <RunProgressBar id={cell.id} />}
        <span role="status" className={clsx(hold ? "text-warn" : "truncate", isSlow && "sr-only")}>
          {isSlow ? "Running" : (hold ?? statusText(cell))}
        </span>
      </div>
      <span data-answered-as className="mr-auto min-w-24 whitespace-nowrap @2xl/cell:text-right">
        {cell.remote?.title ?? DIALECT_TITLES[answeredAs(cell)]}
      </span>
    </>
  );
}

function statusText(cell: CellHandle): string {
  const { run, remote, state, time } = cell;
  if (state !== "running" && cell.wasStopped) {
    return remote ? "Stopped waiting. What was sent may still take effect." : "Stopped";
  }
  if (cell.failure) return "No answer";
  if (!run) return state === "running" ? "Running" : "Not run yet";
  if (state === "stale") {
    if (answeredAs(cell) !== cell.dialect) return "Out of date: it ran as another server";
    return isSameText(run, cell)
      ? "Out of date: something above has changed"
      : "Edited since it ran";
  }
  if (run.exchanges.length === 0) return "Nothing was sent";
  const milliseconds = durationOf(run);
  const duration = milliseconds < 1 ? "<1 ms" : `${Math.round(milliseconds)} ms`;
  const where = time ? `${duration} · ${remote?.label ?? "in your browser"}` : "ran at build time";
  return `${runSummary(run)} · ${where}`;
}

function RunProgressBar({ id }: { id: string }): ReactElement {
  const progress = useEntry(useNotebookState().runs.progress, id);
  const label = progress?.label ?? "Running";
  const isCounted = progress && progress.total > 2;
  return (
    <>
      <span className="truncate">{label}…</span>
      <Progress
        label={label}
        value={isCounted ? progress.done : undefined}
        max={progress?.total}
        className="w-24 shrink-0"
      />
    </>
  );
}

function LiveSwitch(): ReactElement {
  const { runs } = useNotebookState();
  return (
    <label className="flex min-h-6 cursor-pointer items-center gap-1.5 hover:text-ink">
      <input
        type="checkbox"
        aria-label="Live: answer as I type"
        className="size-3"
        checked={useIsLive()}
        onChange={({ target }) => {
          setLive(target.checked);
          runs.followAfter(0);
        }}
      />
      <span title="Answer as I type">Live</span>
    </label>
  );
}
