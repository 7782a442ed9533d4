import { kinds, optional, type Parameter, type ValueKind } from "../parameters";
import { STOP_LIST_LANGUAGES, stopList } from "./languages";
import { fileOf, strings } from "./setting-kinds";
import { keeping, type TokenFilter } from "./stages";
import { lowerCase } from "../strings/letter-case";

export const ENGLISH: string[] =
  `a an and are as at be but by for if in into is it no not of on or such that the their
  then there these they this to was will with`.split(/\s+/);

/** The built-in list of a language, if there is one. */
export function stopWordsOf(language: string): string[] | undefined {
  if (language === "english") return ENGLISH;
  return STOP_LIST_LANGUAGES.includes(language) ? stopList(language) : undefined;
}

/** Words, among which `_french_` stands for that language's list. */
export const stopWords: ValueKind<string[]> = kinds.refine(strings, (words) => {
  if (words.length === 1 && words[0] === "_none_") return [];
  return words.flatMap((word) => {
    const language = /^_([a-z]+)_$/.exec(word)?.[1];
    return (language && language !== "cjk" && stopWordsOf(language)) || word;
  });
});

export function stopWordParameters(fallback: "_english_" | "_none_"): {
  readonly stopwords: Parameter<string[]>;
  readonly stopwords_path: Parameter<undefined>;
} {
  const help = `Words to remove: a list, a language's such as \`_french_\`, or \`_none_\`. Default: \`${fallback}\`.`;
  return {
    stopwords: optional(stopWords, help, fallback === "_english_" ? ENGLISH : []),
    stopwords_path: fileOf("stopwords"),
  };
}

/** A test for membership of a list of words. */
export function wordTest(
  words: readonly string[],
  ignoreCase: boolean = false,
): (term: string) => boolean {
  const set = new Set(ignoreCase ? words.map(lowerCase) : words);
  return ignoreCase ? (term) => set.has(lowerCase(term)) : (term) => set.has(term);
}

export function stopFilter(words: readonly string[], ignoreCase: boolean = false): TokenFilter {
  const isStopWord = wordTest(words, ignoreCase);
  return keeping((term) => !isStopWord(term));
}
