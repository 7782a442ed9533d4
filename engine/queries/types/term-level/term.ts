import { Fault } from "../../../errors";
import { defineFieldQuery } from "../../define";
import { equalIgnoringCase, equalTo } from "../../fields/exact";
import { onField } from "../../fields/lookup";
import type { QueryDefinition } from "../../query";
import { CASE_INSENSITIVE, soughtValue } from "../../values/term-parameters";

export const term: QueryDefinition = defineFieldQuery({
  name: "term",
  help: "Matches one exact value. The value is not analyzed.",
  fieldKey: { style: "keyed", shorthand: "value" },
  parameters: {
    value: soughtValue("The value, as it stands in the index."),
    case_insensitive: CASE_INSENSITIVE,
  },
  synonyms: { term: "value" },
  missingType: Fault.badArgument,
  bind({ field, values }, context) {
    const build = values.case_insensitive ? equalIgnoringCase : equalTo;
    return onField(field, context, (found) => build(found, values.value, context));
  },
});
