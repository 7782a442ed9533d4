import { kinds, optional, required } from "../../parameters";
import { type ComponentType, defineComponent, demand } from "../component";
import { fileOf, integer, strings } from "../setting-kinds";
import { keeping, type TokenFilter } from "../stages";
import { wordTest } from "../stop-words";

export const keep: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps only the words that you list.",
  needsDefinition: true,
  parameters: {
    keep_words_path: fileOf("keep_words"),
    keep_words: required(strings, "The words to keep."),
    keep_words_case: optional(kinds.boolean, "Match them in any case.", false),
  },
  create: (values) => keeping(wordTest(values.keep_words, values.keep_words_case)),
});

export const keepTypes: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps or removes tokens by their type.",
  needsDefinition: true,
  parameters: {
    types: required(strings, "Token types, such as `<NUM>`."),
    mode: optional(
      kinds.choice("include", "exclude"),
      "Whether to keep or remove them.",
      "include",
    ),
  },
  create(values): TokenFilter {
    const types = new Set(values.types);
    return {
      apply: (stream) =>
        stream.keep((token) => types.has(token.type) === (values.mode === "include")),
    };
  },
});

export const length: ComponentType<TokenFilter> = defineComponent({
  help: "Removes tokens that are too short or too long.",
  parameters: {
    min: optional(integer, "The shortest to keep.", 0),
    max: optional(integer, "The longest to keep.", 2 ** 31 - 1),
  },
  create({ min, max }, context) {
    demand(min >= 0 && min <= max, context, "needs a [min] from 0 to [max]");
    return keeping((term) => term.length >= min && term.length <= max);
  },
});
