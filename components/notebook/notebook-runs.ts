import type { DialectName } from "@/engine/dialects/names";
import type { Notebook } from "@/lib/notebook/file/notebook";
import {
  type CellRun,
  followEdits,
  hasFailed,
  type History,
  type Hold,
  isCurrent,
  isSameText,
  planCells,
  type PlannedCell,
  type Progress,
  type RecordedAnswer,
  recordedRun,
  runCell,
  type Session,
  type Setup,
  targetAt,
  withCellSource,
} from "@/lib/notebook/run";
import { failedWritesOf } from "@/lib/notebook/run/failed-writes";
import { forDisplay } from "@/lib/notebook/run/for-display";
import { ReplaySession } from "@/lib/notebook/run/replay-session";
import type { FailedWrite } from "@/lib/notebook/run/session";
import type { OpenSandbox, Target } from "@/lib/targets/target";
import { untilAborted } from "@/lib/targets/worker-connection";
import { isLive } from "./live-preference";
import { ObservableMap } from "./observable-map";

export const SEARCH_PAUSE_MILLISECONDS: number = 120;
const WRITE_PAUSE_MILLISECONDS = 700;
/** Reruns closer together than this count as one edit, when showing which hits moved. */
const ONE_EDIT_MILLISECONDS = 2000;

/** A server or a cluster. Nothing is replayed on it, and nothing runs until the reader asks. */
export interface RemoteTarget {
  /** Answers are kept apart by this. */
  readonly id: string;
  /** Completes "Ran …", as in "on this server". */
  readonly label: string;
  readonly session: Session;
  /** Whether a search may be followed by another that asks which words matched. */
  readonly marksWords?: boolean;
  /** A real cluster has no `/_scorebook` endpoints. */
  readonly isCluster?: boolean;
  /** What a cluster says that it is, and the dialect nearest to that. */
  readonly title?: string;
  readonly dialect?: DialectName;
}

export interface RunInputs {
  readonly notebook: Notebook;
  readonly setup?: readonly Setup[];
  readonly cellIds?: readonly string[];
  readonly remote?: RemoteTarget;
  readonly openSandbox: OpenSandbox;
  readonly onEdit: (notebook: Notebook, index: number, source: string) => void;
}

/** How a cell's latest attempt on one target ended. */
export interface CellRecord {
  readonly run?: CellRun;
  /** The last good run before the edit that led to `run`. */
  readonly previous?: CellRun;
  /** The writes above that had failed when `run` was made. */
  readonly failedBefore?: readonly FailedWrite[];
  /** When `run` ended; absent if its answers came with the page. */
  readonly time?: number;
  /** Why the latest attempt has no answer. */
  readonly failure?: string;
  readonly wasStopped?: boolean;
}

export function recordKey(remote: RemoteTarget | undefined, id: string): string {
  return JSON.stringify([remote?.id, id]);
}

/** A change that was not typed, such as Reset or a solution, and the text that it took away. */
export interface Replacement {
  readonly before: string;
  readonly after: string;
}

/** Starts, stops and follows the runs of one notebook's cells. */
export class NotebookRuns {
  /** By `recordKey`. */
  readonly records: ObservableMap<CellRecord> = new ObservableMap();
  /** The runs under way, by `recordKey`. */
  readonly running: ObservableMap<AbortController> = new ObservableMap();
  /** By cell id, as are the next two. */
  readonly progress: ObservableMap<Progress> = new ObservableMap();
  readonly holds: ObservableMap<Hold> = new ObservableMap();
  readonly replacements: ObservableMap<Replacement> = new ObservableMap();
  private cells: PlannedCell[];
  private replay: ReplaySession | undefined;
  /** The ids of cells that have been typed in since they last ran. */
  private readonly typed: Set<string> = new Set();
  /** The keys of writes whose failure came with the page, which shows it on purpose. */
  private readonly meantToFail: Set<string> = new Set();
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Changes whenever a series of runs under way should go no further. */
  private series: number = 0;

  constructor(private inputs: RunInputs) {
    this.cells = planCells(inputs.notebook, inputs.setup);
  }

  seed(notebook: Notebook, answers: readonly (readonly RecordedAnswer[] | null)[]): void {
    planCells(notebook, this.inputs.setup).forEach((cell, index) => {
      const run = answers[index] ? recordedRun(cell, answers[index]) : undefined;
      if (!run) return;
      this.records.set(recordKey(undefined, this.idOf(index)), { run });
      for (const { key } of failedWritesOf(run)) this.meantToFail.add(key);
    });
  }

  update(inputs: RunInputs): void {
    const { notebook, setup, remote } = this.inputs;
    if (inputs.remote?.id !== remote?.id) this.stop();
    this.inputs = inputs;
    if (inputs.notebook === notebook && inputs.setup === setup) return;
    this.cells = planCells(inputs.notebook, inputs.setup);
    const kept = new Set(this.cells.map((_, index) => recordKey(inputs.remote, this.idOf(index))));
    for (const key of this.running.keys()) if (!kept.has(key)) this.abort(key);
    // A pause in the typing is already being timed if this is only an edit coming back.
    if (this.timer === undefined) this.followAfter(0);
  }

  edit(index: number, source: string, isTyped: boolean): void {
    this.noteReplacement(index, source, isTyped);
    const notebook = withCellSource(this.inputs.notebook, index, source);
    this.inputs = { ...this.inputs, notebook };
    this.cells = planCells(notebook, this.inputs.setup);
    if (isTyped) this.typed.add(this.idOf(index));
    else this.typed.delete(this.idOf(index));
    this.inputs.onEdit(notebook, index, source);
    const isWriting = this.cells[index].writes.length > 0;
    const pause = isWriting ? WRITE_PAUSE_MILLISECONDS : SEARCH_PAUSE_MILLISECONDS;
    this.followAfter(isTyped ? pause : 0);
  }

  /** Runs one cell, and then those below whose answers it has put out of date. */
  async run(index: number): Promise<void> {
    this.cancelFollowing();
    if (!(await this.start(index)) || this.inputs.remote) return;
    const below = this.cells.flatMap((cell, position) => {
      const { run } = this.recordOf(position);
      const follows = position > index && run && !isCurrent(run, cell);
      const isHeld = run && this.typed.has(this.idOf(position)) && !isSameText(run, cell);
      return follows && !isHeld ? position : [];
    });
    if (below.length > 0) await this.startEach(below);
    else if (this.timer === undefined) this.followAfter(0);
  }

  runAll(): Promise<void> {
    return this.startEach(this.cells.map((_, index) => index));
  }

  /** Stops every run, since those that wait would only start the same work again. */
  stop(): void {
    this.series++;
    this.cancelFollowing();
    for (const key of this.running.keys()) {
      this.records.set(key, { ...this.records.get(key), failure: undefined, wasStopped: true });
      this.abort(key);
    }
  }

  followAfter(milliseconds: number): void {
    this.cancelFollowing();
    if (!this.inputs.remote) this.timer = setTimeout(() => this.follow(), milliseconds);
  }

  /** Loads a cell's data ahead of its first run. */
  prepare(index: number): void {
    if (this.inputs.remote || this.replay || this.inputs.setup?.length) return;
    // A failure will come again, and be shown, when the cell runs.
    this.targetAt(this.cells[index].before)
      .request("GET", "/")
      .catch(() => undefined);
  }

  targetAt(history: History): Target {
    return { request: (...request) => targetAt(this.session(), history).request(...request) };
  }

  close(): void {
    this.series++;
    this.cancelFollowing();
    for (const key of this.running.keys()) this.abort(key);
    this.replay?.close();
    this.replay = undefined;
  }

  session(): Session {
    const { remote, openSandbox } = this.inputs;
    return remote?.session ?? (this.replay ??= new ReplaySession(openSandbox));
  }

  /** Through several replacements in a row, it is the text before the first that is kept. */
  private noteReplacement(index: number, after: string, isTyped: boolean): void {
    const { source } = this.cells[index];
    const id = this.idOf(index);
    const last = this.replacements.get(id);
    const before = last?.after === source ? last.before : source;
    this.replacements.set(id, isTyped ? undefined : { before, after });
  }

  /** Nothing is replayed on a server or a cluster, so there it is the last runs that tell. */
  private failedBefore(index: number, run: CellRun): readonly FailedWrite[] | undefined {
    if (!this.inputs.remote) {
      return run.exchanges[0]?.failedBefore?.filter(({ key }) => !this.meantToFail.has(key));
    }
    return this.cells.slice(0, index).flatMap(({ writes }, above) => {
      const { run, failure } = this.recordOf(above);
      if (failure) return writes.map(({ key }) => ({ key, reason: failure }));
      return run ? failedWritesOf(run) : [];
    });
  }

  private idOf(index: number): string {
    return this.inputs.cellIds?.[index] ?? String(index);
  }

  private recordOf(index: number): CellRecord {
    return this.records.get(recordKey(this.inputs.remote, this.idOf(index))) ?? {};
  }

  private cancelFollowing(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private follow(): void {
    this.timer = undefined;
    if (this.inputs.remote || (!isLive() && this.typed.size > 0)) return;
    const isLight = this.replay?.isLight ?? true;
    const runs = this.cells.map((_, index) => {
      const { run, wasStopped, failure } = this.recordOf(index);
      return wasStopped || failure ? undefined : run;
    });
    const isTyped = (index: number): boolean => this.typed.has(this.idOf(index));
    const due = followEdits(this.cells, runs, isLight, isTyped).flatMap((fate, index) => {
      const isAwaited = isTyped(index) || this.recordOf(index).run !== undefined;
      const isHeld = fate !== "due" && fate !== "current" && isAwaited;
      this.holds.set(this.idOf(index), isHeld ? fate : undefined);
      return fate === "due" ? index : [];
    });
    if (due.length > 0) void this.startEach(due);
  }

  private abort(key: string): void {
    this.running.get(key)?.abort();
    this.running.set(key, undefined);
  }

  private async startEach(indices: readonly number[]): Promise<void> {
    const series = ++this.series;
    for (const id of indices.map((index) => this.idOf(index))) {
      // Cells may be moved or removed while earlier ones run.
      const index = this.cells.findIndex((_, position) => this.idOf(position) === id);
      if (series !== this.series || (index >= 0 && !(await this.start(index)))) return;
    }
    // The text may have gone back, meanwhile, to what an overwritten answer belonged to.
    if (series === this.series && this.timer === undefined) this.followAfter(0);
  }

  /** Resolves with whether the cell got its answers. */
  private async start(index: number): Promise<boolean> {
    const { remote } = this.inputs;
    const id = this.idOf(index);
    const cell = this.cells[index];
    const key = recordKey(remote, id);
    const last = this.recordOf(index);
    const session = forDisplay(this.session(), remote?.marksWords ?? !remote);
    const wasTyped = this.typed.delete(id);
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (progress: Progress): void => {
      if (!signal.aborted) this.progress.set(id, progress);
    };
    this.abort(key);
    this.running.set(key, controller);
    this.holds.set(id, undefined);
    this.progress.set(id, undefined);

    let record: CellRecord;
    try {
      const run = await untilAborted(runCell(session, cell, { signal, onProgress }), signal);
      const previous = baseline(last, cell, wasTyped);
      record = { run, previous, failedBefore: this.failedBefore(index, run), time: Date.now() };
    } catch (error) {
      const failure = error instanceof Error ? error.message : String(error);
      record = { ...last, failure, wasStopped: false };
    }
    if (signal.aborted) return false;
    this.records.set(key, record);
    this.running.set(key, undefined);
    return record.failure === undefined;
  }
}

/** The run to compare the next one with. */
function baseline(
  { run, previous, time = 0 }: CellRecord,
  next: PlannedCell,
  wasTyped: boolean,
): CellRun | undefined {
  if (!run || hasFailed(run) || isCurrent(run, next)) return previous;
  return wasTyped && Date.now() - time < ONE_EDIT_MILLISECONDS ? (previous ?? run) : run;
}
