import { type ComponentType, defineComponent, demand } from "../component";
import type { CharFilter } from "../stages";
import { kinds, optional, required, type Values } from "../../parameters";
import { compileRegex, regexFlags } from "../../patterns/java";
import { Rewriter } from "./rewriter";

export const REPLACE_PARAMETERS = {
  pattern: required(kinds.string, "A Java regular expression."),
  replacement: optional(kinds.string, "What a match becomes. `$1` is its first group.", ""),
  flags: regexFlags,
};

/** Replaces the first match, or with `all` every one. */
export function replacing(
  values: Values<typeof REPLACE_PARAMETERS>,
  all: boolean,
): CharFilter["apply"] {
  const regex = compileRegex(values.pattern, values.flags);
  const replace = regex.replacer(values.replacement);
  return (text) => {
    const rewriter = new Rewriter(text);
    for (const match of regex.matches(text)) {
      rewriter.replace(match[0], match[1], replace(text, match));
      if (!all) break;
    }
    return rewriter.finish();
  };
}

export const patternReplace: ComponentType<CharFilter> = defineComponent({
  help: "Replaces the matches of a regular expression in the text.",
  needsDefinition: true,
  parameters: REPLACE_PARAMETERS,
  create(values, context) {
    demand(values.pattern !== "", context, "needs a [pattern]");
    return { apply: replacing(values, true) };
  },
});
