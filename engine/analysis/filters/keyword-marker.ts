import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional } from "../../parameters";
import { compileWholeRegex } from "../../patterns/java";
import { fileOf, strings } from "../setting-kinds";
import { wordTest } from "../stop-words";

export function keywordMarking(isKeyword: (term: string) => boolean): TokenFilter {
  return {
    usesKeywords: true,
    apply(stream) {
      for (const token of stream.tokens) token.isKeyword ||= isKeyword(token.term);
      return stream;
    },
  };
}

export const keywordMarker: ComponentType<TokenFilter> = defineComponent({
  help: "Shields words from later stemmers.",
  needsDefinition: true,
  parameters: {
    keywords: optional(strings, "The words to shield."),
    keywords_pattern: optional(kinds.string, "A Java regular expression for them, instead."),
    keywords_path: fileOf("keywords"),
    ignore_case: optional(kinds.boolean, "Match `keywords` in any case.", false),
  },
  create({ keywords, keywords_pattern: pattern, ignore_case }, context) {
    const hasOne = (keywords === undefined) !== (pattern === undefined);
    demand(hasOne, context, "needs either [keywords] or [keywords_pattern]");
    if (keywords) return keywordMarking(wordTest(keywords, ignore_case));
    return keywordMarking(compileWholeRegex(pattern as string));
  },
});
