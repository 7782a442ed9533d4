export interface Token {
  readonly term: string;
  /** Offsets in the original text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly position: number;
  /** Above 1 where a token spans several positions of a graph, as a synonym can. */
  readonly positionLength: number;
  /** Such as `<ALPHANUM>`, `word` or `SYNONYM`. */
  readonly type: string;
}

export interface TokenStream {
  readonly tokens: readonly Token[];
  /** How many positions the text took, counting removed tokens at its end. */
  readonly positionCount: number;
  /** Whether a query must ignore `positionLength`, as it must for shingles of several sizes. */
  readonly disablesGraph?: boolean;
}

export interface TermSink {
  addTerm(term: string, position: number): void;
}

export interface Analyzer {
  /** Whether it was put together from named parts, rather than being of a built-in type. */
  readonly isCustom?: boolean;
  /** A custom analyzer's own gap between a field's values, used if the mapping sets none. */
  readonly positionIncrementGap?: number;
  /** Whether it has an `updateable` filter, and so may not be a field's index analyzer. */
  readonly isSearchOnly?: boolean;
  /** Whether a token may count as several occurrences, which a field with positions cannot hold. */
  readonly setsFrequencies?: boolean;
  analyze(text: string): TokenStream;
  /**
   * The same terms for indexing, with no object for each. Positions count from `firstPosition`.
   * Returns the stream's `positionCount`.
   */
  indexInto(sink: TermSink, text: string, firstPosition: number): number;
  /** Applies only the stages that keep a term whole, as for the text of a prefix query. */
  normalize(text: string): string;
}

/** The analyzers of one index, its own and the built-in ones. A lookup may load a lazy part. */
export interface IndexAnalysis {
  analyzer(name: string): Analyzer | undefined;
  normalizer(name: string): Analyzer | undefined;
}

/** An index's `max_ngram_diff` and `max_shingle_diff`. */
export interface AnalysisLimits {
  readonly maxNgramDiff: number;
  readonly maxShingleDiff: number;
}
