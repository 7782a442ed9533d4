import { type ComponentType, defineComponent } from "../component";
import { kinds, notSupported, optional, required } from "../../parameters";
import { strings } from "../setting-kinds";
import { keeping, type TokenFilter } from "../stages";
import { wordTest } from "../stop-words";

export const keep: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps only the words that you list.",
  needsDefinition: true,
  parameters: {
    keep_words_path: notSupported,
    keep_words: required(strings, "The words to keep."),
    keep_words_case: optional(kinds.boolean, "Match them in any case.", false),
  },
  create: (values) => keeping(wordTest(values.keep_words, values.keep_words_case)),
});
