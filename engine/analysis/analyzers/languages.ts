import { kinds, optional } from "../../parameters";
import { conventions } from "../../runtime";
import { type ComponentType, defineComponent } from "../component";
import { bigramFilter, widthFilter } from "../filters/cjk";
import { digitFilter as digits } from "../filters/decimal-digit";
import { eliding, FRENCH_ARTICLES } from "../filters/elision";
import { keywordMarking } from "../filters/keyword-marker";
import { normalizerFor as spelling } from "../filters/languages";
import { lowercaseIn } from "../filters/letter-case";
import { namedSnowballFilter } from "../filters/snowball";
import { overriding } from "../filters/stemmer-override";
import { apostropheFilter } from "../filters/trimming";
import { Pipeline } from "../pipeline";
import { fileOf, strings } from "../setting-kinds";
import type { CharFilter, TokenFilter } from "../stages";
import { lowercaseFilter as lower, standardTokenizer } from "../standard";
import { possessiveFilter, STEMMERS } from "../stemmers";
import { stopFilter, stopWordParameters, stopWords, stopWordsOf, wordTest } from "../stop-words";

/** The stages that an analyzer's settings and language decide. */
interface Stages {
  readonly stop: TokenFilter;
  /** Marks the words of `stem_exclusion`, if there are any. */
  readonly keep: TokenFilter[];
  /** The language's stemmer, or the named one. */
  stem(name?: string): TokenFilter;
}

type Recipe = (stages: Stages) => (TokenFilter | TokenFilter[])[];

const plain: Recipe = ({ stop, keep, stem }) => [lower, stop, keep, stem()];

/** For a stage that the real analyzer leaves out when it normalizes a prefix. */
const inTextOnly = (filter: TokenFilter): TokenFilter => ({ ...filter, normalize: undefined });

const ITALIAN_ARTICLES =
  "c l all dall dell nell sull coll pell gl agl dagl degl negl sugl un m t s v d";
const DUTCH_STEMS = ["fiets => fiets", "bromfiets => bromfiets", "ei => eier", "kind => kinder"];

/** Each language's filters, which follow the standard tokenizer. */
const RECIPES: Readonly<Record<string, Recipe>> = {
  arabic: ({ stop, keep, stem }) => [lower, digits, stop, spelling("arabic"), keep, stem()],
  armenian: plain,
  basque: plain,
  bengali: ({ stop, keep, stem }) => [
    lower,
    digits,
    keep,
    spelling("indic"),
    spelling("bengali"),
    stop,
    stem(),
  ],
  brazilian: plain,
  bulgarian: plain,
  catalan: ({ stop, keep, stem }) => [eliding([..."dlmnst"]), lower, stop, keep, stem()],
  cjk: ({ stop }) => [widthFilter, lower, bigramFilter(), stop],
  czech: plain,
  danish: plain,
  dutch: ({ stop, keep, stem }) => [lower, stop, keep, overriding(DUTCH_STEMS), stem()],
  estonian: plain,
  finnish: plain,
  french: ({ stop, keep, stem }) => [
    eliding(FRENCH_ARTICLES),
    lower,
    stop,
    keep,
    stem("light_french"),
  ],
  german: ({ stop, keep, stem }) => [lower, stop, keep, spelling("german"), stem("light_german")],
  greek: ({ stop, stem }) => [lowercaseIn("greek"), stop, stem()],
  hindi: ({ stop, keep, stem }) => [
    lower,
    digits,
    keep,
    spelling("indic"),
    spelling("hindi"),
    stop,
    stem(),
  ],
  hungarian: plain,
  indonesian: plain,
  irish: ({ stop, keep, stem }) => [
    stopFilter([..."hnt"], true),
    eliding([..."dmb"]),
    lowercaseIn("irish"),
    stop,
    keep,
    stem(),
  ],
  italian: ({ stop, keep, stem }) => [
    eliding(ITALIAN_ARTICLES.split(" ")),
    lower,
    stop,
    keep,
    stem("light_italian"),
  ],
  latvian: plain,
  lithuanian: plain,
  norwegian: plain,
  persian: ({ stop, stem }) => [
    lower,
    digits,
    spelling("arabic"),
    spelling("persian"),
    stop,
    conventions().revisesLanguages ? stem() : [],
  ],
  portuguese: ({ stop, keep, stem }) => [lower, stop, keep, stem("light_portuguese")],
  romanian: ({ stop, keep, stem }) => [
    lower,
    stop,
    conventions().revisesLanguages ? spelling("romanian") : [],
    keep,
    stem(),
  ],
  russian: plain,
  serbian: (stages) => [...plain(stages), inTextOnly(spelling("serbian"))],
  sorani: ({ stop, keep, stem }) => [spelling("sorani"), lower, digits, stop, keep, stem()],
  spanish: ({ stop, keep, stem }) => [lower, stop, keep, stem("light_spanish")],
  swedish: plain,
  turkish: ({ stop, keep, stem }) => [apostropheFilter, lowercaseIn("turkish"), stop, keep, stem()],
};

/** In Persian, a zero-width non-joiner parts words. */
const nonJoinerAsSpace: CharFilter = {
  apply: (text) => ({ text: text.replaceAll("\u200c", " "), originalOffset: (offset) => offset }),
};

function languageAnalyzer(language: string, recipe: Recipe): ComponentType<Pipeline> {
  const title = language[0].toUpperCase() + language.slice(1);
  return defineComponent({
    help:
      language === "cjk"
        ? "For Chinese, Japanese and Korean: gives overlapping pairs of characters."
        : `For ${title}: lower-cases, removes stop words, and stems.`,
    parameters: {
      stopwords: optional(
        stopWords,
        "Words to remove: a list, or `_none_`. Default: the language's.",
      ),
      stopwords_path: fileOf("stopwords"),
      stem_exclusion: optional(strings, "Words not to stem.", []),
    },
    create({ stopwords = stopWordsOf(language) ?? [], stem_exclusion: unstemmed }) {
      const filters = recipe({
        stop: stopFilter(stopwords),
        keep: unstemmed.length > 0 ? [keywordMarking(wordTest(unstemmed))] : [],
        stem: (name = language) => (STEMMERS.get(name) as () => TokenFilter)(),
      });
      const { chain } = Pipeline.of(standardTokenizer(), ...filters.flat());
      const charFilters = language === "persian" ? [{ name: "", stage: nonJoinerAsSpace }] : [];
      return new Pipeline({ ...chain, charFilters });
    },
  });
}

const chinese: ComponentType<Pipeline> = defineComponent({
  help: "An old name for `standard` with English stop words.",
  parameters: {},
  create: () => Pipeline.of(standardTokenizer(), lower, stopFilter(stopWordsOf("english") ?? [])),
});

const snowball: ComponentType<Pipeline> = defineComponent({
  help: "Lower-cases, removes stop words, and stems with a Snowball stemmer.",
  parameters: {
    ...stopWordParameters("_none_"),
    stopwords: optional(
      stopWords,
      "Words to remove. Default: those of English, Dutch, German or French.",
    ),
    language: optional(
      kinds.string,
      "The stemmer's language, such as `German`. Default: `English`.",
    ),
    name: optional(kinds.string, "Another name for `language`.", "English"),
  },
  create({ name, language = name, stopwords }, context) {
    const listed = /^(?:English|Dutch|German|French)(?=2?$)/.exec(language)?.[0].toLowerCase();
    return Pipeline.of(
      standardTokenizer(),
      ...(/^(?:English|Porter|Lovins)$/.test(language) ? [possessiveFilter] : []),
      inTextOnly(language === "Turkish" ? lowercaseIn("turkish") : lower),
      stopFilter(stopwords ?? stopWordsOf(listed ?? "") ?? []),
      namedSnowballFilter(language, context),
    );
  },
});

export const LANGUAGE_ANALYZERS: Readonly<Record<string, ComponentType<Pipeline>>> = {
  ...Object.fromEntries(
    Object.entries(RECIPES).map(([name, recipe]) => [name, languageAnalyzer(name, recipe)]),
  ),
  chinese,
  snowball,
};
