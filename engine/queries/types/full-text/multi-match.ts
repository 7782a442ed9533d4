import { parsingError } from "../../../errors";
import { kinds, notSupported, optional } from "../../../parameters";
import { defineQuery } from "../../define";
import { fieldPatternsKind, orDefaultFields, resolveFields } from "../../fields/field-list";
import { findAnalyzer, unmapped } from "../../fields/lookup";
import type { QueryDefinition } from "../../query";
import { matchInFields } from "../../text/multi-field";
import * as text from "../../text/parameters";
import { MINIMUM_SHOULD_MATCH } from "../../values/minimum-should-match";

export const multiMatch: QueryDefinition = defineQuery({
  name: "multi_match",
  help: "Runs a `match` on several fields, and combines their scores.",
  parameters: {
    query: text.QUERY_TEXT,
    fields: optional(
      fieldPatternsKind(kinds.oneOrMany(kinds.fieldName()), false),
      text.FIELDS_HELP,
    ),
    type: text.MULTI_MATCH_TYPE,
    tie_breaker: text.TIE_BREAKER,
    operator: text.OPERATOR,
    minimum_should_match: MINIMUM_SHOULD_MATCH,
    analyzer: text.ANALYZER,
    slop: text.SLOP,
    ...text.FUZZY_PARAMETERS,
    lenient: text.LENIENT,
    zero_terms_query: text.ZERO_TERMS,
    auto_generate_synonyms_phrase_query: text.SYNONYM_PHRASES,
    cutoff_frequency: notSupported,
  },
  check(query) {
    const { type, fuzziness, slop } = query.values;
    const refuse = (key: string): never => {
      const reason = `[${key}] cannot be used with the type [${type}]`;
      throw parsingError(reason, { place: query.placeOf(key) });
    };
    if (fuzziness && (type === "cross_fields" || type.startsWith("phrase"))) refuse("fuzziness");
    if (slop !== 0 && type === "bool_prefix") refuse("slop");
  },
  bind({ values }, context) {
    const patterns = orDefaultFields(values.fields, context);
    const zeroTerms = text.zeroTermsOf(values.zero_terms_query);
    const options = {
      type: values.type,
      tieBreaker: values.tie_breaker,
      occur: text.occurOf(values.operator),
      minimumShouldMatch: values.minimum_should_match,
      analyzer: findAnalyzer(values.analyzer, context),
      slop: values.slop,
      fuzzy: text.fuzzyOptionsOf(values),
      maxExpansions: values.max_expansions,
      isLenient: values.lenient ?? patterns.has("*"),
      phrasesSynonyms: values.auto_generate_synonyms_phrase_query,
      zeroTerms,
    };
    const fields = resolveFields(patterns, context);
    return (
      matchInFields(fields, values.query, options, context) ?? unmapped([...patterns.keys()].join())
    );
  },
});
