import { RULE_STEMMERS } from "../languages";
import { rewriting, sparingKeywords, type TokenFilter } from "../stages";
import { minimalStem, pluralStem, withoutPossessive } from "./light-english";
import { porterStem } from "./porter";
import { SNOWBALL_LANGUAGES, snowballStemmer } from "./snowball";

export { SNOWBALL_LANGUAGES } from "./snowball";

const REMEMBERED_STEMS = 50_000;
const LONGEST_REMEMBERED = 12;

/** A filter that stems every token but the keywords. */
export function stemming(stem: (word: string) => string): TokenFilter {
  // Longer words are rare, and as slices they would keep their whole document in memory.
  const known = new Map<string, string>();
  const mapTerm = (word: string): string => {
    if (word.length > LONGEST_REMEMBERED) return stem(word);
    let result = known.get(word);
    if (result === undefined) {
      if (known.size === REMEMBERED_STEMS) known.clear();
      known.set(word, (result = stem(word)));
    }
    return result;
  };
  return sparingKeywords(mapTerm);
}

export const porterFilter: TokenFilter = stemming(porterStem);
export const possessiveFilter: TokenFilter = rewriting(withoutPossessive);

export function snowballFilter(language: string): TokenFilter {
  return stemming(snowballStemmer(language));
}

/** By the `language` of the `stemmer` filter. Where two share a name, the later is meant. */
export const STEMMERS: ReadonlyMap<string, () => TokenFilter> = new Map([
  ...SNOWBALL_LANGUAGES.map((name) => [name, () => snowballFilter(name)] as const),
  ...Object.entries(RULE_STEMMERS).map(([name, get]) => [name, () => stemming(get())] as const),
  ["english", () => porterFilter],
  ["porter", () => porterFilter],
  ["porter2", () => snowballFilter("english")],
  ["minimal_english", () => stemming(minimalStem)],
  ["plural_english", () => stemming(pluralStem)],
  ["possessive_english", () => possessiveFilter],
]);
