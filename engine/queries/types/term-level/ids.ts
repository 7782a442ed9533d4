import { kinds, optional } from "../../../parameters";
import { defineQuery } from "../../define";
import { withIds } from "../../fields/exact";
import type { QueryDefinition } from "../../query";

export const ids: QueryDefinition = defineQuery({
  name: "ids",
  help: "Matches documents by their `_id`.",
  parameters: { values: optional(kinds.oneOrMany(kinds.string), "The ids.", []) },
  errorType: "parsing_exception",
  bind: ({ values }) => withIds(values.values),
});
