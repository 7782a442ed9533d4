import { clip } from "../../text/wording";
import { holdsAggregation } from "./aggregations";

export interface Strictness {
  /** Whether hits and buckets must come in the solution's order. */
  readonly isOrdered: boolean;
  /** Whether they must have its scores. */
  readonly isScored: boolean;
  /** For documents that the reader cannot look up, a fault shows what is in them. */
  readonly quotesDocuments?: boolean;
}

interface Hit {
  readonly _index: string;
  readonly _id: string;
  readonly _score: number | null;
  readonly _source?: Record<string, unknown>;
  readonly highlight?: Record<string, readonly string[]>;
}

/** What a suggester offers for one word or prefix. */
interface Suggestion {
  readonly options: readonly { readonly text: string }[];
}

interface Body {
  readonly hits?: { readonly total?: number | { value: number }; readonly hits?: readonly Hit[] };
  readonly aggregations?: Record<string, unknown>;
  readonly suggest?: Record<string, readonly Suggestion[]>;
  readonly tokens?: readonly { readonly token: string }[];
  /** Of a fallback chain, which is judged by the search that answered. */
  readonly response?: Body;
}

/** What an answer says, apart from how it was asked. */
interface Results {
  readonly hits?: readonly Hit[];
  readonly total?: number;
  /** Without their names, which are the reader's to choose. */
  readonly aggregations: readonly unknown[];
  /** The texts that all its suggesters offer, in order. */
  readonly suggestions: readonly string[];
  readonly tokens?: readonly string[];
  /** For an answer that is neither a search nor an analysis. */
  readonly whole: string;
  readonly isEmpty: boolean;
}

/** Adding the same scores in another order can change their last digits. */
const SCORE_TOLERANCE = 1e-5;
const MAX_QUOTE_LENGTH = 200;

export function readResults(text: string): Results {
  const parsed = parseBody(text);
  const body = parsed?.response ?? parsed;
  const total = body?.hits?.total;
  const hits = body?.hits && (body.hits.hits ?? []);
  const aggregations = Object.values(body?.aggregations ?? {});
  const suggestions = Object.values(body?.suggest ?? {})
    .flat()
    .flatMap(({ options }) => options.map(({ text }) => text));
  return {
    hits,
    suggestions,
    total: typeof total === "object" ? total?.value : total,
    aggregations,
    tokens: body?.tokens?.map(({ token }) => token),
    whole: body ? JSON.stringify({ ...body, took: 0, _shards: 0 }) : text,
    isEmpty: hits?.length === 0 && aggregations.length === 0 && suggestions.length === 0,
  };
}

function parseBody(text: string): Body | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The first thing wrong with the given results, in words for the reader. */
export function faultIn(given: Results, wanted: Results, rules: Strictness): string | undefined {
  if (wanted.tokens) return faultInTokens(given.tokens, wanted.tokens);
  if (!wanted.hits) return given.whole === wanted.whole ? undefined : "The answer is different.";
  if (!given.hits) return "The answer should come from a search.";
  if (wanted.suggestions.length > 0) {
    const fault = faultInSuggestions(given.suggestions, wanted.suggestions);
    if (fault) return fault;
  }
  if (wanted.hits.length > 0) {
    const fault = faultInHits(given.hits, wanted.hits, rules);
    if (fault) return fault;
    if (given.total !== undefined && wanted.total !== undefined && given.total !== wanted.total) {
      return `These hits are right, but the query matches ${given.total} documents, not ${wanted.total}.`;
    }
  }
  if (
    wanted.aggregations.every((one) => holdsAggregation(given.aggregations, one, rules.isOrdered))
  ) {
    return undefined;
  }
  if (given.aggregations.length === 0) return "The answer should have an aggregation.";
  return `${wanted.hits.length > 0 ? "The hits are right, but the" : "The"} aggregation's numbers are not the ones asked for.`;
}

function faultInTokens(given: Results["tokens"], wanted: readonly string[]): string | undefined {
  if (!given) return "The answer should come from _analyze.";
  if (JSON.stringify(given) === JSON.stringify(wanted)) return undefined;
  const stray = given.find((token) => !wanted.includes(token));
  if (stray !== undefined) return `“${stray}” should not be among the terms.`;
  return `The terms should be: ${wanted.join(", ")}.`;
}

function faultInSuggestions(
  given: readonly string[],
  wanted: readonly string[],
): string | undefined {
  const stray = given.find((text) => !wanted.includes(text));
  if (stray !== undefined) return `“${stray}” should not be suggested.`;
  const missing = wanted.find((text) => !given.includes(text));
  return missing === undefined ? undefined : `“${missing}” should be suggested.`;
}

function faultInHighlights(given: Hit, wanted: Hit | undefined): string | undefined {
  for (const [field, fragments] of Object.entries(wanted?.highlight ?? {})) {
    if (JSON.stringify(given.highlight?.[field]) === JSON.stringify(fragments)) continue;
    const quote = clip(fragments.join(" … "), MAX_QUOTE_LENGTH);
    return `These are the right hits, but one's ${field} should be highlighted as “${quote}”.`;
  }
  return undefined;
}

function faultInHits(
  given: readonly Hit[],
  wanted: readonly Hit[],
  { isOrdered, isScored, quotesDocuments }: Strictness,
): string | undefined {
  const twinIn = (hits: readonly Hit[], { _index, _id }: Hit): Hit | undefined =>
    hits.find((hit) => hit._index === _index && hit._id === _id);

  const stray = given.find((hit) => !twinIn(wanted, hit));
  if (stray) return `${nameOf(stray, quotesDocuments)} should not be among the hits.`;
  const missing = wanted.filter((hit) => !twinIn(given, hit));
  if (missing.length > 0) {
    if (quotesDocuments) return `${nameOf(missing[0], true)} is missing.`;
    return missing.length === 1 ? "One hit is missing." : `${missing.length} hits are missing.`;
  }
  if (isOrdered && given.some((hit, rank) => twinIn(wanted, hit) !== wanted[rank])) {
    return "These are the right hits, in the wrong order.";
  }
  for (const hit of isScored ? given : []) {
    const score = twinIn(wanted, hit)?._score ?? 0;
    const excess = (hit._score ?? 0) - score;
    if (Math.abs(excess) > SCORE_TOLERANCE * score) {
      return `These are the right hits, but ${nameOf(hit, quotesDocuments)} scores too ${excess > 0 ? "high" : "low"}.`;
    }
  }
  return given.map((hit) => faultInHighlights(hit, twinIn(wanted, hit))).find(Boolean);
}

function nameOf({ _id, _source }: Hit, isQuoted?: boolean): string {
  if (isQuoted && _source) return clip(JSON.stringify(_source), MAX_QUOTE_LENGTH);
  const name = Object.values(_source ?? {}).find((value) => typeof value === "string");
  return name ? `“${name}” (id ${_id})` : `Document ${_id}`;
}
