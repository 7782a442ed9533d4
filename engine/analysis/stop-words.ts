import { unsupported } from "../errors";
import { kinds, notSupported, optional, type Parameter } from "../parameters";
import { strings } from "./setting-kinds";
import { keeping, type TokenFilter } from "./stages";
import { lowerCase } from "../strings/letter-case";

const ENGLISH =
  `a an and are as at be but by for if in into is it no not of on or such that the their
  then there these they this to was will with`.split(/\s+/);

/** Languages for which only a real server has a list. */
const OTHER_LISTS = `arabic armenian basque bengali brazilian bulgarian catalan czech danish dutch
  estonian finnish french galician german greek hindi hungarian indonesian irish italian latvian
  lithuanian norwegian persian portuguese romanian russian sorani spanish swedish thai turkish`
  .split(/\s+/)
  .map((language) => `_${language}_`);

const stopWords = kinds.refine(strings, (words, { place }) => {
  if (words.length === 1 && words[0] === "_none_") return [];
  const lacking = words.find((word) => OTHER_LISTS.includes(word));
  if (lacking) throw unsupported(`the stop words [${lacking}]`, place);
  return words.flatMap((word) => (word === "_english_" ? ENGLISH : word));
});

export function stopWordParameters(fallback: "_english_" | "_none_"): {
  readonly stopwords: Parameter<string[]>;
  readonly stopwords_path: Parameter<undefined>;
} {
  const help = `Words to remove: a list, \`_english_\` or \`_none_\`. Default: \`${fallback}\`.`;
  return {
    stopwords: optional(stopWords, help, fallback === "_english_" ? ENGLISH : []),
    stopwords_path: notSupported,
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
