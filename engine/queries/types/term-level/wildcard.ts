import { Fault } from "../../../errors";
import { defineFieldQuery } from "../../define";
import { onField } from "../../fields/lookup";
import { fittingWildcard } from "../../fields/patterns";
import type { QueryDefinition } from "../../query";
import { parseRewrite, REWRITE } from "../../values/rewrite";
import { CASE_INSENSITIVE, soughtValue } from "../../values/term-parameters";

export const wildcard: QueryDefinition = defineFieldQuery({
  name: "wildcard",
  help: "Matches terms that fit a pattern with wildcards.",
  fieldKey: { style: "keyed", shorthand: "value", types: ["keyword", "text"] },
  parameters: {
    value: soughtValue("The pattern: `*` is any run of characters, and `?` is any one."),
    case_insensitive: CASE_INSENSITIVE,
    rewrite: REWRITE,
  },
  synonyms: { wildcard: "value" },
  missingType: Fault.badArgument,
  bind({ field, values }, context) {
    return onField(field, context, (found) => {
      const options = {
        rewrite: parseRewrite(values.rewrite),
        ignoresCase: values.case_insensitive,
      };
      return fittingWildcard(found, String(values.value), options, context);
    });
  },
});
