import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";
import { damaged, DataError, explainFailure } from "./data-error";

export type Database = DatabaseSyncInstance;

export interface Format {
  /** What a new file gets, as its `user_version`. An older file is read as it is. */
  readonly version: number;
  readonly schema: string;
}

/** "SCBK", which tells our files from other SQLite databases. */
const APPLICATION_ID = 0x5343424b;

/** Made under another name and then moved, so that a file that exists is a whole one. */
function create(file: string, { version, schema }: Format): void {
  const draft = `${file}.new`;
  for (const suffix of ["", "-journal", "-wal", "-shm"]) rmSync(draft + suffix, { force: true });
  const database = new DatabaseSync(draft);
  try {
    database.exec(`
      PRAGMA page_size = 8192; PRAGMA auto_vacuum = FULL; PRAGMA synchronous = FULL;
      BEGIN; ${schema};
      PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${version};
      COMMIT`);
  } finally {
    database.close();
  }
  renameSync(draft, file);
  syncFolder(dirname(file));
}

/** Puts the names of the folder's entries on disk. */
export function syncFolder(folder: string): void {
  if (process.platform === "win32") return;
  const descriptor = openSync(folder, "r");
  fsyncSync(descriptor);
  closeSync(descriptor);
}

function pragma(database: Database, name: string): number {
  return Number(database.prepare(`PRAGMA ${name}`).get()?.[name]);
}

export function versionOf(database: Database): number {
  return pragma(database, "user_version");
}

function checkFormat(database: Database, file: string, format: Format): void {
  const version = versionOf(database);
  if (pragma(database, "application_id") !== APPLICATION_ID || version < 1) {
    throw damaged(file, "it is not a Scorebook database");
  }
  if (version > format.version) {
    throw new DataError(
      `${file} has format version ${version}, which is newer than this Scorebook's version ${format.version}. Upgrade Scorebook, or choose another folder with --data. Nothing was changed.`,
    );
  }
}

/** Opens or creates a database whose commits return only once they are on disk. */
export function openDatabase(file: string, format: Format): Database {
  let database: Database | undefined;
  try {
    const sizeOf = (path: string): number | undefined =>
      statSync(path, { throwIfNoEntry: false })?.size;
    // SQLite would take either of these for a new database, and discard its write-ahead log.
    if (sizeOf(file) === 0) throw damaged(file, "it is empty");
    if (sizeOf(file) === undefined) {
      if (sizeOf(`${file}-wal`)) throw damaged(file, "it is missing, but its -wal file is there");
      create(file, format);
    }
    database = new DatabaseSync(file, { timeout: 2000 });
    checkFormat(database, file, format);
    database.exec(`
      PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
      PRAGMA journal_size_limit = ${32 * 1024 * 1024}`);
    return database;
  } catch (error) {
    database?.close();
    throw explainFailure(error, file);
  }
}

/** Leaves all of the data in the one file, where there is room for that. */
export function closeDatabase(database: Database): void {
  try {
    // Closing alone would wait for the garbage collector to end the prepared statements.
    database.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  } catch {
    // The write-ahead log is as safe, and the next start reads it.
  }
  database.close();
}

export function inTransaction(database: Database, work: () => void): void {
  database.exec("BEGIN IMMEDIATE");
  try {
    work();
    database.exec("COMMIT");
  } finally {
    if (database.isTransaction) database.exec("ROLLBACK");
  }
}
