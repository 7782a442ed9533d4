// `./headless` is not exported here: it holds the whole engine, which a page loads in its worker.
export { hasFailed, isCurrent, isRefusal, isSameText } from "./cell-run";
export { type CellRun, type Exchange, recordedRun, runCell, targetAt } from "./cell-run";
export type { RecordedAnswer } from "./cell-run";
export { isWrite } from "./effects";
export { durationOf, followEdits, type Hold } from "./follow";
export { cellsOf, historyBefore, historyKey, planCells, setupOf, withCellSource } from "./plan";
export type { History, PlannedCell, Setup } from "./plan";
export { directSession, type Progress, type Session } from "./session";
export { loadSetup } from "./setup";
