import { kinds, optional, required } from "../../parameters";
import { type ComponentType, defineComponent } from "../component";
import { fileOf } from "../setting-kinds";
import type { TokenFilter } from "../stages";
import { stopWords, wordTest } from "../stop-words";
import { newToken, type Stream } from "../stream";

const GRAM = "gram";

function withGrams(stream: Stream, isCommon: (term: string) => boolean): Stream {
  const output = stream.successor();
  stream.tokens.forEach((token, at) => {
    output.add(token);
    const next = stream.tokens[at + 1];
    if (!next || !(isCommon(token.term) || isCommon(next.term))) return;
    output.add(newToken(`${token.term}_${next.term}`, token.start, next.end, GRAM, 0, 2));
  });
  return output;
}

/** Drops each word that starts a gram, and a last word that ends one. */
function forQuery(stream: Stream): Stream {
  const output = stream.successor();
  stream.tokens.forEach((token, at, all) => {
    if (token.type === GRAM) output.add({ ...token, increment: 1, positionLength: 1 });
    else if ((all[at + 1] ?? all[at - 1])?.type !== GRAM) output.add(token);
  });
  return output;
}

export const commonGrams: ComponentType<TokenFilter> = defineComponent({
  help: "Joins each common word to its neighbours, as in `the_fox`, so that phrases are fast.",
  needsDefinition: true,
  parameters: {
    common_words_path: fileOf("common_words"),
    common_words: required(
      stopWords,
      "The common words, or a language's list such as `_english_`.",
    ),
    ignore_case: optional(kinds.boolean, "Match them in any case.", false),
    query_mode: optional(kinds.boolean, "Drop the words that a pair covers, for searches.", false),
  },
  create(values): TokenFilter {
    const isCommon = wordTest(values.common_words, values.ignore_case);
    return {
      forSynonyms: "refuse",
      apply: (stream) =>
        values.query_mode ? forQuery(withGrams(stream, isCommon)) : withGrams(stream, isCommon),
    };
  },
});
