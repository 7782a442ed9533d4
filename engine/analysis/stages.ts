import type { Stream } from "./stream";

export interface FilteredText {
  readonly text: string;
  /** Where an offset in the filtered text was before the filter. */
  originalOffset(offset: number): number;
}

export interface CharFilter {
  apply(text: string): FilteredText;
  /** If set, it is left out for the text of a prefix query, and may not be in a normalizer. */
  readonly needsWholeText?: boolean;
}

export type Emit = (
  term: string,
  start: number,
  end: number,
  type: string,
  increment: number,
) => void;

export interface Tokenizer {
  tokenize(text: string, emit: Emit): void;
  /** Whether lower-casing ASCII text before it gives the same tokens as doing so after. */
  readonly ignoresCase?: boolean;
}

export interface Shingles {
  readonly longest: number;
  readonly hasUnigrams: boolean;
}

export interface TokenFilter {
  /** What it makes, if it is a `shingle` filter with a definition. The `phrase` suggester asks. */
  readonly shingles?: Shingles;
  /** May change `stream` and return it. */
  apply(stream: Stream): Stream;
  /** The whole filter, if it only rewrites or drops each term. Indexing then needs no tokens. */
  readonly mapTerm?: (term: string) => string | undefined;
  /** What it does to the text of a prefix query. Only a filter with this may be in a normalizer. */
  readonly normalize?: (term: string) => string;
  /** Whether it reads or sets `isKeyword`, which `_analyze` then shows. */
  readonly usesKeywords?: boolean;
  /** Whether it sets `payload`, which `_analyze` then shows. */
  readonly setsPayloads?: boolean;
  readonly setsFrequencies?: boolean;
  /** Whether its tokens overlap so much that a query must not follow them as a graph. */
  readonly disablesGraph?: boolean;
  readonly isSearchOnly?: boolean;
  /** What stands in for it when a later filter's synonym rules are analyzed. Default: itself. */
  readonly forSynonyms?: TokenFilter | "skip" | "refuse";
}

export interface Named<Stage> {
  readonly name: string;
  readonly stage: Stage;
}

/** The stages of an analyzer, in order. */
export interface Chain {
  readonly charFilters: readonly Named<CharFilter>[];
  readonly tokenizer: Named<Tokenizer>;
  readonly filters: readonly Named<TokenFilter>[];
}

/** A filter that rewrites each term. */
export function rewriting(rewrite: (term: string) => string): TokenFilter {
  return {
    mapTerm: rewrite,
    apply(stream) {
      for (const token of stream.tokens) token.term = rewrite(token.term);
      return stream;
    },
  };
}

/** A filter that rewrites each term, and the text of a prefix query too. */
export function normalizing(rewrite: (term: string) => string): TokenFilter {
  return { ...rewriting(rewrite), normalize: rewrite };
}

/** A filter that rewrites each term that is not marked as a keyword. */
export function sparingKeywords(rewrite: (term: string) => string): TokenFilter {
  return {
    mapTerm: rewrite,
    usesKeywords: true,
    apply(stream) {
      for (const token of stream.tokens) if (!token.isKeyword) token.term = rewrite(token.term);
      return stream;
    },
  };
}

/** A filter that drops the terms that fail a test. */
export function keeping(test: (term: string) => boolean): TokenFilter {
  return {
    mapTerm: (term) => (test(term) ? term : undefined),
    apply: (stream) => stream.keep((token) => test(token.term)),
  };
}

/** Several filters, one after another. */
export function combined(filters: readonly TokenFilter[]): TokenFilter {
  return {
    usesKeywords: filters.some((filter) => filter.usesKeywords),
    setsPayloads: filters.some((filter) => filter.setsPayloads),
    isSearchOnly: filters.some((filter) => filter.isSearchOnly),
    apply: (stream) => filters.reduce((input, filter) => filter.apply(input), stream),
  };
}
