import { defineQuery } from "../../define";
import { MatchNonePrimitive } from "../../primitives";
import type { QueryDefinition } from "../../query";

export const matchNone: QueryDefinition = defineQuery({
  name: "match_none",
  help: "Matches no document.",
  parameters: {},
  bind: () => new MatchNonePrimitive("the query is match_none"),
});
