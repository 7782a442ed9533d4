import { Fault } from "../../../errors";
import { defineQuery } from "../../define";
import { MATCH_ALL, MatchNonePrimitive } from "../../primitives";
import type { QueryDefinition } from "../../query";

export const matchAll: QueryDefinition = defineQuery({
  name: "match_all",
  help: "Matches every document, with a score of 1.",
  parameters: {},
  errorType: Fault.malformed,
  bind: () => MATCH_ALL,
});

export const matchNone: QueryDefinition = defineQuery({
  name: "match_none",
  help: "Matches no document.",
  parameters: {},
  bind: () => new MatchNonePrimitive("the query is match_none"),
});
