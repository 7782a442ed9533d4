import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional } from "../../parameters";
import { stopFilter, stopWordParameters, wordTest } from "../stop-words";

export const stop: ComponentType<TokenFilter> = defineComponent({
  help: "Removes common words, and leaves their positions empty.",
  parameters: {
    ...stopWordParameters("_english_"),
    enable_position_increments: optional(kinds.anything, "An old setting, now refused."),
    ignore_case: optional(kinds.boolean, "Match stop words in any case.", false),
    remove_trailing: optional(
      kinds.boolean,
      "Remove one even at the very end, where it may be half typed.",
      true,
    ),
  },
  create(
    { stopwords, ignore_case, remove_trailing, enable_position_increments },
    context,
  ): TokenFilter {
    demand(
      enable_position_increments === undefined,
      context,
      "can no longer have [enable_position_increments]",
    );
    if (remove_trailing) return stopFilter(stopwords, ignore_case);
    const isStopWord = wordTest(stopwords, ignore_case);
    return {
      usesKeywords: true,
      apply(stream) {
        const last = stream.tokens.at(-1);
        const isUnfinished = last && isStopWord(last.term) && last.end >= stream.endOffset;
        if (isUnfinished) last.isKeyword = true;
        const kept = stream.keep(
          (token) => !isStopWord(token.term) || (token === last && !!isUnfinished),
        );
        kept.endIncrement = stream.endIncrement;
        return kept;
      },
    };
  },
});
