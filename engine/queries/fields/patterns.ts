import type { Analyzer } from "../../analysis";
import { illegalArgument } from "../../errors";
import type { Field, KeywordField, TextField } from "../../mapping/field";
import { compileRegexp, compileWildcard, escapeWildcard, type RegexpOptions } from "../../patterns";
import { MAX_CLAUSES } from "../clause-limit";
import { shardError } from "../failures";
import { MatchNonePrimitive, type Primitive } from "../primitives";
import {
  fuzzySelector,
  patternSelector,
  prefixSelector,
  type TermSelector,
} from "../primitives/term-selector";
import type { QueryContext } from "../query";
import type { Fuzziness } from "../values/fuzziness";
import type { Rewrite } from "../values/rewrite";
import { allOrNone, constantFits } from "../../field-types/constant-values";
import { expand } from "./expansion";
import { checkSearchable } from "./lookup";

export interface PatternOptions {
  readonly rewrite?: Rewrite;
  readonly ignoresCase?: boolean;
}

export interface FuzzyOptions {
  readonly fuzziness: Fuzziness;
  readonly prefixLength: number;
  readonly maxExpansions: number;
  readonly allowsSwaps: boolean;
  /** Whether doc values may stand in for the index. Default: false. */
  readonly usesDocValues?: boolean;
  readonly rewrite?: Rewrite;
}

function stringField(field: Field, query: string): TextField | KeywordField {
  if (field.kind !== "text" && field.kind !== "keyword") {
    throw shardError(
      `[${query}] needs a text or keyword field, but [${field.name}] is [${field.type}]`,
    );
  }
  checkSearchable(field);
  return field;
}

function wildcardSelector(wildcard: string, ignoresCase: boolean = false): TermSelector {
  return patternSelector(compileWildcard(wildcard, ignoresCase), wildcard, [
    "wildcard",
    ignoresCase,
  ]);
}

export function startingWith(
  field: Field,
  text: string,
  { rewrite, ignoresCase }: PatternOptions,
  context: QueryContext,
): Primitive {
  if (field.kind === "constant") return constantFits(field, [`${text}*`], context, ignoresCase);
  const strings = stringField(field, "prefix");
  const prefix = strings.toTerm(text);
  const selector = ignoresCase
    ? wildcardSelector(`${escapeWildcard(prefix)}*`, true)
    : prefixSelector(prefix);
  return expand(strings, selector, rewrite, context.view);
}

/** Normalizes the text between a pattern's wildcards and escapes. */
export function normalizeWildcard(wildcard: string, analyzer: Analyzer): string {
  return wildcard.replace(/\\[^]?|([^\\*?]+)/g, (piece, plain?: string) =>
    plain ? analyzer.normalize(plain) : piece,
  );
}

export function fittingWildcard(
  field: Field,
  text: string,
  { rewrite, ignoresCase }: PatternOptions,
  context: QueryContext,
): Primitive {
  if (field.kind === "constant") return constantFits(field, [text], context, ignoresCase);
  const strings = stringField(field, "wildcard");
  // Here alone, the real server forgets to fall back on doc values.
  if (ignoresCase && !strings.isIndexed)
    return new MatchNonePrimitive(`[${field.name}] is not indexed`);
  const wildcard = strings.kind === "keyword" ? normalizeWildcard(text, strings.analyzer) : text;
  return expand(strings, wildcardSelector(wildcard, ignoresCase), rewrite, context.view);
}

export function checkRegexpLength(source: string, context: QueryContext): void {
  const limit = context.index.settings.integer("max_regex_length");
  if (source.length <= limit) return;
  throw illegalArgument(
    `The regular expression has ${source.length} characters, past the limit of ${limit}`,
    { hint: "The index setting `max_regex_length` sets the limit." },
  );
}

export function regexpSelector(source: string, options: RegexpOptions): TermSelector {
  const { flags, ignoresCase } = options;
  return patternSelector(compileRegexp(source, options), `/${source}/`, [flags, ignoresCase]);
}

export function fittingRegexp(
  field: Field,
  source: string,
  options: PatternOptions & RegexpOptions,
  context: QueryContext,
): Primitive {
  if (field.kind === "constant" && field.name !== "_index") {
    return allOrNone(field, context, regexpSelector(source, options).matches);
  }
  const strings = stringField(field, "regexp");
  const selector = regexpSelector(strings.toTerm(source), options);
  return expand(strings, selector, options.rewrite, context.view);
}

export function similarTo(
  field: Field,
  text: string,
  { fuzziness, prefixLength, maxExpansions, allowsSwaps, usesDocValues, rewrite }: FuzzyOptions,
  context: QueryContext,
): Primitive {
  const strings = stringField(field, "fuzzy");
  if (!usesDocValues) checkSearchable({ ...strings, hasDocValues: false });
  if (prefixLength < 0) throw illegalArgument("[prefix_length] must not be negative");
  if (maxExpansions <= 0) throw illegalArgument("[max_expansions] must be at least 1");
  const edits = text === "" ? 0 : fuzziness(text);
  const selector = fuzzySelector(strings.toTerm(text), edits, prefixLength, allowsSwaps);
  const size = Math.min(maxExpansions, MAX_CLAUSES);
  return expand(
    strings,
    selector,
    rewrite ?? { method: "top_terms_blended_freqs", size },
    context.view,
  );
}
