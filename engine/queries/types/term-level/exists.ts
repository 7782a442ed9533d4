import { illegalArgument } from "../../../errors";
import { kinds, required } from "../../../parameters";
import { defineQuery } from "../../define";
import { exists as withValueIn } from "../../fields/exists";
import type { QueryDefinition } from "../../query";

export const exists: QueryDefinition = defineQuery({
  name: "exists",
  help: "Matches documents that have an indexed value in a field.",
  parameters: { field: required(kinds.fieldName(), "A field, an object, or a pattern with `*`.") },
  check({ values }) {
    if (values.field === "") throw illegalArgument("[field] in [exists] must not be empty");
  },
  bind: ({ values }, context) => withValueIn(values.field, context),
});
