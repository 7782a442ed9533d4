import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { lowercaseFilter } from "../standard";
import { isLetter, runTokenizer } from "../tokenizers/character-runs";

export const simple: ComponentType<Pipeline> = defineComponent({
  help: "Splits at anything that is not a letter, and lower-cases.",
  parameters: {},
  create: () => Pipeline.of(runTokenizer(isLetter), lowercaseFilter),
});
