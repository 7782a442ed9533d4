import type { Narrowing, Weight } from "./primitive";
import { type ScoredDocs, TopDocs } from "./top-docs";

export interface TopScoresRequest {
  readonly size: number;
  /** Counting may stop once it is past this. `Infinity` gives an exact total. */
  readonly countUpTo: number;
  /** Filters that hits must also pass, such as an alias's, `post_filter`, or "is a root". */
  readonly filters?: readonly Weight[];
}

export interface TopScores extends ScoredDocs {
  /** Exact, unless it is above `countUpTo`. */
  readonly total: number;
}

/** The best hits of one shard, skipping documents that cannot be among them. */
export function topScores(weight: Weight, request: TopScoresRequest): TopScores {
  const { size, countUpTo, filters = [] } = request;
  const narrow: Narrowing | undefined =
    filters.length === 0
      ? undefined
      : (docs) => filters.reduce((kept, filter) => filter.matchesAmong(kept), docs);
  const top = new TopDocs(size);
  if (size > 0) weight.collectTop(top, narrow);
  const best = top.sorted();
  const total = best.docs.length < size ? best.docs.length : weight.count(countUpTo, narrow);
  return { ...best, total };
}
