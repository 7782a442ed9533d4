import type { Json } from "@/engine/json/value";
import { hitKey } from "./hits";

export interface Changes {
  /** By hit key: places gained, which is negative for a fall, or "new". Unmoved hits are absent. */
  readonly moves: ReadonlyMap<string, number | "new">;
  readonly gone: readonly Json[];
}

/** How a list of hits differs from an earlier one. */
export function compareHits(before: readonly Json[], after: readonly Json[]): Changes {
  const earlier = new Map(before.map((hit, rank) => [hitKey(hit), rank]));
  const moves = new Map<string, number | "new">();
  after.forEach((hit, rank) => {
    const key = hitKey(hit);
    const was = earlier.get(key);
    if (was !== rank) moves.set(key, was === undefined ? "new" : was - rank);
    earlier.delete(key);
  });
  return { moves, gone: [...earlier.values()].map((rank) => before[rank]) };
}
