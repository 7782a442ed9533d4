import { gallop } from "../store";
import type { SearchShard } from "./search-shard";

/** Some documents of one shard. */
export interface Matches {
  readonly shard: SearchShard;
  /** In rising order. */
  readonly docs: Uint32Array;
  readonly scoreOf: (doc: number) => number;
}

/** Matches in each of several shards. A shard with none may be left out. */
export type Selection = readonly Matches[];

export function sizeOf(selection: Selection): number {
  return selection.reduce((size, { docs }) => size + docs.length, 0);
}

/** The selection with each shard's documents replaced, keeping their scores. */
export function narrow(selection: Selection, pick: (matches: Matches) => Uint32Array): Selection {
  return selection.map((matches) => ({
    shard: matches.shard,
    docs: matches.shard.guard(() => pick(matches)),
    scoreOf: matches.scoreOf,
  }));
}

/** Looks scores up by document, quickest in rising order. `compute` runs once, if it is needed. */
export function scoreTable(
  docs: Uint32Array,
  compute: () => ArrayLike<number>,
): (doc: number) => number {
  let scores: ArrayLike<number> | undefined;
  let at = 0;
  return (doc) => {
    scores ??= compute();
    at = docs[at + 1] === doc ? at + 1 : gallop(docs, doc, docs[at] <= doc ? at : 0, docs.length);
    return docs[at] === doc ? scores[at] : 0;
  };
}
