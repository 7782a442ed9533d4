import { useSyncExternalStore } from "react";

/** The key carries the format's version. The value is "off", or absent. */
const KEY = "scorebook:v1:live";

const listeners = new Set<() => void>();
/** Stands in where storage is refused, as in a sandboxed frame. */
let chosen: boolean | undefined;

/** Whether searches run again as the reader types. */
export function isLive(): boolean {
  try {
    return chosen ?? localStorage.getItem(KEY) !== "off";
  } catch {
    return true;
  }
}

export function setLive(value: boolean): void {
  chosen = value;
  for (const listener of listeners) listener();
  try {
    if (value) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, "off");
  } catch {
    // The choice then lasts until the page is closed.
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useIsLive(): boolean {
  return useSyncExternalStore(subscribe, isLive, () => true);
}
