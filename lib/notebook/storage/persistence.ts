/** Whether the browser has promised to keep this site's storage until the reader clears it. */
export async function isPersistent(): Promise<boolean> {
  try {
    return await navigator.storage.persisted();
  } catch {
    // Pages served over plain HTTP have no `navigator.storage`.
    return false;
  }
}

/** Asks for that promise, and resolves with the answer. Firefox puts the question to the reader. */
export async function askToPersist(): Promise<boolean> {
  try {
    return (await isPersistent()) || (await navigator.storage.persist());
  } catch {
    return false;
  }
}

let hasAsked = false;

/** Call it when the reader's work has been stored. It asks once in a visit. */
export function protectStoredWork(): void {
  if (!hasAsked) void askToPersist();
  hasAsked = true;
}
