import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional } from "../../parameters";
import { integer } from "../setting-kinds";

export const limit: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps only the first tokens.",
  parameters: {
    max_token_count: optional(integer, "How many to keep.", 1),
    consume_all_tokens: optional(kinds.boolean, "Has no effect on the tokens.", false),
  },
  create({ max_token_count: count }, context): TokenFilter {
    demand(count > 0, context, "needs a [max_token_count] above 0");
    return {
      apply(stream) {
        stream.tokens.splice(count);
        return stream;
      },
    };
  },
});
