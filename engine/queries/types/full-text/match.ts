import { kinds, optional } from "../../../parameters";
import { defineFieldQuery } from "../../define";
import type { QueryDefinition } from "../../query";
import { matchField } from "../../text/match-field";
import * as text from "../../text/parameters";
import { MINIMUM_SHOULD_MATCH } from "../../values/minimum-should-match";

export const match: QueryDefinition = defineFieldQuery({
  name: "match",
  help: "Analyzes some text, and matches documents that have its words.",
  fieldKey: { style: "keyed", shorthand: "query" },
  parameters: {
    query: text.QUERY_TEXT,
    operator: text.OPERATOR,
    minimum_should_match: MINIMUM_SHOULD_MATCH,
    analyzer: text.ANALYZER,
    ...text.FUZZY_PARAMETERS,
    lenient: text.LENIENT,
    zero_terms_query: text.ZERO_TERMS,
    auto_generate_synonyms_phrase_query: text.SYNONYM_PHRASES,
    cutoff_frequency: optional(
      kinds.float,
      "Words in more than this share or count of documents only add to the score.",
    ),
  },
  bind(query, context) {
    const { values } = query;
    const options = {
      type: "boolean",
      occur: text.occurOf(values.operator),
      fuzzy: text.fuzzyOptionsOf(values),
      isLenient: values.lenient,
      phrasesSynonyms: values.auto_generate_synonyms_phrase_query,
    } as const;
    return matchField(query, options, context);
  },
});
