import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { isWhitespace, runTokenizer } from "../tokenizers/character-runs";

export const whitespace: ComponentType<Pipeline> = defineComponent({
  help: "Splits at whitespace, and changes nothing.",
  parameters: {},
  create: () => Pipeline.of(runTokenizer((code) => !isWhitespace(code))),
});
