import { Fault } from "../../../errors";
import { defineFieldQuery } from "../../define";
import { onField } from "../../fields/lookup";
import { startingWith } from "../../fields/patterns";
import type { QueryDefinition } from "../../query";
import { parseRewrite, REWRITE } from "../../values/rewrite";
import { CASE_INSENSITIVE, soughtValue } from "../../values/term-parameters";

export const prefix: QueryDefinition = defineFieldQuery({
  name: "prefix",
  help: "Matches terms that start with some text.",
  fieldKey: { style: "keyed", shorthand: "value", types: ["keyword", "text"] },
  parameters: {
    value: soughtValue("The start of a term. It is not analyzed."),
    case_insensitive: CASE_INSENSITIVE,
    rewrite: REWRITE,
  },
  missingType: Fault.badArgument,
  bind({ field, values }, context) {
    return onField(field, context, (found) => {
      const options = {
        rewrite: parseRewrite(values.rewrite),
        ignoresCase: values.case_insensitive,
      };
      return startingWith(found, String(values.value), options, context);
    });
  },
});
