import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";
import { isWhitespace, runTokenizer } from "./character-runs";
import { checkedTokenLength, maxTokenLength } from "./standard";

export const whitespace: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at whitespace only, so punctuation stays on its word.",
  parameters: { max_token_length: maxTokenLength },
  create: (values, context) =>
    runTokenizer(
      (code) => !isWhitespace(code),
      checkedTokenLength(values.max_token_length, context),
    ),
});
