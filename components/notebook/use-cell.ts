import { type Context, createContext, useContext } from "react";
import type { DialectName } from "@/engine/dialects/names";
import type { Notebook } from "@/lib/notebook/file/notebook";
import {
  type CellRun,
  type Exchange,
  hasFailed,
  type History,
  isCurrent,
  isSameText,
  type PlannedCell,
} from "@/lib/notebook/run";
import type { Target } from "@/lib/targets/target";
import { useNotebookState } from "./notebook-provider";
import { type CellRecord, recordKey, type RemoteTarget } from "./notebook-runs";
import { useEntry } from "./observable-map";
import { useTargetAt } from "./use-notebook";

export type CellState = "idle" | "running" | "done" | "error" | "stale";

export interface CellHandle extends PlannedCell, CellRecord {
  /** Counts cells, not blocks. */
  readonly index: number;
  readonly id: string;
  /** With the reader's edits. */
  readonly notebook: Notebook;
  readonly remote?: RemoteTarget;
  /** The notebook's, or on a cluster the nearest to what that is. */
  readonly dialect: DialectName;
  readonly state: CellState;
  /** Answers as of just before this cell. */
  readonly target: Target;
  /** Answers as of any other place. */
  targetAt(history: History): Target;
  /** Replaces the text. In the browser, a quick cell that has an answer then runs again. */
  setSource(source: string): void;
  /** Runs the cell's latest text, including what `setSource` has only just set. */
  start(): Promise<void>;
  stop(): void;
}

/** For a tab or a note that is about one of the cell's answers. */
export interface ExchangeProps {
  readonly exchange: Exchange;
}

export const CellIndexContext: Context<number | undefined> = createContext<number | undefined>(
  undefined,
);

/** One cell's text, runs and actions. Within a `Cell`, the index can be left out. */
export function useCell(cellIndex?: number): CellHandle {
  const enclosing = useContext(CellIndexContext);
  const index = cellIndex ?? enclosing ?? -1;
  const { notebook, cells, cellIds, remote, runs } = useNotebookState();
  const cell = cells[index];
  if (!cell) throw new Error(`The notebook has no cell ${index}`);
  const id = cellIds?.[index] ?? String(index);
  const key = recordKey(remote, id);
  const record = useEntry(runs.records, key) ?? {};
  const isRunning = useEntry(runs.running, key) !== undefined;
  const isFresh = (run: CellRun): boolean => (remote ? isSameText : isCurrent)(run, cell);
  return {
    ...cell,
    ...record,
    ...{ index, id, notebook, remote },
    dialect: remote?.dialect ?? cell.before.dialect,
    state: isRunning ? "running" : restingState(record, isFresh),
    target: useTargetAt(cell.before),
    targetAt: (history) => runs.targetAt(history),
    setSource: (source) => runs.edit(index, source, false),
    start: () => runs.run(index),
    stop: () => runs.stop(),
  };
}

/** The dialect of the answer that the cell shows, which lags while it runs again in another. */
export function answeredAs({ remote, run, dialect }: CellHandle): DialectName {
  return remote || !run ? dialect : run.cell.before.dialect;
}

function restingState({ run, failure }: CellRecord, isFresh: (run: CellRun) => boolean): CellState {
  if (failure) return "error";
  if (!run) return "idle";
  if (!isFresh(run)) return "stale";
  return hasFailed(run) ? "error" : "done";
}

const identities = new WeakMap<object, number>();
let count = 0;

/** A number for a query's key, which tells a run or an exchange from any other, even an equal one. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, count++);
  return identities.get(object)!;
}
