import type { Conventions } from "../conventions";

/** What code at any depth may ask of the request that is running. */
export interface Turn {
  readonly conventions: Conventions;
  /** Polled during long work. */
  readonly shouldStop?: () => boolean;
  /** The parts that this engine's requests have asked for. */
  readonly parts?: ReadonlySet<object>;
  /** For the `Warning` header. */
  readonly warnings?: Set<string>;
}

/** Ends a request early. It is no `EngineError`, so that no per-item handler mistakes it for one. */
export class Interrupted extends Error {}

let current: Turn | undefined;
let last: Promise<unknown> = Promise.resolve();

/** All engines in a thread share the wasm heap, so their work runs one piece at a time. */
export function takeTurn<T>(turn: Turn, work: () => T | Promise<T>): Promise<T> {
  const result = last.then(async () => {
    current = turn;
    try {
      return await work();
    } finally {
      current = undefined;
    }
  });
  last = result.catch(() => undefined);
  return result;
}

export function currentTurn(): Turn | undefined {
  return current;
}

export function isRunning(): boolean {
  return current !== undefined;
}

/** Those of the running request's dialect. */
export function conventions(): Conventions {
  if (!current) throw new Error("Conventions can be read only while a request runs");
  return current.conventions;
}

/** Call this every so often in a long loop, at a point where stopping leaves no half-made change. */
export function checkInterrupt(): void {
  if (current?.shouldStop?.()) throw new Interrupted("The request was stopped before it finished");
}

/** Adds a deprecation to the answer's `Warning` header. */
export function warn(message: string): void {
  current?.warnings?.add(message);
}
