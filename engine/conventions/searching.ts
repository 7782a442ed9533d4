/** How servers differ in their answers to a search that all of them accept. */
export interface SearchQuirks {
  /** Whether BM25 keeps the factor `k1 + 1`, which Lucene dropped. */
  readonly scalesBm25: boolean;
  /** Whether a keyword scores by how rare it is, unless its mapping says otherwise. */
  readonly scoresKeywords: boolean;
  /** Whether a required `bool` is merged into its parent, as from Lucene 10. Its sum is then not rounded. */
  readonly inlinesRequiredClauses: boolean;
  /** Whether `dis_max` leaves out the queries that can match nothing. */
  readonly dropsEmptyDisjuncts: boolean;
  /** Whether an id is hashed to one of many slots, which allow a split, or straight to a shard. */
  readonly routesBySlots: boolean;
  /** Whether a value past `ignore_above` puts its field in `_ignored`. */
  readonly listsLongKeywordsAsIgnored: boolean;
}
