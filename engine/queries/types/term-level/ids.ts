import { Fault } from "../../../errors";
import { kinds, optional } from "../../../parameters";
import { defineQuery } from "../../define";
import { withIds } from "../../fields/exact";
import { MatchNonePrimitive } from "../../primitives";
import type { QueryDefinition } from "../../query";

export const ids: QueryDefinition = defineQuery({
  name: "ids",
  help: "Matches documents by their `_id`.",
  parameters: { values: optional(kinds.oneOrMany(kinds.string), "The ids.", []) },
  errorType: Fault.malformed,
  bind: ({ values }) =>
    values.values.length > 0 ? withIds(values.values) : new MatchNonePrimitive("there are no ids"),
});
