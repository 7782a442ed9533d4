import { Fault } from "../../../errors";
import { kinds, optional, type Parameter, type ValueKind } from "../../../parameters";
import { checkClauseCount } from "../../clause-limit";
import { boolOfClauses, withAllIfNegative } from "../../combine";
import { withoutInnerHits } from "../../context";
import { defineQuery } from "../../define";
import { subQuery } from "../../parse";
import { type Clause, MATCH_ALL } from "../../primitives";
import type { Query, QueryDefinition } from "../../query";
import { MINIMUM_SHOULD_MATCH, withMinimumShouldMatch } from "../../values/minimum-should-match";
import { nullable } from "../../values/scalars";

const OCCURS = ["must", "must_not", "should", "filter"] as const;

function clauses(context: "query" | "filter", help: string): Parameter<Query[]> {
  const kind: ValueKind<Query[] | undefined> = nullable(kinds.oneOrMany(subQuery(context)));
  return optional(kind as ValueKind<Query[]>, help, []);
}

export const bool: QueryDefinition = defineQuery({
  name: "bool",
  help: "Combines queries: some must match, some must not, and some only add to the score.",
  parameters: {
    must: clauses("query", "All of these must match, and they add to the score."),
    filter: clauses("filter", "All of these must match, and they do not affect the score."),
    should: clauses("query", "These add to the score. With no `must` or `filter`, one must match."),
    must_not: clauses("filter", "None of these may match."),
    minimum_should_match: MINIMUM_SHOULD_MATCH,
    adjust_pure_negative: optional(
      kinds.boolean,
      "With only `must_not` clauses, matches all other documents rather than none.",
      true,
    ),
  },
  synonyms: { mustNot: "must_not" },
  errorType: Fault.badMember,
  bind({ values }, context) {
    checkClauseCount(OCCURS.reduce((count, occur) => count + values[occur].length, 0));
    const bound: Clause[] = [];
    for (const occur of OCCURS) {
      const own = occur === "must_not" ? withoutInnerHits(context) : context;
      for (const query of values[occur]) bound.push({ occur, primitive: query.bind(own) });
    }
    if (bound.length === 0) return MATCH_ALL;
    const primitive = withMinimumShouldMatch(boolOfClauses(bound), values.minimum_should_match);
    return values.adjust_pure_negative ? withAllIfNegative(primitive) : primitive;
  },
});
