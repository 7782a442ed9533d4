import { parsingError } from "../../../errors";
import { kinds, optional, required } from "../../../parameters";
import { bestOf } from "../../combine";
import { defineQuery } from "../../define";
import { subQuery } from "../../parse";
import type { QueryDefinition } from "../../query";

export const disMax: QueryDefinition = defineQuery({
  name: "dis_max",
  help: "Matches any of several queries, and scores by the best one.",
  parameters: {
    queries: required(kinds.oneOrMany(subQuery()), "The competing queries."),
    tie_breaker: optional(kinds.float, "The share, from 0 to 1, of the others' scores to add.", 0),
  },
  check({ values }) {
    if (values.queries.length === 0) throw parsingError("[dis_max] needs at least one query");
  },
  bind({ values }, context) {
    const disjuncts = values.queries.map((query) => query.bind(context));
    return bestOf(disjuncts, values.tie_breaker);
  },
});
