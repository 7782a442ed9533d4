import { useSyncExternalStore } from "react";

const subscribeToNothing = (): (() => void) => () => undefined;

/** What only a browser can tell. On the server, and while the page hydrates, it is `fallback`. */
export function useBrowserValue<T>(read: () => T, fallback: T): T {
  return useSyncExternalStore(subscribeToNothing, read, () => fallback);
}
