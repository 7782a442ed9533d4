import { required } from "../../../parameters";
import { defineQuery } from "../../define";
import { subQuery } from "../../parse";
import { ConstantScorePrimitive } from "../../primitives";
import type { QueryDefinition } from "../../query";

export const constantScore: QueryDefinition = defineQuery({
  name: "constant_score",
  help: "Gives every match of a filter the same score: the boost.",
  parameters: { filter: required(subQuery("filter"), "The query that documents must match.") },
  bind: ({ values }, context) => new ConstantScorePrimitive(values.filter.bind(context)),
});
