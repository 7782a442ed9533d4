import { defineQuery } from "../../define";
import { MATCH_ALL } from "../../primitives";
import type { QueryDefinition } from "../../query";

export const matchAll: QueryDefinition = defineQuery({
  name: "match_all",
  help: "Matches every document, with a score of 1.",
  parameters: {},
  errorType: "parsing_exception",
  bind: () => MATCH_ALL,
});
