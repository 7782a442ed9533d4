// What the types that keep their values in `shard.terms(name)` share.
import { illegalArgument } from "../errors";
import type { JsonScalar } from "../json";
import { findSimilarity } from "../mapping/common-parameters";
import type { Bound, FieldBase, TermsField } from "../mapping/field";
import type { MappingContext } from "../mapping/field-type";
import { type DocValues, termsOf, type ValueShard } from "../mapping/values/doc-values";
import { checkFormatOptions, TERM_FORMAT, type ValueFormat } from "../mapping/values/value-format";
import { escapeWildcard } from "../patterns";
import { MAX_CLAUSES } from "../queries/clause-limit";
import { hasValue } from "../queries/fields/exists";
import { expand } from "../queries/fields/expansion";
import type { FieldQueries, Range } from "../queries/fields/field-queries";
import { checkSearchable } from "../queries/fields/lookup";
import { regexpSelector, wildcardSelector } from "../queries/fields/patterns";
import {
  boosted,
  ConstantScorePrimitive,
  MatchNonePrimitive,
  Primitive,
  TermPrimitive,
} from "../queries/primitives";
import {
  fuzzySelector,
  listSelector,
  prefixSelector,
  rangeSelector,
  type TermBound,
  type TermSelector,
} from "../queries/primitives/term-selector";
import { TermSetPrimitive } from "../queries/primitives/term-set";
import { compareTerms } from "../store";

/** For a type whose terms have no frequencies or norms, and score as the index's do by default. */
export function plainTerms(
  context: MappingContext,
): Pick<TermsField, "hasNorms" | "indexOptions" | "similarity"> {
  return { hasNorms: false, indexOptions: "docs", similarity: findSimilarity(undefined, context) };
}

/** Doc values that are strings, wherever they come from. */
export function stringValues(
  base: FieldBase,
  of: (shard: ValueShard, doc: number) => string[],
  format: ValueFormat = TERM_FORMAT,
): DocValues {
  return {
    holds: "strings",
    of,
    format(options) {
      checkFormatOptions(base, options);
      return format;
    },
    forScripts: (shard) => ({
      type: "string",
      values: (doc) => of(shard, doc).map((key) => format.text(key, false)),
    }),
  };
}

export function termValues(base: FieldBase, format?: ValueFormat): DocValues {
  return stringValues(
    base,
    ({ store }, doc) => termsOf(store, base.name, doc).sort(compareTerms),
    format,
  );
}

export function termRange(
  { lower, upper }: Range,
  toTerm: (value: JsonScalar) => string,
  format?: (term: string) => string,
): TermSelector {
  const end = (bound?: Bound): TermBound | undefined =>
    bound && { term: toTerm(bound.value), isInclusive: bound.isInclusive };
  return rangeSelector(end(lower), end(upper), format);
}

export function anyTerm(field: TermsField, values: readonly JsonScalar[]): Primitive {
  return new TermSetPrimitive(field, listSelector(values.map((value) => field.toTerm(value))));
}

export function oneTerm(field: TermsField, value: JsonScalar, isScored: boolean = true): Primitive {
  const term = field.toTerm(value);
  const primitive = field.isIndexed
    ? new TermPrimitive(field, term)
    : new TermSetPrimitive(field, { ...listSelector([term]), isUnmarked: true });
  const isConstant = field.isIndexed && !isScored;
  return boosted(isConstant ? new ConstantScorePrimitive(primitive) : primitive, field.boost);
}

export function termInAnyCase(field: TermsField, value: JsonScalar): Primitive {
  const selector = wildcardSelector(escapeWildcard(field.toTerm(value)), true);
  return boosted(new TermSetPrimitive(field, selector), field.boost);
}

/** All that can be asked of strings. `toWildcard` prepares a `wildcard` query's pattern. */
export function stringQueries(
  field: TermsField,
  toWildcard: (text: string) => string = String,
): FieldQueries {
  return {
    exists: () => hasValue(field),
    term: (value) => oneTerm(field, value),
    termIgnoringCase: (value) => termInAnyCase(field, value),
    terms: (values) => anyTerm(field, values),
    bitmap: () =>
      new MatchNonePrimitive(`a bitmap holds integers, and [${field.name}] holds strings`),
    range: (range) => new TermSetPrimitive(field, termRange(range, field.toTerm)),
    prefix(text, { rewrite, ignoresCase }, { view }) {
      const prefix = field.toTerm(text);
      const selector = ignoresCase
        ? wildcardSelector(`${escapeWildcard(prefix)}*`, true)
        : prefixSelector(prefix);
      return expand(field, selector, rewrite, view);
    },
    wildcard(text, { rewrite, ignoresCase }, { view }) {
      // Here alone, the real server forgets to fall back on doc values.
      if (ignoresCase && !field.isIndexed)
        return new MatchNonePrimitive(`[${field.name}] is not indexed`);
      return expand(field, wildcardSelector(toWildcard(text), ignoresCase), rewrite, view);
    },
    regexp: (source, options, { view }) =>
      expand(field, regexpSelector(field.toTerm(source), options), options.rewrite, view),
    fuzzy(text, options, { view }) {
      const { fuzziness, prefixLength, maxExpansions, allowsSwaps, rewrite } = options;
      if (!options.usesDocValues) checkSearchable({ ...field, hasDocValues: false });
      if (prefixLength < 0) throw illegalArgument("[prefix_length] must not be negative");
      if (maxExpansions <= 0) throw illegalArgument("[max_expansions] must be at least 1");
      const edits = text === "" ? 0 : fuzziness(text);
      const selector = fuzzySelector(field.toTerm(text), edits, prefixLength, allowsSwaps);
      const size = Math.min(maxExpansions, MAX_CLAUSES);
      return expand(field, selector, rewrite ?? { method: "top_terms_blended_freqs", size }, view);
    },
  };
}
