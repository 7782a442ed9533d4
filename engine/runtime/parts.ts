/** Thrown by a part that is not here yet. Never swallow it: `withParts` waits and tries again. */
export class PartNotLoaded extends Error {
  constructor(readonly loading: Promise<void>) {
    super("A part of the engine is still loading");
  }
}

/**
 * A rarely used module, fetched on first use so that a first page stays light, yet read by
 * synchronous code. Work that needs it starts again once it has loaded, so call the returned
 * function before changing any state.
 */
export function lazyPart<T>(load: () => Promise<T>): () => T {
  let loaded: { readonly part: T } | undefined;
  return () => {
    if (loaded) return loaded.part;
    throw new PartNotLoaded(load().then((part) => void (loaded = { part })));
  };
}

/** Runs `work`, and again each time that it stops for a part. */
export async function withParts<T>(work: () => T | Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof PartNotLoaded)) throw error;
      await error.loading;
    }
  }
}
