import { rewriting, sparingKeywords, type TokenFilter } from "../stages";
import { withoutPossessive } from "./light-english";
import { porterStem } from "./porter";
import { snowballStemmer } from "./snowball";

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
