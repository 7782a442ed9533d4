import { kinds, optional, required, type Values } from "../../parameters";
import { fieldPatternsKind } from "../fields/field-list";
import { findAnalyzer } from "../fields/lookup";
import type { QueryContext } from "../query";
import * as text from "../text/parameters";
import { MINIMUM_SHOULD_MATCH } from "../values/minimum-should-match";
import { MAX_EXPANSIONS, PREFIX_LENGTH, TRANSPOSITIONS } from "../values/term-parameters";
import type { StringOptions } from "./operand-builder";

/** What `query_string` and `simple_query_string` share. */
export const STRING_PARAMETERS = {
  query: required(kinds.string, "The words and operators."),
  fields: optional(fieldPatternsKind(kinds.listOf(kinds.fieldName()), true), text.FIELDS_HELP),
  default_operator: text.OPERATOR,
  minimum_should_match: MINIMUM_SHOULD_MATCH,
  analyzer: text.ANALYZER,
  analyze_wildcard: optional(kinds.boolean, "Analyzes the text before a closing `*`.", false),
  quote_field_suffix: optional(kinds.string, "Quoted text searches the field with this suffix."),
  lenient: text.LENIENT,
  auto_generate_synonyms_phrase_query: text.SYNONYM_PHRASES,
  fuzzy_prefix_length: PREFIX_LENGTH,
  fuzzy_max_expansions: MAX_EXPANSIONS,
  fuzzy_transpositions: TRANSPOSITIONS,
} as const;

/** A search of all fields is lenient unless told otherwise. */
export function stringOptionsOf(
  values: Values<typeof STRING_PARAMETERS>,
  isOnAllFields: boolean,
  context: QueryContext,
): Omit<StringOptions, "type"> {
  return {
    occur: text.occurOf(values.default_operator),
    analyzer: findAnalyzer(values.analyzer, context),
    analyzesWildcards: values.analyze_wildcard,
    isLenient: values.lenient ?? isOnAllFields,
    phrasesSynonyms: values.auto_generate_synonyms_phrase_query,
    fuzzyLimits: {
      prefixLength: values.fuzzy_prefix_length,
      maxExpansions: values.fuzzy_max_expansions,
      allowsSwaps: values.fuzzy_transpositions,
    },
  };
}
