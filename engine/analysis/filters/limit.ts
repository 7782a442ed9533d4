import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional } from "../../parameters";
import { integer } from "../setting-kinds";

export const limit: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps only the first tokens.",
  parameters: {
    max_token_count: optional(integer, "How many to keep.", 1),
    consume_all_tokens: optional(
      kinds.boolean,
      "Read the rest too, so that a next value starts after it.",
      false,
    ),
  },
  create({ max_token_count: count, consume_all_tokens: readsAll }, context): TokenFilter {
    demand(count > 0, context, "needs a [max_token_count] above 0");
    return {
      apply(stream) {
        const last = stream.tokens[count - 1];
        if (last && !readsAll) [stream.endOffset, stream.endIncrement] = [last.end, 0];
        stream.tokens.splice(count);
        return stream;
      },
    };
  },
});
