import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional } from "../../parameters";
import { ENGLISH, stopFilter, stopWordParameters, stopWords, wordTest } from "../stop-words";

export const stop: ComponentType<TokenFilter> = defineComponent({
  help: "Removes common words, and leaves their positions empty.",
  parameters: {
    ...stopWordParameters("_english_"),
    stopwords: optional(
      stopWords,
      "Words to remove: a list, a language's such as `_french_`, or `_none_`. Default: `_english_`.",
    ),
    enable_position_increments: optional(kinds.anything, "An old setting, now refused."),
    ignore_case: optional(kinds.boolean, "Match the `stopwords` that you give in any case.", false),
    remove_trailing: optional(
      kinds.boolean,
      "Remove one even at the very end, where it may be half typed.",
      true,
    ),
  },
  create(
    { stopwords: given, ignore_case, remove_trailing, enable_position_increments },
    context,
  ): TokenFilter {
    demand(
      enable_position_increments === undefined,
      context,
      "can no longer have [enable_position_increments]",
    );
    // The real server's default list keeps its case, whatever `ignore_case` says.
    const [stopwords, ignoresCase] = given ? [given, ignore_case] : [ENGLISH, false];
    if (remove_trailing) return stopFilter(stopwords, ignoresCase);
    const isStopWord = wordTest(stopwords, ignoresCase);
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
