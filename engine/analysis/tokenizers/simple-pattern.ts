import { kinds, optional } from "../../parameters";
import { compileRegexp } from "../../patterns";
import { checkInterrupt } from "../../runtime";
import { unitsOf } from "../../strings/units";
import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";

function simpleTokenizer(help: string, splits: boolean): ComponentType<Tokenizer> {
  return defineComponent({
    help,
    parameters: {
      pattern: optional(kinds.string, "A Lucene regular expression, as in `regexp`.", ""),
    },
    create(values): Tokenizer {
      const pattern = compileRegexp(values.pattern);
      return {
        tokenize(text, emit) {
          const add = (start: number, end: number): void => {
            if (end > start) emit(text.slice(start, end), start, end, "word", 1);
          };
          const units = unitsOf(text);
          let rest = 0;
          for (let at = 0; at < text.length;) {
            checkInterrupt();
            const end = pattern.longestMatch(units, at);
            if (end === at) {
              at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
              continue;
            }
            if (splits) add(rest, at);
            else add(at, end);
            rest = at = end;
          }
          if (splits) add(rest, text.length);
        },
      };
    },
  });
}

export const simplePattern: ComponentType<Tokenizer> = simpleTokenizer(
  "Gives each longest match of a pattern as a token.",
  false,
);
export const simplePatternSplit: ComponentType<Tokenizer> = simpleTokenizer(
  "Splits at each longest match of a pattern.",
  true,
);
