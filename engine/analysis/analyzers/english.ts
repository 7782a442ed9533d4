import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { optional } from "../../parameters";
import { keywordMarking } from "../filters/keyword-marker";
import { strings } from "../setting-kinds";
import { lowercaseFilter, standardTokenizer } from "../standard";
import { porterFilter, possessiveFilter } from "../stemmers";
import { stopFilter, stopWordParameters, wordTest } from "../stop-words";

export const english: ComponentType<Pipeline> = defineComponent({
  help: "Like `standard`, and removes possessives and stop words, and stems.",
  parameters: {
    ...stopWordParameters("_english_"),
    stem_exclusion: optional(strings, "Words not to stem.", []),
  },
  create: ({ stopwords, stem_exclusion: unstemmed }) =>
    Pipeline.of(
      standardTokenizer(),
      lowercaseFilter,
      possessiveFilter,
      stopFilter(stopwords),
      ...(unstemmed.length > 0 ? [keywordMarking(wordTest(unstemmed))] : []),
      porterFilter,
    ),
});
