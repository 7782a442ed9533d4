import { Fault } from "../../../errors";
import { kinds, optional } from "../../../parameters";
import { defineQuery } from "../../define";
import { withIds } from "../../fields/exact";
import type { QueryDefinition } from "../../query";

export const ids: QueryDefinition = defineQuery({
  name: "ids",
  help: "Matches documents by their `_id`.",
  parameters: { values: optional(kinds.oneOrMany(kinds.string), "The ids.", []) },
  errorType: Fault.malformed,
  bind: ({ values }) => withIds(values.values),
});
