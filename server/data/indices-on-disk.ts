import type { DialectName } from "@/engine/dialects/names";
import type { PersistentEngine } from "@/engine/persistence";
import { ChangeLog, LOG_START, type LogPosition } from "./change-log";
import { explainFailure } from "./data-error";
import { dialectFolder } from "./layout";
import { SnapshotFile } from "./snapshot-file";

/** Fewer records than this are replayed, or carried along dead, in no time. */
const FEW_RECORDS = 2000;
const FEW_BYTES = 8 * 1024 * 1024;
/** Under steady writes, compaction waits for this many times as much waste. */
const BUSY_PATIENCE = 25;
/** Under steady writes, snapshots take at most about one part in this many of the engine's time. */
const WORK_PER_SNAPSHOT = 25;
/** At rest, a snapshot is taken once this share of the log is missing from the last one. */
const STALE_SHARE = 0.03;
/** The part of the progress bar that checking the log takes, when there are records to replay. */
const CHECK_SHARE = 0.1;

export interface DiskEvents {
  onProgress(progress: number): void;
  onNotice(text: string): void;
}

/** Keeps an engine in a data folder: a log that is the truth, and a snapshot that is a shortcut. */
export class IndicesOnDisk {
  private snapshotAt: LogPosition = LOG_START;
  private snapshotMs: number = 20;
  private writingMsSinceSnapshot: number = 0;
  /** Twice the records, beyond live documents, that the last compaction kept or failed to drop. */
  private toleratedRecords: number = 0;
  private compactedBytes: number = 0;

  private constructor(
    private readonly engine: PersistentEngine,
    private readonly log: ChangeLog,
    private readonly snapshots: SnapshotFile,
    private readonly events: DiskEvents,
  ) {}

  /** Fills an empty engine from the folder. Snapshots are used only by the `build` that wrote them. */
  static async open(
    engine: PersistentEngine,
    dataFolder: string,
    dialect: DialectName,
    build: string,
    events: DiskEvents,
  ): Promise<IndicesOnDisk> {
    const folder = dialectFolder(dataFolder, dialect);
    let log: ChangeLog | undefined;
    try {
      log = new ChangeLog(folder, dialect);
      const disk = new IndicesOnDisk(engine, log, new SnapshotFile(folder, build), events);
      await disk.load();
      return disk;
    } catch (error) {
      log?.close();
      throw explainFailure(error, log?.file ?? folder);
    }
  }

  get savedRecords(): number {
    return this.log.end.records;
  }

  /** Returns once the engine's new changes, which took `workMs` to make, are on disk. */
  save(workMs: number): void {
    const records = this.engine.takeRecords();
    if (records.length === 0) return;
    this.log.append(records);
    this.writingMsSinceSnapshot += workMs;
  }

  /** Compacts and snapshots where that is due. Neither can lose data, so a failure is only told. */
  maintain(pace: "busy" | "resting"): void {
    try {
      if (this.isWasteful(pace)) this.compact();
      if (this.isSnapshotStale(pace)) this.takeSnapshot();
    } catch (error) {
      this.events.onNotice(`Upkeep of the data folder was put off: ${(error as Error).message}`);
    }
  }

  close(): void {
    this.maintain("resting");
    this.log.close();
  }

  /** Closes without a snapshot, for when the engine's memory is not to be trusted. */
  abandon(): void {
    this.log.close();
  }

  private async load(): Promise<void> {
    const { engine, log, events } = this;
    const snapshot = this.snapshots.read();
    const isUsable = log.verify(snapshot?.position, (done) =>
      events.onProgress(done * CHECK_SHARE),
    );
    if (snapshot && isUsable) {
      await engine.restore(snapshot.state);
      this.snapshotAt = snapshot.position;
    }
    const total = log.end.records - this.snapshotAt.records;
    const start = performance.now();
    let done = 0;
    for (const records of log.read(this.snapshotAt)) {
      await engine.replay(records);
      done += records.length;
      events.onProgress(CHECK_SHARE + ((1 - CHECK_SHARE) * done) / total);
    }
    if (done > 0) this.writingMsSinceSnapshot = performance.now() - start;
  }

  private isWasteful(pace: "busy" | "resting"): boolean {
    const { records, bytes } = this.log.end;
    const patience = pace === "busy" ? BUSY_PATIENCE : 1;
    const allowedRecords = this.toleratedRecords + patience * FEW_RECORDS;
    if (records > allowedRecords + 2 * this.engine.documentCount()) return true;
    // A few large documents can waste as much as many small ones.
    const spareBytes = bytes - patience * FEW_BYTES;
    return spareBytes > 2 * this.compactedBytes && spareBytes > 2 * this.engine.byteLength();
  }

  private compact(): void {
    const live = this.engine.documentCount();
    try {
      this.log.rewrite(this.engine.compact);
      this.snapshots.remove();
      this.snapshotAt = LOG_START;
    } finally {
      this.compactedBytes = this.log.end.bytes;
      this.toleratedRecords = 2 * (this.log.end.records - live);
    }
  }

  private isSnapshotStale(pace: "busy" | "resting"): boolean {
    const missing = this.log.end.records - this.snapshotAt.records;
    const isSlowToReplay = this.writingMsSinceSnapshot > WORK_PER_SNAPSHOT * this.snapshotMs;
    if (pace === "busy") return missing > FEW_RECORDS && isSlowToReplay;
    return isSlowToReplay || missing > Math.max(FEW_RECORDS, STALE_SHARE * this.log.end.records);
  }

  private takeSnapshot(): void {
    const start = performance.now();
    // Set first, so that a snapshot that fails is not tried again at once.
    this.snapshotAt = this.log.end;
    this.writingMsSinceSnapshot = 0;
    this.snapshots.write({ position: this.log.end, state: this.engine.snapshot() });
    this.snapshotMs = Math.max(20, performance.now() - start);
  }
}
