import { jsonFloat } from "../json";
import { mergeFailure } from "../shards/failures";
import { type Correction, correctionOrder, Lexicon, SPELLING_PARAMETERS } from "./core/spelling";
import {
  COMMON_PARAMETERS,
  defineSuggester,
  type Entry,
  shardSizeOf,
  sourceIn,
  type Suggester,
} from "./core/suggester";

export const term: Suggester = defineSuggester({
  help: "Corrects each word by itself, to indexed words that are an edit or two away.",
  parameters: { ...COMMON_PARAMETERS, ...SPELLING_PARAMETERS },
  prepare:
    (values) =>
    ({ text }, { shards }) => {
      const byShard = shards.map((shard) =>
        shard.guard((): Entry<Correction>[] => {
          const { field, analyzer } = sourceIn(shard, values);
          const lexicon = Lexicon.of(shard, field);
          return analyzer.analyze(text).tokens.map(({ term: word, start, end }) => ({
            text: word,
            offset: start,
            length: end - start,
            options: lexicon?.correct(word, shardSizeOf(values), values) ?? [],
          }));
        }),
      );
      checkSameWords(byShard);
      return byShard[0].map((entry, at) => ({
        ...entry,
        options: summed(byShard.flatMap((entries) => entries[at].options))
          .sort(correctionOrder(values.sort))
          .slice(0, values.size)
          .map((option) => ({ ...option, score: jsonFloat(option.score) })),
      }));
    },
});

function checkSameWords(byShard: readonly Entry[][]): void {
  const words = byShard.map((entries) => JSON.stringify(entries.map(({ text }) => text)));
  if (words.every((each) => each === words[0])) return;
  throw mergeFailure(500, "The indices cut the text of a suggestion into different words");
}

function summed(options: readonly Correction[]): Correction[] {
  const byText = new Map<string, Correction>();
  for (const option of options) {
    byText.set(option.text, {
      ...option,
      freq: option.freq + (byText.get(option.text)?.freq ?? 0),
    });
  }
  return [...byText.values()];
}
