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

/**
 * The cells that can run again unasked after an edit: those whose answer is out of date, whose last
 * run was quick and whose text is well formed. A write that the reader is typing waits for Run, and
 * while it is broken, so do the cells below it.
 */
export function cellsToFollow(
  cells: readonly PlannedCell[],
  runs: readonly (CellRun | undefined)[],
  isReplayQuick: boolean,
  isTyped: (index: number) => boolean,
): number[] {
  const found: number[] = [];
  for (const [index, cell] of cells.entries()) {
    const run = runs[index];
    if (run && isCurrent(run, cell)) continue;
    const isEdited = !run || !isSameText(run, cell);
    if (isEdited && isTyped(index)) {
      const isWriting = cell.writes.length + (run?.cell.writes.length ?? 0) > 0;
      const isSound = isWellFormed(cell);
      if (isWriting && !isSound) break;
      if (cell.writes.length > 0 || !isSound) continue;
    }
    if (!run || durationOf(run) > QUICK_MILLISECONDS) continue;
    if (isReplayQuick || isSameHistory(run.cell.before, cell.before)) found.push(index);
  }
  return found;
}

export function durationOf({ exchanges }: CellRun): number {
  return exchanges.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
}
