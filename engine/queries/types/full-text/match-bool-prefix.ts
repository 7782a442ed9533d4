import { Fault } from "../../../errors";
import { defineFieldQuery } from "../../define";
import type { QueryDefinition } from "../../query";
import { matchField } from "../../text/match-field";
import * as text from "../../text/parameters";
import { MINIMUM_SHOULD_MATCH } from "../../values/minimum-should-match";

export const matchBoolPrefix: QueryDefinition = defineFieldQuery({
  name: "match_bool_prefix",
  help: "Matches words in any order, taking the last one as unfinished.",
  fieldKey: { style: "keyed", shorthand: "query", types: ["text", "keyword"] },
  parameters: {
    query: text.QUERY_TEXT,
    operator: text.OPERATOR,
    minimum_should_match: MINIMUM_SHOULD_MATCH,
    analyzer: text.ANALYZER,
    ...text.FUZZY_PARAMETERS,
  },
  missingType: Fault.badArgument,
  bind(query, context) {
    const { values } = query;
    const options = {
      type: "bool_prefix",
      occur: text.occurOf(values.operator),
      fuzzy: text.fuzzyOptionsOf(values),
      maxExpansions: values.max_expansions,
    } as const;
    return matchField(query, options, context);
  },
});
