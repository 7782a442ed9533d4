import { unsupported } from "../../errors";
import { kinds, optional } from "../../parameters";
import { type BuildContext, type ComponentType, defineComponent, demand } from "../component";
import { GRAM_PARAMETERS, gramCutter } from "../grams";
import { type CharacterSet, withAsciiTable } from "../../patterns/java/character-sets";
import { strings } from "../setting-kinds";
import type { Tokenizer } from "../stages";
import { Growth } from "../stream";
import { CHARACTER_KINDS, forEachRun } from "./character-runs";

/** The names of Unicode's general categories, which the real server also takes. */
const CATEGORY =
  /^(\w+_(letter|mark|number|separator|punctuation|symbol)|control|format|private_use|surrogate|unassigned)$/;

function tokenCharacters(
  names: readonly string[],
  custom: string | undefined,
  context: BuildContext,
): CharacterSet {
  const sets = [...new Set(names.map((name) => name.trim().toLowerCase()))].map(
    (name): CharacterSet => {
      if (name === "custom") {
        demand(custom !== undefined, context, "needs [custom_token_chars] for the kind [custom]");
        const codes = new Set(custom.split("").map((unit) => unit.charCodeAt(0)));
        return (code) => codes.has(code);
      }
      if (CATEGORY.test(name)) throw unsupported(`[${name}] in [token_chars]`);
      const set = CHARACTER_KINDS.get(name);
      demand(
        set !== undefined,
        context,
        `has [${name}] in [token_chars], which is no kind of character`,
      );
      return set;
    },
  );
  return withAsciiTable((code) => sets.length === 0 || sets.some((set) => set(code)));
}

function gramTokenizer(isEdge: boolean, help: string): ComponentType<Tokenizer> {
  return defineComponent({
    help,
    parameters: {
      ...GRAM_PARAMETERS,
      token_chars: optional(
        strings,
        "What a gram may hold: `letter`, `digit`, `whitespace`, `punctuation`, `symbol`, `custom`. Default: anything.",
        [],
      ),
      custom_token_chars: optional(kinds.string, "The characters of the kind `custom`."),
    },
    create(values, context): Tokenizer {
      const cut = gramCutter(values, isEdge, context);
      const isInGram = tokenCharacters(values.token_chars, values.custom_token_chars, context);
      return {
        tokenize(text, emit) {
          const growth = new Growth();
          forEachRun(text, isInGram, Infinity, (base, runEnd) =>
            cut(text.slice(base, runEnd), (start, end) => {
              const gram = text.slice(base + start, base + end);
              growth.count(gram);
              emit(gram, base + start, base + end, "word", 1);
            }),
          );
        },
      };
    },
  });
}

export const ngram: ComponentType<Tokenizer> = gramTokenizer(
  false,
  "Slides a window over the text: `fox` gives `f`, `fo`, `o`, `ox`, `x`.",
);
export const edgeNgram: ComponentType<Tokenizer> = gramTokenizer(
  true,
  "Gives the beginnings of each word, for search as you type: `f`, `fo`.",
);
