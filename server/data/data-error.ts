import { CommandError } from "../command-error";
import { Refusal } from "../http/refusal";

/** Something is wrong with the data folder, and the message says what to do. */
export class DataError extends CommandError {}

export function damaged(file: string, how: string): DataError {
  return new DataError(
    `${file} is damaged: ${how}. It was left as it is. Restore it from a backup, or choose another folder with --data.`,
  );
}

/** Puts a failure of SQLite or of the file system in words for the user. */
export function explainFailure(error: unknown, path: string): DataError {
  if (error instanceof DataError) return error;
  const { message } = error as Error;
  if (/malformed|not a database|no such (table|column)/.test(message)) {
    return damaged(path, `SQLite says "${message}"`);
  }
  if (/disk is full|ENOSPC|EDQUOT/.test(message)) {
    return new DataError(`The disk that holds ${path} is full. Free some space, and try again.`);
  }
  return new DataError(`Could not use ${path}: ${message}`);
}

/** The answer to a write that did not reach the disk. */
export function notSaved(cause: string): Refusal {
  return new Refusal(507, "insufficient_storage_exception", `The write was not saved: ${cause}`, {
    hint: "All earlier writes are safe. Free some space on the data folder's disk, and send it again.",
  });
}

export function writeFailure(error: unknown): Refusal {
  return notSaved(`the disk is full or cannot be written (${(error as Error).message})`);
}
