import type { Shard } from "../../store";
import { cachedFilter, type CacheOutcome } from "./filter-cache";
import type { Primitive, Weight } from "./primitive";

export interface FieldStatistics {
  readonly docCount: number;
  readonly sumTotalTermFreq: number;
}

export interface TermStatistics {
  readonly docFreq: number;
  readonly totalTermFreq: number;
}

/** One shard as one request sees it. */
export class ShardView {
  /** What the filter cache did with each primitive that was used as a filter, by key. */
  readonly cacheOutcomes: Map<string, CacheOutcome> = new Map();

  /** Statistics come from `peers`: the shard itself, or all shards for `dfs_query_then_fetch`. */
  constructor(
    readonly shard: Shard,
    readonly peers: readonly Shard[] = [shard],
    /** Percolated documents are scored by Lucene's own BM25, and last too briefly for a cache. */
    readonly isPercolated: boolean = false,
  ) {}

  fieldStatistics(field: string): FieldStatistics {
    let [docCount, sumTotalTermFreq] = [0, 0];
    for (const peer of this.peers) {
      docCount += peer.terms(field)?.docCount ?? 0;
      sumTotalTermFreq += peer.terms(field)?.sumTotalTermFreq ?? 0;
    }
    return { docCount, sumTotalTermFreq };
  }

  termStatistics(field: string, term: string): TermStatistics {
    let [docFreq, totalTermFreq] = [0, 0];
    for (const peer of this.peers) {
      const terms = peer.terms(field);
      const id = terms?.dictionary.find(term) ?? -1;
      if (!terms || id < 0) continue;
      docFreq += terms.docFreq(id);
      totalTermFreq += terms.totalTermFreq(id);
    }
    return { docFreq, totalTermFreq };
  }

  /** A weight for filter context: ask it for matches, not scores. Repeated filters are cached. */
  filter(primitive: Primitive): Weight {
    return this.isPercolated ? primitive.weight(this, 1) : cachedFilter(primitive, this);
  }
}
