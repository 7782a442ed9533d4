/** Ends a request early. It is no `EngineError`, so that no per-item handler mistakes it for one. */
export class Interrupted extends Error {}

// Requests run one at a time, across all engines in a thread.
let shouldStop: (() => boolean) | undefined;

export function watchForInterrupt(check: (() => boolean) | undefined): void {
  shouldStop = check;
}

/** Call this every so often in a long loop, at a point where stopping leaves no half-made change. */
export function checkInterrupt(): void {
  if (shouldStop?.()) throw new Interrupted("The request was stopped before it finished");
}
