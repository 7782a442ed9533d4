/** How servers differ in their answers to a search that all of them accept. */
export interface SearchQuirks {
  /** Whether `percolate` lists, for each slot, the named clauses of the stored query that match. */
  readonly namesPercolatedMatches: boolean;
  /** Whether a `term` query finds a key of `rank_features`, which may then have no dot in it. */
  readonly treatsFeaturesAsTerms: boolean;
  /** Whether an `intervals` sequence inside one of its kind is merged into it, gaps and all. */
  readonly flattensIntervals: boolean;
  /** Whether the plain highlighter passes over `intervals` once it has met another clause. */
  readonly marksIntervalsAlone: boolean;
  /** Whether BM25 keeps the factor `k1 + 1`, which Lucene dropped. */
  readonly scalesBm25: boolean;
  /** Whether a keyword scores by how rare it is, unless its mapping says otherwise. */
  readonly scoresKeywords: boolean;
  /** Whether `query_string` uses its `fuzzy_rewrite`, or only checks it. */
  readonly rewritesFuzzyWords: boolean;
  /** Whether a required `bool` is merged into its parent, as from Lucene 10. Its sum is then not rounded. */
  readonly inlinesRequiredClauses: boolean;
  /** Whether `dis_max` leaves out the queries that can match nothing. */
  readonly dropsEmptyDisjuncts: boolean;
  /** Whether an id is hashed to one of many slots, which allow a split, or straight to a shard. */
  readonly routesBySlots: boolean;
  /** Whether `terminate_after` leaves a simple query's total whole even when hits are asked for. */
  readonly countsBeforeStopping: boolean;
  /** Whether a value past `ignore_above` puts its field in `_ignored`. */
  readonly listsLongKeywordsAsIgnored: boolean;
  /** Whether fetching finds a value however its path is spelt, and in any source of a `copy_to`. */
  readonly fetchesEveryPath: boolean;
  /** Whether a field that `docvalue_fields` names twice is given twice, or in the last format. */
  readonly repeatsDocValueFields: boolean;
  /** The metadata field that can be sorted and aggregated, beside `_index`. */
  readonly metadataWithDocValues: "_id" | "_ignored";
  /** Whether a missing boolean sorts as the greatest `long`, and not the greatest `integer`. */
  readonly sortsBooleansAsLongs: boolean;
  /** Whether a sorted search that can match nothing skips all shards, and has a `max_score` of 0. */
  readonly skipsEmptyShards: boolean;
  /** Whether inner hits lose their total when they are paged past the end in the order of scores. */
  readonly losesInnerTotals: boolean;
  /** What `collapse` can be combined with. `search_after` needs a sort by the same field alone. */
  readonly collapsesBeside: readonly ("search_after" | "rescore")[];
  /** Whether the unified highlighter marks a phrase as one, and only in clauses that matched. */
  readonly highlightsMatches: boolean;
  /** Whether the unified highlighter heeds `matched_fields`. */
  readonly unifiesMatchedFields: boolean;
  /** Whether `combined_fields` takes no fields or any similarity, and makes a `bool` of one word. */
  readonly combinesLoosely: boolean;
  /** Makes `grok` and `dissect` for a runtime field's script. A line that does not fit gives null. */
  readonly lineReader?: (
    kind: string,
    pattern: string,
    separator: string,
  ) => (line: string) => unknown;
  /** Whether a passage is cut around the middle of its first match, and not its start. */
  readonly centresPassages: boolean;
  /** Whether `split_queries_on_whitespace` applies to a phrase too. */
  readonly splitsKeywordPhrases: boolean;
  /** Whether a query's shape has its rings closed and oriented, and is wrapped and moved onto the index's grid. */
  readonly tidiesQueryShapes: boolean;
  /** Whether points can be searched with any shape and relation, or only for lying in an area. */
  readonly relatesPoints: boolean;
  /** Whether a shape field keeps several shapes of a document, and their centroid. */
  readonly holdsManyShapes: boolean;
  /** Whether `fields` prints a shape anew even in the format that it was written in. */
  readonly reprintsShapes: boolean;
  /** Whether a grid's `bounds` choose the cells that meet them, or the places inside them. */
  readonly boundsWholeCells: boolean;
  /** Whether the `ranges` of a `geo_distance` aggregation are put in order. */
  readonly sortsDistanceRings: boolean;
  /** Whether a `date_nanos` is printed in full by default, and sorts as 0 where it is missing. */
  readonly printsNanos: boolean;
  /** Whether `exists` finds a flat object's key by its path, or by its bare name at any depth. */
  readonly findsFlatKeysByPath: boolean;
  /** Whether a `wildcard` field has doc values by default. */
  readonly wildcardsKeepValues: boolean;
  /** Whether a `wildcard` field takes `range` and `fuzzy` queries, and has no `doc_values` to print. */
  readonly wildcardsTakeRanges: boolean;
  /** Whether a `version` may be any text, and is sorted and aggregated as it was written. */
  readonly takesAnyVersion: boolean;
  /** Whether a `time_zone` makes epoch milliseconds a wall-clock time there. */
  readonly shiftsEpochByZone: boolean;
  /** Whether an aggregation whose query was rewritten answers with an empty `meta`. */
  readonly showsRebuiltMeta: boolean;
  /** The kind of t-digest behind percentiles. Each interpolates in its own way. */
  readonly digest: "tree" | "merging" | "sorting";
  /** Whether an HDR percentile is the value of the nearest rank, or of the next. */
  readonly roundsHdrRanks: boolean;
  /** Whether misuse, such as a negative HDR value or a sampler with nothing in it, is a bad argument. */
  readonly checksMetricsEarly: boolean;
  /** Whether a path may name a percent that its aggregation does not list. */
  readonly readsAnyPercent: boolean;
  /** Whether nested objects count in the size of a significant term's background. */
  readonly countsNestedBackground: boolean;
  /** Whether significant terms are merged in a table that starts small and hashes numbers as such. */
  readonly mergesTermsByValue: boolean;
  /** Whether a sibling pipeline's path may pass single buckets before it meets a list of them. */
  readonly pathsPassSingleBuckets: boolean;
  /** Whether a `percentiles` with one percent is a single number to a pipeline. */
  readonly readsLonePercentile: boolean;
  /** Whether pipelines that look back over several buckets take a histogram with a `min_doc_count`. */
  readonly windowsSpanHoles: boolean;
  /** Whether `composite` counts a document once for each of its numbers that falls in a bucket. */
  readonly repeatsCompositeNumbers: boolean;
  /** The aggregations that a `composite` can be inside. */
  readonly compositeParents: readonly string[];
  /** Whether a value of `after` that cannot be read is always reported as unreadable. */
  readonly wrapsAfterFaults: boolean;
  /** Whether range buckets always round their ends as a floating field does, and never cut them off. */
  readonly roundsRangeEnds: boolean;
  /** Whether a bucket with nothing to measure ranks above all others, or last in either direction. */
  readonly ranksNoValueHighest: boolean;
  /** Whether the unified highlighter trims a value that it gives whole. */
  readonly trimsWholeValues: boolean;
  /** Whether the plain highlighter gives a value's fragments as they stand, or the best first. */
  readonly keepsFragmentOrder: boolean;
  /** Whether a `search_after` value too large for an `integer` wraps around, or is the greatest. */
  readonly wrapsAfterIntegers: boolean;
  /** Whether a `terms` or `range` query that leaves one boolean scores as a `term` query. */
  readonly scoresBooleanSets: boolean;
  /** Whether, marking word by word, the last word of a phrase prefix is marked anywhere. */
  readonly marksLonePrefixes: boolean;
  /** Whether matches that overlap are marked to the furthest end, or to that of the last. */
  readonly marksWidestOverlap: boolean;
  /** Whether, under a sort, ties go to the shard whose values come first. */
  readonly reordersShards: boolean;
  /** Whether a sort that starts with `_score` gives a `max_score`, whatever follows. */
  readonly reportsLeadingScore: boolean;
  /** Whether `gt` and `lte` in a document's date range are rounded up, as in a query. */
  readonly roundsUpRangeFields: boolean;
  /** Whether a number in a query on a date is milliseconds, whatever the field's format. */
  readonly readsNumbersAsMillis: boolean;
  /** Whether `search_after` takes `true` and `false` for a boolean field, or only 1 and 0. */
  readonly takesBooleansAfter: boolean;
  /** Whether `ignore_malformed` passes over a single value or a backward range, unlisted. */
  readonly dropsMisshapenRanges: boolean;
  /** Whether `unmapped_type` may name a range type. */
  readonly sortsUnmappedRanges: boolean;
}
