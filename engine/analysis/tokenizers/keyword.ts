import { optional } from "../../parameters";
import { type ComponentType, defineComponent, demand } from "../component";
import { integer } from "../setting-kinds";
import type { Tokenizer } from "../stages";
import { keywordTokenizer } from "../standard";
import { MAX_TOKEN_LENGTH } from "./standard";

export const keyword: ComponentType<Tokenizer> = defineComponent({
  help: "Keeps the whole text as one token.",
  parameters: { buffer_size: optional(integer, "Has no effect on the tokens.", 256) },
  create({ buffer_size: size }, context) {
    demand(
      size > 0 && size <= MAX_TOKEN_LENGTH,
      context,
      `needs a [buffer_size] from 1 to ${MAX_TOKEN_LENGTH}`,
    );
    return keywordTokenizer;
  },
});
