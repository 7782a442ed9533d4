import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";
import { lowerCase } from "../../strings/letter-case";
import { isLetter, runTokenizer } from "./character-runs";

const letters = runTokenizer(isLetter);

export const lowercase: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at anything that is not a letter, and lower-cases.",
  parameters: {},
  create: (): Tokenizer => ({
    tokenize: (text, emit) =>
      letters.tokenize(text, (term, ...rest) => emit(lowerCase(term), ...rest)),
  }),
});
