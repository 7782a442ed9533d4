import { kinds, optional, required } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import { type ComponentType, defineComponent, demand } from "../component";
import { fileOf, integer, noFiles, strings } from "../setting-kinds";
import type { TokenFilter } from "../stages";
import { wordTest } from "../stop-words";

export const dictionaryDecompounder: ComponentType<TokenFilter> = defineComponent({
  help: "Adds the listed words that a compound holds: `dampf` and `schiff` for `dampfschiff`.",
  needsDefinition: true,
  parameters: {
    word_list_path: fileOf("word_list"),
    word_list: required(strings, "The words to look for."),
    word_list_case: optional(kinds.boolean, "Match them in any case.", false),
    min_word_size: optional(integer, "The shortest token to look in.", 5),
    min_subword_size: optional(integer, "The shortest word to add.", 2),
    max_subword_size: optional(integer, "The longest word to add.", 15),
    only_longest_match: optional(
      kinds.boolean,
      "Add only the longest that starts at each letter.",
      false,
    ),
  },
  create(values, context): TokenFilter {
    const { min_word_size: shortest, min_subword_size: min, max_subword_size: max } = values;
    demand(Math.min(shortest, min, max) >= 0, context, "cannot have a negative size");
    const isWord = wordTest(values.word_list, values.word_list_case);
    const longest = values.word_list.reduce((most, word) => Math.max(most, word.length), 0);
    const wordsAt = (term: string, start: number): string[] => {
      const words: string[] = [];
      for (let size = min; size <= Math.min(max, longest, term.length - start); size++) {
        const word = term.slice(start, start + size);
        if (isWord(word)) words.push(word);
      }
      return values.only_longest_match ? words.slice(-1) : words;
    };
    return {
      forSynonyms: "skip",
      apply(stream) {
        const output = stream.successor();
        for (const token of stream.tokens) {
          output.add(token);
          for (let at = 0; token.term.length >= shortest && at < token.term.length; at++) {
            if ((at & 0xff) === 0xff) checkInterrupt();
            for (const term of wordsAt(token.term, at))
              output.add({ ...token, term, increment: 0 });
          }
        }
        return output;
      },
    };
  },
});

export const hyphenationDecompounder: ComponentType<TokenFilter> = defineComponent({
  help: "Splits compounds by a file of hyphenation patterns, which only a real server can have.",
  needsDefinition: true,
  parameters: { hyphenation_patterns_path: required(kinds.string, "The file, on the server.") },
  create() {
    const hint = "`dictionary_decompounder` needs only its `word_list`.";
    throw noFiles("the [hyphenation_decompounder] token filter", hint);
  },
});

export const hunspell: ComponentType<TokenFilter> = defineComponent({
  help: "Stems by a Hunspell dictionary, which only a real server can have.",
  needsDefinition: true,
  parameters: {
    locale: optional(kinds.string, "The dictionary's folder on the server, such as `en_US`."),
    language: optional(kinds.string, "Another name for `locale`."),
    lang: optional(kinds.string, "Another name for `locale`."),
  },
  create({ lang, language = lang, locale = language }, context) {
    demand(locale !== undefined, context, "needs a [locale]");
    throw noFiles("the [hunspell] token filter", "`stemmer` needs no dictionary.");
  },
});
