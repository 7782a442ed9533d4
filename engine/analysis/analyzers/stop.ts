import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { lowercaseFilter } from "../standard";
import { stopFilter, stopWordParameters } from "../stop-words";
import { isLetter, runTokenizer } from "../tokenizers/character-runs";

export const stop: ComponentType<Pipeline> = defineComponent({
  help: "Like `simple`, and removes stop words.",
  parameters: stopWordParameters("_english_"),
  create: (values) =>
    Pipeline.of(runTokenizer(isLetter), lowercaseFilter, stopFilter(values.stopwords)),
});
