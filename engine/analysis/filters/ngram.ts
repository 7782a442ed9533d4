import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { JsonObject } from "../../json";
import { kinds, optional } from "../../parameters";
import { GRAM_PARAMETERS, type GramCutter, gramCutter, type GramSizes } from "../grams";
import { reversing } from "./reverse";

const PARAMETERS = {
  ...GRAM_PARAMETERS,
  preserve_original: optional(
    kinds.boolean,
    "Keep a token that is shorter or longer than any gram.",
    false,
  ),
};

/** Every gram has its token's position and offsets. */
function gramFilter(
  cut: GramCutter,
  values: GramSizes & { preserve_original: boolean },
): TokenFilter {
  return {
    forSynonyms: "refuse",
    apply(stream) {
      const output = stream.successor();
      let increment = 0;
      for (const token of stream.tokens) {
        const add = (start: number, end: number): void => {
          output.add({ ...token, term: token.term.slice(start, end), increment });
          increment = 0;
        };
        increment += token.increment;
        const length = cut(token.term, add);
        const isGram = length >= values.min_gram && length <= values.max_gram;
        if (values.preserve_original && !isGram) add(0, token.term.length);
      }
      output.endIncrement = increment;
      return output;
    },
  };
}

export const ngram: ComponentType<TokenFilter> = defineComponent({
  help: "Replaces each token by its n-grams: `fox` by `f`, `fo`, `o`, `ox`, `x`.",
  parameters: PARAMETERS,
  create: (values, context) => gramFilter(gramCutter(values, false, context), values),
});

export const edgeNgram: ComponentType<TokenFilter> = defineComponent({
  help: "Replaces each token by its beginnings, for search as you type: `fox` by `f`, `fo`.",
  preset: JsonObject.of({ max_gram: 1 }),
  parameters: {
    ...PARAMETERS,
    side: optional(kinds.choice("front", "back"), "The end to cut from.", "front"),
  },
  create(values, context): TokenFilter {
    const front = gramFilter(gramCutter(values, true, context), values);
    if (values.side === "front") return front;
    return { ...front, apply: (stream) => reversing.apply(front.apply(reversing.apply(stream))) };
  },
});
