import { definePart } from "../../runtime";

/** The languages whose Snowball stemmer here is the version that the real server has. */
const MODULES = {
  armenian: () => import("#stemmers/armenian"),
  basque: () => import("#stemmers/basque"),
  catalan: () => import("#stemmers/catalan"),
  danish: () => import("#stemmers/danish"),
  dutch: () => import("#stemmers/dutch"),
  english: () => import("#stemmers/english"),
  finnish: () => import("#stemmers/finnish"),
  french: () => import("#stemmers/french"),
  german: () => import("#stemmers/german"),
  hungarian: () => import("#stemmers/hungarian"),
  irish: () => import("#stemmers/irish"),
  italian: () => import("#stemmers/italian"),
  norwegian: () => import("#stemmers/norwegian"),
  portuguese: () => import("#stemmers/portuguese"),
  romanian: () => import("#stemmers/romanian"),
  russian: () => import("#stemmers/russian"),
  spanish: () => import("#stemmers/spanish"),
  swedish: () => import("#stemmers/swedish"),
  turkish: () => import("#stemmers/turkish"),
};

export const SNOWBALL_LANGUAGES: readonly string[] = Object.keys(MODULES);

const OTHER_LANGUAGE = String.raw`"language"\s*:\s*"(?!english)\w+"`;
const TYPE = String.raw`"type"\s*:\s*"snowball`;

/** English is the `snowball` filter's default, unless another language stands next to its type. */
const ENGLISH_CUE = new RegExp(
  String.raw`porter2|snowball(?<!${OTHER_LANGUAGE}\s*,\s*${TYPE})(?!(?<=${TYPE})"\s*,\s*${OTHER_LANGUAGE})`,
);

function cueOf(language: string): RegExp {
  return language === "english" ? ENGLISH_CUE : new RegExp(`(?:language|name)"[^"]*"${language}"`);
}

const PARTS = Object.fromEntries(
  Object.entries(MODULES).map(([language, load]) => [language, definePart(cueOf(language), load)]),
);

/** `language` is one of `SNOWBALL_LANGUAGES`. */
export function snowballStemmer(language: string): (word: string) => string {
  const stemmer = new (PARTS[language]().default)();
  return (word) => {
    stemmer.setCurrent(word);
    stemmer.stem();
    return stemmer.getCurrent();
  };
}
