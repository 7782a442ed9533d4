import { JsonScanner } from "@/engine/json/parse";
import { type CellRun, isCurrent, isSameText } from "./cell-run";
import { isSameHistory, type PlannedCell } from "./plan";

/** A cell whose last run took longer than this waits to be asked. */
export const QUICK_MILLISECONDS: number = 400;

/** Whether the cell holds requests, and their bodies are JSON. */
function isWellFormed({ requests }: PlannedCell): boolean {
  try {
    for (const { body } of requests) {
      const scanner = new JsonScanner(body);
      while (scanner.peek() !== -1) scanner.readValue();
    }
    return requests.length > 0;
  } catch {
    return false;
  }
}

/** Why a cell whose answer is missing or out of date does not run unasked. */
export type Hold = "unfinished" | "writes" | "unfinished-above" | "no-answer" | "slow" | "heavy";

/**
 * What becomes of each cell after an edit. One is `due` to run again if its answer is out of date,
 * its last run was quick and its text is well formed. A write that the reader is typing waits for
 * Run, and while it is broken, so do the cells below it.
 */
export function followEdits(
  cells: readonly PlannedCell[],
  runs: readonly (CellRun | undefined)[],
  isReplayQuick: boolean,
  isTyped: (index: number) => boolean,
): ("current" | "due" | Hold)[] {
  let isBelowBrokenWrite = false;
  return cells.map((cell, index) => {
    const run = runs[index];
    if (run && isCurrent(run, cell)) return "current";
    if (isBelowBrokenWrite) return "unfinished-above";
    if ((!run || !isSameText(run, cell)) && isTyped(index)) {
      if (!isWellFormed(cell)) {
        isBelowBrokenWrite = cell.writes.length + (run?.cell.writes.length ?? 0) > 0;
        return "unfinished";
      }
      if (cell.writes.length > 0) return "writes";
    }
    if (!run) return "no-answer";
    // The reader chose another server in order to see its answers, however long they take.
    if (run.cell.before.dialect !== cell.before.dialect) return "due";
    if (durationOf(run) > QUICK_MILLISECONDS) return "slow";
    return isReplayQuick || isSameHistory(run.cell.before, cell.before) ? "due" : "heavy";
  });
}

export function durationOf({ exchanges }: CellRun): number {
  return exchanges.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
}
