import type { Analyzer } from "../../analysis";
import { illegalArgument } from "../../errors";
import type { Field } from "../../mapping/field";
import { compileRegexp, compileWildcard, type RegexpOptions } from "../../patterns";
import { shardError } from "../failures";
import type { Primitive } from "../primitives";
import { patternSelector, type TermSelector } from "../primitives/term-selector";
import type { QueryContext } from "../query";
import {
  type FieldQueries,
  type FuzzyOptions,
  type PatternOptions,
  queriesOf,
} from "./field-queries";
import { checkSearchable } from "./lookup";

/** One of the queries that compare strings, which the request calls `name`. */
export function stringQuery<Kind extends keyof FieldQueries>(
  field: Field,
  kind: Kind,
  name: string = kind,
): NonNullable<FieldQueries[Kind]> {
  const build = queriesOf(field)[kind];
  if (!build) {
    throw shardError(
      `[${name}] needs a text or keyword field, but [${field.name}] is [${field.type}]`,
    );
  }
  checkSearchable(field);
  return build;
}

export function wildcardSelector(wildcard: string, ignoresCase: boolean = false): TermSelector {
  return patternSelector(compileWildcard(wildcard, ignoresCase), wildcard, [
    "wildcard",
    ignoresCase,
  ]);
}

export function startingWith(
  field: Field,
  text: string,
  options: PatternOptions,
  context: QueryContext,
): Primitive {
  return stringQuery(field, "prefix")(text, options, context);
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
  options: PatternOptions,
  context: QueryContext,
): Primitive {
  return stringQuery(field, "wildcard")(text, options, context);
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
  return stringQuery(field, "regexp")(source, options, context);
}

export function similarTo(
  field: Field,
  text: string,
  options: FuzzyOptions,
  context: QueryContext,
): Primitive {
  return stringQuery(field, "fuzzy")(text, options, context);
}
