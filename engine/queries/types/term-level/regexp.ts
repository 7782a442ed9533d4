import { Fault } from "../../../errors";
import { kinds, optional, warnIfDeprecated } from "../../../parameters";
import { REGEXP_FLAGS } from "../../../patterns";
import { conventions } from "../../../runtime";
import { defineFieldQuery } from "../../define";
import { onField } from "../../fields/lookup";
import { checkRegexpLength, fittingRegexp } from "../../fields/patterns";
import type { QueryDefinition } from "../../query";
import { flagsKind } from "../../values/flags";
import { parseRewrite, REWRITE } from "../../values/rewrite";
import { CASE_INSENSITIVE, MAX_STATES, soughtValue } from "../../values/term-parameters";

export const regexp: QueryDefinition = defineFieldQuery({
  name: "regexp",
  help: "Matches terms that a regular expression covers from end to end.",
  fieldKey: { style: "keyed", shorthand: "value", types: ["keyword", "text"] },
  parameters: {
    value: soughtValue("The expression, in Lucene's syntax. It has no `^` or `$`."),
    flags: optional(flagsKind(REGEXP_FLAGS), "The optional operators to allow, joined by `|`."),
    flags_value: optional(kinds.integer, "The same, as a number."),
    case_insensitive: CASE_INSENSITIVE,
    max_determinized_states: MAX_STATES,
    rewrite: REWRITE,
  },
  missingType: Fault.badArgument,
  bind({ field, values }, context) {
    const source = String(values.value);
    checkRegexpLength(source, context);
    const options = {
      flags: flagsFor(source, values.flags ?? values.flags_value),
      ignoresCase: values.case_insensitive,
      maxStates: values.max_determinized_states,
      rewrite: parseRewrite(values.rewrite),
    };
    return onField(field, context, (found) => fittingRegexp(found, source, options, context));
  },
});

function flagsFor(source: string, given: number | undefined): number | undefined {
  const { ALL, COMPLEMENT } = REGEXP_FLAGS;
  if ((given ?? ALL) === ALL) return conventions().complementsByDefault ? given : ALL & ~COMPLEMENT;
  if (given! & COMPLEMENT && source.includes("~")) warnIfDeprecated("form", "complement");
  return given;
}
