import { optional } from "../../parameters";
import { type ComponentType, defineComponent } from "../component";
import { integer } from "../setting-kinds";
import type { Tokenizer } from "../stages";
import { keywordTokenizer } from "../standard";

export const keyword: ComponentType<Tokenizer> = defineComponent({
  help: "Keeps the whole text as one token.",
  parameters: { buffer_size: optional(integer, "Has no effect on the tokens.", 256) },
  create: () => keywordTokenizer,
});
