// The filters that are named for a language.
import { optional } from "../../parameters";
import { type ComponentType, defineComponent } from "../component";
import { caumannsStemmer, NORMALIZERS, RULE_STEMMERS } from "../languages";
import type { Rewrite } from "../languages/rules";
import { strings } from "../setting-kinds";
import { combined, normalizing, sparingKeywords, type TokenFilter } from "../stages";
import { stemming } from "../stemmers";
import { snowballStemmer } from "../stemmers/snowball";
import { wordTest } from "../stop-words";
import { keywordMarking } from "./keyword-marker";

type FilterType = ComponentType<TokenFilter>;

export function normalizerFor(language: keyof typeof NORMALIZERS): TokenFilter {
  const normalize = NORMALIZERS[language]();
  const sparesKeywords = language === "hindi" || language === "bengali";
  return sparesKeywords ? { ...sparingKeywords(normalize), normalize } : normalizing(normalize);
}

function normalizer(language: keyof typeof NORMALIZERS, help: string): FilterType {
  return defineComponent({ help, parameters: {}, create: () => normalizerFor(language) });
}

function stemmer(language: string, find: () => Rewrite): FilterType {
  const help = `Cuts ${language} words to their stems.`;
  return defineComponent({ help, parameters: {}, create: () => stemming(find()) });
}

function stemmerWithExclusions(language: string, find: () => Rewrite): FilterType {
  return defineComponent({
    help: stemmer(language, find).help,
    parameters: { stem_exclusion: optional(strings, "Words not to stem.", []) },
    create: ({ stem_exclusion: words }) =>
      words.length > 0
        ? combined([keywordMarking(wordTest(words)), stemming(find())])
        : stemming(find()),
  });
}

export const LANGUAGE_FILTERS: Readonly<Record<string, FilterType>> = {
  arabic_normalization: normalizer(
    "arabic",
    "Removes Arabic vowel marks, and merges forms of alef.",
  ),
  bengali_normalization: normalizer("bengali", "Merges Bengali spellings that sound alike."),
  german_normalization: normalizer("german", "Changes `ä` and `ae` to `a`, and `ß` to `ss`."),
  hindi_normalization: normalizer("hindi", "Merges Hindi spellings that sound alike."),
  indic_normalization: normalizer("indic", "Gives each letter of the Indian scripts one encoding."),
  persian_normalization: normalizer("persian", "Merges the Persian forms of yeh, kaf and heh."),
  scandinavian_folding: normalizer(
    "scandinavianFolding",
    "Changes `å`, `ä`, `æ` and `aa` to `a`, and `ö` and `ø` to `o`.",
  ),
  scandinavian_normalization: normalizer(
    "scandinavian",
    "Changes `ä` and `ae` to `æ`, `ö` and `oe` to `ø`, and `aa` to `å`.",
  ),
  serbian_normalization: normalizer("serbian", "Writes Serbian in Latin letters without accents."),
  sorani_normalization: normalizer("sorani", "Gives each Sorani letter one encoding."),
  arabic_stem: stemmer("Arabic", RULE_STEMMERS.arabic),
  brazilian_stem: stemmerWithExclusions("Brazilian Portuguese", RULE_STEMMERS.brazilian),
  czech_stem: stemmer("Czech", RULE_STEMMERS.czech),
  dutch_stem: stemmerWithExclusions("Dutch", () => snowballStemmer("dutch")),
  french_stem: stemmerWithExclusions("French", () => snowballStemmer("french")),
  german_stem: stemmerWithExclusions("German", caumannsStemmer),
  kstem: stemmer("English", RULE_STEMMERS.kstem),
  persian_stem: defineComponent({
    help: "Cuts Persian words to their stems.",
    parameters: {},
    create: (): TokenFilter => ({
      ...stemming(RULE_STEMMERS.persian()),
      normalize: RULE_STEMMERS.persian(),
    }),
  }),
  russian_stem: stemmer("Russian", () => snowballStemmer("russian")),
};
