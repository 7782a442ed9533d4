import { definePart } from "../../runtime";
import { rewriting, sparingKeywords, type TokenFilter } from "../stages";
import { withoutPossessive } from "./light-english";
import { porterStem } from "./porter";

const REMEMBERED_STEMS = 50_000;
const LONGEST_REMEMBERED = 12;

const snowballPart = definePart(/stemmer|snowball|_stem\b/, () => import("./snowball"));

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

/** The languages whose Snowball stemmer here is the version that the real server has. */
export const SNOWBALL_LANGUAGES: readonly string[] =
  `armenian basque catalan danish dutch english finnish french
  german hungarian irish italian norwegian portuguese romanian russian spanish swedish turkish`.split(
    /\s+/,
  );

export function snowballFilter(language: string): TokenFilter {
  return stemming(snowballPart().snowballStemmer(language));
}
