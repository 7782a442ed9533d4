import { type ComponentType, defineComponent, demand } from "../component";
import type { Tokenizer } from "../stages";
import { kinds, optional, type Parameter } from "../../parameters";
import { compileRegex, type Regex, regexFlags } from "../../patterns/java";
import { integer } from "../setting-kinds";

export const separatorPattern: Parameter<string> = optional(
  kinds.string,
  "A Java regular expression for what lies between tokens.",
  "\\W+",
);

/** A negative `group` gives the text between the matches. */
export function patternTokenizer(regex: Regex, group: number): Tokenizer {
  return {
    tokenize(text, emit) {
      const add = (start: number, end: number): void => {
        if (end > start) emit(text.slice(start, end), start, end, "word", 1);
      };
      let rest = 0;
      for (const match of regex.matches(text)) {
        if (group < 0) add(rest, match[0]);
        else add(match[2 * group], match[2 * group + 1]);
        rest = match[1];
      }
      if (group < 0) add(rest, text.length);
    },
  };
}

export const pattern: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at the matches of a regular expression, or keeps one group of each.",
  parameters: {
    pattern: separatorPattern,
    flags: regexFlags,
    group: optional(integer, "The group of each match to keep as a token. -1 splits instead.", -1),
  },
  create(values, context) {
    const regex = compileRegex(values.pattern, values.flags);
    demand(
      values.group <= regex.groupCount,
      context,
      `has no group [${values.group}] in its pattern`,
    );
    return patternTokenizer(regex, values.group);
  },
});
