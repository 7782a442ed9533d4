import { join } from "node:path";
import { crc32 } from "node:zlib";
import type { StatementSyncInstance } from "@photostructure/sqlite";
import type { DialectName } from "@/engine/dialects/names";
import { damaged } from "./data-error";
import { closeDatabase, type Database, inTransaction } from "./database";
import { openDialectDatabase } from "./layout";

const SCHEMA = `CREATE TABLE batches (
  id INTEGER PRIMARY KEY,
  count INTEGER NOT NULL,     -- of records
  checksum INTEGER NOT NULL,  -- CRC-32 of records
  records BLOB NOT NULL       -- UTF-8, a record on each line
) STRICT`;

/** A row is cut at about this many characters, so that reading one takes little memory. */
const BATCH_LENGTH = 1024 * 1024;

/** Identifies the log's content up to a batch. A rewritten or replaced log has other positions. */
export interface LogPosition {
  readonly batch: number;
  readonly records: number;
  readonly bytes: number;
  readonly digest: number;
}

export const LOG_START: LogPosition = { batch: 0, records: 0, bytes: 0, digest: 0 };

interface Batch {
  readonly id: number;
  readonly count: number;
  readonly checksum: number;
  readonly records: Uint8Array;
}

function after(position: LogPosition, { id, count, checksum, records }: Batch): LogPosition {
  const digest = crc32(`${id} ${checksum}`, position.digest);
  const bytes = position.bytes + records.length;
  return { batch: id, records: position.records + count, bytes, digest };
}

function recordsIn({ records }: Batch): string[] {
  return new TextDecoder().decode(records).split("\n");
}

function* inBatches(records: Iterable<string>): Generator<string[]> {
  let batch: string[] = [];
  let length = 0;
  for (const record of records) {
    batch.push(record);
    length += record.length;
    if (length < BATCH_LENGTH) continue;
    yield batch;
    [batch, length] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** Every change to the indices, in order, as one line of text each. This is the truth on disk. */
export class ChangeLog {
  readonly file: string;
  /** Known once `verify` has run. */
  end: LogPosition = LOG_START;
  private readonly database: Database;
  private readonly insert: StatementSyncInstance;
  private readonly selectNext: StatementSyncInstance;

  constructor(folder: string, dialect: DialectName) {
    this.file = join(folder, "indices.sqlite");
    this.database = openDialectDatabase(this.file, dialect, SCHEMA);
    this.insert = this.database.prepare("INSERT INTO batches VALUES (?, ?, ?, ?)");
    this.selectNext = this.database.prepare(
      "SELECT * FROM batches WHERE id > ? ORDER BY id LIMIT 1",
    );
  }

  /** Checks every batch, and answers whether the log passes through `known`. */
  verify(known: LogPosition | undefined, onProgress: (fraction: number) => void): boolean {
    const range = this.database.prepare("SELECT min(id) AS first, max(id) AS last FROM batches");
    const { first, last } = range.get() as { first: number; last: number };
    let isKnown = false;
    for (const batch of this.batchesAfter(0)) {
      if (this.end.batch > 0 && batch.id !== this.end.batch + 1) {
        throw damaged(this.file, `batch ${this.end.batch + 1} is missing`);
      }
      if (!(batch.records instanceof Uint8Array) || crc32(batch.records) !== batch.checksum) {
        throw damaged(this.file, `batch ${batch.id} does not match its checksum`);
      }
      this.end = after(this.end, batch);
      isKnown ||= this.end.batch === known?.batch && this.end.digest === known.digest;
      onProgress((batch.id - first + 1) / (last - first + 1));
    }
    return isKnown;
  }

  /** The records after a position, a batch at a time. */
  *read(from: LogPosition): Generator<string[]> {
    for (const batch of this.batchesAfter(from.batch)) yield recordsIn(batch);
  }

  /** Adds all of the records or none, with one disk sync. */
  append(records: Iterable<string>): void {
    let end = this.end;
    inTransaction(this.database, () => (end = this.write(records, end)));
    this.end = end;
  }

  /** Replaces all the records by what `rewrite` makes of them, in one transaction. */
  rewrite(rewrite: (records: Iterable<string>) => Iterable<string>): void {
    let end = { ...LOG_START, batch: this.end.batch };
    inTransaction(this.database, () => (end = this.write(rewrite(this.drain()), end)));
    this.end = end.records > 0 ? end : LOG_START;
  }

  close(): void {
    closeDatabase(this.database);
  }

  private *batchesAfter(id: number, last: number = Infinity): Generator<Batch> {
    while (id < last) {
      const batch = this.selectNext.get(id) as Batch | undefined;
      if (!batch) return;
      yield batch;
      id = batch.id;
    }
  }

  /** Deletes each batch as it is read, so that the new ones reuse its pages. */
  private *drain(): Generator<string> {
    const remove = this.database.prepare("DELETE FROM batches WHERE id = ?");
    for (const batch of this.batchesAfter(0, this.end.batch)) {
      remove.run(batch.id);
      yield* recordsIn(batch);
    }
  }

  private write(lines: Iterable<string>, end: LogPosition): LogPosition {
    for (const group of inBatches(lines)) {
      const records = Buffer.from(group.join("\n"));
      const batch = { id: end.batch + 1, count: group.length, checksum: crc32(records), records };
      this.insert.run(batch.id, batch.count, batch.checksum, records);
      end = after(end, batch);
    }
    return end;
  }
}
