import { beginnings, runsOf } from "../analysis/filters/word-runs";
import { type Json, JsonNumber } from "../json";
import * as common from "../mapping/common-parameters";
import type { Field } from "../mapping/field";
import { asScalar, defineFieldType, type FieldType, mappingError } from "../mapping/field-type";
import { kinds, optional, required } from "../parameters";
import { queriesOf, withQueries } from "../queries/fields/field-queries";
import { ConstantScorePrimitive } from "../queries/primitives";
import { conventions } from "../runtime";
import { INTEGERS } from "./number";
import { numberMapper } from "./number-field";
import { fromScalars } from "./source-values";
import { oneTerm } from "./term-values";
import { findAnalyzer, TEXT_PARAMETERS, textMapper, type TextValues } from "./text";
import {
  asRuns,
  companion,
  endingInPrefix,
  filling,
  followedBy,
  usePrefixes,
} from "./text-shortcuts";

const TEXT_DEFAULTS = Object.fromEntries(
  Object.entries(TEXT_PARAMETERS).map(([key, { fallback }]) => [key, fallback]),
) as TextValues;

const { index, store, index_options, term_vector, norms, similarity, meta } = TEXT_PARAMETERS;
const { analyzer, search_analyzer, search_quote_analyzer } = TEXT_PARAMETERS;

const LONGEST_PREFIX = 20;

export const searchAsYouType: FieldType = defineFieldType({
  help: "Text with subfields `_2gram`, `_3gram` and `_index_prefix`, for searching as one types.",
  parameters: {
    index,
    store,
    doc_values: optional(common.flag, "Can only be false.", false),
    max_shingle_size: optional(kinds.integer, "The most words in a subfield's terms: 2 to 4.", 3),
    analyzer,
    search_analyzer,
    search_quote_analyzer,
    similarity,
    index_options,
    norms,
    term_vector,
    meta,
  },
  updatable: ["search_analyzer", "search_quote_analyzer"],
  build({ max_shingle_size: size, ...values }, base, context) {
    if (values.doc_values) throw mappingError(`[${base.name}] cannot have [doc_values]`);
    if (size < 2 || size > 4)
      throw mappingError(`[max_shingle_size] must be 2 to 4, not [${size}]`);
    const mapper = textMapper({ ...TEXT_DEFAULTS, ...values }, base, context);
    const { field } = mapper;
    const shingled = [2, 3, 4].slice(0, size - 1).map((count) =>
      companion(field, `_${count}gram`, {
        analyzer: followedBy(field.analyzer, runsOf(count)),
        searchAnalyzer: followedBy(field.searchAnalyzer, runsOf(count)),
        searchQuoteAnalyzer: followedBy(field.searchQuoteAnalyzer, runsOf(count)),
      }),
    );
    const prefixField = companion(field, "_index_prefix", {
      type: "prefix",
      hasNorms: false,
      termVector: "no",
      analyzer: followedBy(field.analyzer, runsOf(size, true), beginnings(1, LONGEST_PREFIX, true)),
      searchAnalyzer: followedBy(field.searchAnalyzer, runsOf(size)),
      searchQuoteAnalyzer: followedBy(field.searchAnalyzer, runsOf(size)),
    });
    const prefixes = { field: prefixField, min: 1, max: LONGEST_PREFIX };
    for (const each of [field, ...shingled])
      usePrefixes(each, prefixes, conventions().scoresTypedPrefixes);
    for (const each of shingled) {
      withQueries(each, {
        ...queriesOf(each),
        phrase: ({ isPrefix, slop, slots }) =>
          isPrefix && slop === 0 ? endingInPrefix(each, slots, prefixes) : undefined,
      });
    }
    withQueries(field, {
      ...queriesOf(field),
      phrase(phrase) {
        const count = Math.min(phrase.slots.length, size);
        const runs = count > 1 && asRuns(phrase, count);
        if (!runs) return undefined;
        const own = shingled[count - 2];
        return (phrase.isPrefix && endingInPrefix(own, runs, prefixes)) || phrase.usual(own, runs);
      },
    });
    const companions = [...shingled, prefixField];
    return {
      ...filling(mapper, companions),
      listed: companions.map(({ name }) => name),
      alwaysPrinted: ["doc_values", "max_shingle_size"],
    };
  },
});

export const matchOnlyText: FieldType = defineFieldType({
  help: "Text that takes less room, and in which every match of a term or phrase scores 1.",
  parameters: { index, store, analyzer, search_analyzer, search_quote_analyzer, meta },
  updatable: ["search_analyzer", "search_quote_analyzer"],
  build(values, base, context) {
    // The real server confirms a phrase by reading `_source`. Positions give the same matches.
    const mapper = textMapper({ ...TEXT_DEFAULTS, ...values, norms: false }, base, context);
    const { field } = mapper;
    withQueries(field, {
      ...queriesOf(field),
      term: (value) => oneTerm(field, value, false),
      phrase: ({ usual }) => new ConstantScorePrimitive(usual()),
    });
    return mapper;
  },
});

export const tokenCount: FieldType = defineFieldType({
  help: "Takes text, and holds the number of its tokens as an integer.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    analyzer: required(kinds.analyzerName, "The analyzer whose tokens are counted."),
    null_value: common.nullValue(kinds.integer),
    enable_position_increments: optional(common.flag, "Count removed stop words too.", true),
    meta: common.meta,
  },
  updatable: ["analyzer"],
  order: INTEGERS.order,
  build(values, base, context) {
    const counter = findAnalyzer(values.analyzer, context);
    // An object of its own, so that it differs from the same number in a document, which is text.
    const nullValue =
      values.null_value === undefined ? undefined : new JsonNumber(String(values.null_value));
    const countOf = (value: Json): number => {
      if (value === nullValue) return Number(values.null_value);
      const { tokens, positionCount } = counter.analyze(String(asScalar(value)));
      if (values.enable_position_increments) return positionCount;
      return new Set(tokens.map(({ position }) => position)).size;
    };
    const mapper = numberMapper(
      INTEGERS,
      { ...values, coerce: true, ignore_malformed: false },
      base,
      context,
    );
    const counts = fromScalars(base, countOf);
    // The real server fetches them from doc values, and so in rising order.
    const fetcher: Field["fetcher"] = (format) => (found) =>
      base.hasDocValues ? (counts.fetcher(format)(found) as number[]).sort((a, b) => a - b) : [];
    Object.assign(mapper.field, counts, { fetcher, nullValue });
    return { ...mapper, write: (value, draft) => mapper.write(countOf(value), draft) };
  },
});
