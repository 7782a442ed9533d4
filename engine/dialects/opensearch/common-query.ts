import { JsonObject } from "../../json";
import { hasTerms, isAnalyzed } from "../../mapping/field";
import { unsupported } from "../../errors";
import { kinds, optional, type ValueKind } from "../../parameters";
import { defineFieldQuery } from "../../queries/define";
import { findAnalyzer, unmapped } from "../../queries/fields/lookup";
import { MatchNonePrimitive, TermPrimitive } from "../../queries/primitives";
import type { QueryDefinition } from "../../queries/query";
import { commonTerms } from "../../queries/text/common-terms";
import * as text from "../../queries/text/parameters";
import { MINIMUM_SHOULD_MATCH } from "../../queries/values/minimum-should-match";

const bySide = kinds.objectOf({
  low_freq: { ...MINIMUM_SHOULD_MATCH, help: "How many of the rare words must match." },
  high_freq: { ...MINIMUM_SHOULD_MATCH, help: "How many of the frequent words must match." },
});

const minimumKind: ValueKind<{ low_freq?: string; high_freq?: string }> = {
  shape: { kind: "any" },
  read: (value, reading) =>
    value instanceof JsonObject
      ? bySide.read(value, reading)
      : { low_freq: kinds.string.read(value, reading) },
};

export const common: QueryDefinition = defineFieldQuery({
  name: "common",
  help: "Matches by a text's rare words, and lets its frequent ones only add to the score.",
  fieldKey: { style: "keyed", shorthand: "query" },
  parameters: {
    query: text.QUERY_TEXT,
    analyzer: text.ANALYZER,
    cutoff_frequency: optional(
      kinds.float,
      "The share or count of documents above which a word is frequent.",
      0.01,
    ),
    low_freq_operator: {
      ...text.OPERATOR,
      help: "Whether any rare word is enough, or all must match.",
    },
    high_freq_operator: { ...text.OPERATOR, help: "The same, for the frequent words." },
    minimum_should_match: optional(
      minimumKind,
      "For the rare words, or as `low_freq` and `high_freq`.",
      {},
    ),
    disable_coord: optional(kinds.boolean, "Has no effect."),
  },
  bind({ field: name, values }, context) {
    const analyzer = findAnalyzer(values.analyzer, context);
    const field = context.index.mapping.field(name);
    if (!field) return unmapped(name);
    if (!hasTerms(field) || !isAnalyzed(field))
      throw unsupported(`[common] on a [${field.type}] field`);
    const { tokens } = (analyzer ?? field.searchAnalyzer).analyze(values.query);
    if (tokens.length === 0) return new MatchNonePrimitive("the text has no terms");
    const { low_freq, high_freq } = values.minimum_should_match;
    return commonTerms(
      tokens.map(({ term }) => new TermPrimitive(field, term)),
      values.cutoff_frequency,
      { occur: text.occurOf(values.low_freq_operator), minimum: low_freq },
      { occur: text.occurOf(values.high_freq_operator), minimum: high_freq },
      context,
    );
  },
});
