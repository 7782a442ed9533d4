import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { DataError, explainFailure } from "./data-error";

/**
 * Creates the folder if need be, and keeps other servers out until the returned function is called.
 * The lock is the operating system's, taken through SQLite, so it ends with a killed process.
 */
export function lockFolder(folder: string): () => void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST" && code !== "ENOTDIR") throw explainFailure(error, folder);
    throw new DataError(`--data needs a folder, and ${folder} is not one.`);
  }
  const file = join(folder, "lock");
  try {
    const lock = new DatabaseSync(file, { timeout: 500 });
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return () => lock.close();
  } catch (error) {
    if (!/locked/.test((error as Error).message)) throw explainFailure(error, file);
    throw new DataError(
      `The data folder ${folder} is in use by another Scorebook server. Stop that one, or choose another folder with --data.`,
    );
  }
}
