import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";
import { isLetter, runTokenizer } from "./character-runs";

export const letter: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at anything that is not a letter.",
  parameters: {},
  create: () => runTokenizer(isLetter),
});
