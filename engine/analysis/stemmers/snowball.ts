import { conventions, definePart } from "../../runtime";
import { NORMALIZERS, RULE_STEMMERS } from "../languages";
import { languageCue } from "../languages/parts";
import type { Rewrite } from "../languages/rules";
import type SnowballStemmer from "./snowball-module";

type Module = { default: typeof SnowballStemmer } | { stemmer: Rewrite };

/** Of two packages, the one whose stemmer is the version that the real server has. */
const MODULES: Readonly<Record<string, () => Promise<Module>>> = {
  arabic: () => import("@orama/stemmers/arabic"),
  armenian: () => import("#stemmers/armenian"),
  basque: () => import("#stemmers/basque"),
  catalan: () => import("#stemmers/catalan"),
  danish: () => import("@orama/stemmers/danish"),
  dutch: () => import("#stemmers/dutch"),
  english: () => import("#stemmers/english"),
  finnish: () => import("@orama/stemmers/finnish"),
  french: () => import("@orama/stemmers/french"),
  german: () => import("#stemmers/german"),
  greek: () => import("@orama/stemmers/greek"),
  hindi: () => import("@orama/stemmers/indian"),
  hungarian: () => import("#stemmers/hungarian"),
  indonesian: () => import("@orama/stemmers/indonesian"),
  irish: () => import("#stemmers/irish"),
  italian: () => import("#stemmers/italian"),
  lithuanian: () => import("@orama/stemmers/lithuanian"),
  nepali: () => import("@orama/stemmers/nepali"),
  norwegian: () => import("#stemmers/norwegian"),
  porter: () => import("#stemmers/porter"),
  portuguese: () => import("#stemmers/portuguese"),
  romanian: () => import("#stemmers/romanian"),
  russian: () => import("@orama/stemmers/russian"),
  serbian: () => import("@orama/stemmers/serbian"),
  spanish: () => import("#stemmers/spanish"),
  swedish: () => import("#stemmers/swedish"),
  tamil: () => import("@orama/stemmers/tamil"),
  turkish: () => import("#stemmers/turkish"),
};

export const SNOWBALL_LANGUAGES: readonly string[] = [
  ...Object.keys(MODULES),
  "estonian",
  "german2",
].sort();

const OTHER_LANGUAGE = String.raw`"language"\s*:\s*"(?!english)\w+"`;
const TYPE = String.raw`"type"\s*:\s*"snowball`;

/** English is the `snowball` filter's default, unless another language stands next to its type. */
const ENGLISH_CUE = new RegExp(
  String.raw`porter2|snowball(?<!${OTHER_LANGUAGE}\s*,\s*${TYPE})(?!(?<=${TYPE})"\s*,\s*${OTHER_LANGUAGE})`,
);

const OWN_CUES: Readonly<Record<string, RegExp>> = { english: ENGLISH_CUE, porter: /"porter\\*"/ };

const PARTS = Object.fromEntries(
  Object.entries(MODULES).map(([language, load]) => [
    language,
    definePart(OWN_CUES[language] ?? languageCue(language), load),
  ]),
);

function packaged(language: string): Rewrite {
  const part = PARTS[language]();
  if ("stemmer" in part) return part.stemmer;
  const stemmer = new part.default();
  return (word) => {
    stemmer.setCurrent(word);
    stemmer.stem();
    return stemmer.getCurrent();
  };
}

const UMLAUTS: Readonly<Record<string, string>> = { ae: "ä", oe: "ö", ue: "ü" };

/** `ue` is no umlaut after `q`, or where its `u` stands between vowels. */
function withUmlauts(word: string): string {
  return word.replace(/qu.?|[ao]e|(?<![aeiouyäöü])ue/g, (pair) => UMLAUTS[pair] ?? pair);
}

/** `language` is one of `SNOWBALL_LANGUAGES`. */
export function snowballStemmer(language: string): Rewrite {
  if (language === "estonian") return RULE_STEMMERS.estonian();
  const { revisesLanguages } = conventions();
  const stem = packaged(language === "german2" ? "german" : language);
  if (language.startsWith("german") && revisesLanguages) {
    return (word) =>
      stem(withUmlauts(word)).replace(/syst$/, word.endsWith("system") ? "system" : "$&");
  }
  if (language === "german2") return (word) => stem(withUmlauts(word));
  if (language === "swedish" && revisesLanguages) {
    return (word) => stem(word).replace(/(?<=[aeiouyäåö][^aeiouyäåö].*)(?<=...)öst$/, "ös");
  }
  if (language !== "romanian" || !revisesLanguages) return stem;
  const withCommas = NORMALIZERS.romanian();
  return (word) => withCommas(stem(word.replaceAll("ș", "ş").replaceAll("ț", "ţ")));
}
