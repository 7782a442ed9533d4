import { Fault } from "../../../errors";
import { kinds } from "../../../parameters";
import { defineFieldQuery } from "../../define";
import type { QueryDefinition } from "../../query";
import { matchField } from "../../text/match-field";
import * as text from "../../text/parameters";
import { MAX_EXPANSIONS } from "../../values/term-parameters";

export const matchPhrasePrefix: QueryDefinition = defineFieldQuery({
  name: "match_phrase_prefix",
  help: "Matches a phrase whose last word is unfinished.",
  fieldKey: { style: "keyed", shorthand: "query", types: ["text"] },
  parameters: {
    query: text.QUERY_TEXT,
    slop: text.SLOP,
    max_expansions: { ...MAX_EXPANSIONS, kind: kinds.atLeast(0, kinds.integer) },
    analyzer: text.ANALYZER,
    zero_terms_query: text.ZERO_TERMS,
  },
  missingType: Fault.badArgument,
  bind(query, context) {
    const { slop, max_expansions: maxExpansions } = query.values;
    return matchField(query, { type: "phrase_prefix", slop, maxExpansions }, context);
  },
});
