import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { DialectName } from "@/engine/dialects/names";
import { DataError, explainFailure } from "./data-error";
import { type Database, openDatabase, syncFolder, versionOf } from "./database";

// Version 1 knew one dialect, and kept its indices at the top of the data folder, where they stay.
// Version 2 adds a folder for each other dialect, and each log names the dialect that wrote it.
const VERSION = 2;
const FIRST_DIALECT: DialectName = "opensearch-2";

/** Where a dialect's log and snapshot are kept. It is made if need be. */
export function dialectFolder(dataFolder: string, dialect: DialectName): string {
  if (dialect === FIRST_DIALECT) return dataFolder;
  const folder = join(dataFolder, dialect);
  try {
    if (mkdirSync(folder, { recursive: true, mode: 0o700 })) syncFolder(dataFolder);
  } catch (error) {
    throw explainFailure(error, folder);
  }
  return folder;
}

function writerOf(database: Database): unknown {
  if (versionOf(database) === 1) return FIRST_DIALECT;
  return database.prepare("SELECT name FROM dialect").get()?.name;
}

/** Refuses another dialect's file, whose mappings and settings this one would misread. */
export function openDialectDatabase(file: string, dialect: DialectName, schema: string): Database {
  const naming = `CREATE TABLE dialect (name TEXT NOT NULL) STRICT; INSERT INTO dialect VALUES ('${dialect}')`;
  const database = openDatabase(file, { version: VERSION, schema: `${schema}; ${naming}` });
  try {
    const writer = writerOf(database);
    if (writer === dialect) return database;
    throw new DataError(
      `${file} holds the indices of ${writer}, where those of ${dialect} belong. Give --data the whole data folder, with each file in its place. Nothing was changed.`,
    );
  } catch (error) {
    database.close();
    throw explainFailure(error, file);
  }
}
