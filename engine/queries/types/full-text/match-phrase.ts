import { Fault } from "../../../errors";
import { defineFieldQuery } from "../../define";
import type { QueryDefinition } from "../../query";
import { matchField } from "../../text/match-field";
import * as text from "../../text/parameters";

export const matchPhrase: QueryDefinition = defineFieldQuery({
  name: "match_phrase",
  help: "Matches words that stand next to each other, in order.",
  fieldKey: { style: "keyed", shorthand: "query", types: ["text"] },
  parameters: {
    query: text.QUERY_TEXT,
    slop: text.SLOP,
    analyzer: text.ANALYZER,
    zero_terms_query: text.ZERO_TERMS,
  },
  missingType: Fault.badArgument,
  bind: (query, context) => matchField(query, { type: "phrase", slop: query.values.slop }, context),
});
