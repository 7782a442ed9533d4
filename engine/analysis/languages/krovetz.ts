// Robert Krovetz's stemmer, from "Viewing Morphology as an Inference Process". It removes an ending
// where what remains is in a lexicon, so that its stems are words.
import LEXICON from "./krovetz-lexicon.json";

/** Each word's stem, which for most is the word itself. */
const stems = new Map(
  LEXICON.split(" ").map((entry) => {
    const [word, stem = word] = entry.split(">");
    return [word, stem];
  }),
);

/** Words that are not the stem of their form in `-ed` or `-ing`: `caned` is, `planed` is not. */
const UNLIKELY_VERBS = new Set(
  `aide bathe caste cute dame dime doge done dune envelope gage grille grippe lobe mane mare nape
  node pane pate plane pope programme quite ripe rote rune sage severe shoppe sine slime snipe steppe
  suite swinge tare tine tope tripe twine`.split(/\s+/),
);

/** What a rule makes of a word. `isFinal` if it looked that up and found it. */
interface Outcome {
  readonly word: string;
  readonly isFinal: boolean;
}

/** Takes what precedes the ending, and the whole word. */
type Rule = (base: string, word: string) => Outcome;

type Candidate = string | false;

/** The first candidate in the lexicon, or else `fallback`, which later rules may shorten. */
function first(candidates: readonly Candidate[], fallback: string): Outcome {
  const found = candidates.find((each) => each && stems.has(each));
  return { word: found || fallback, isFinal: Boolean(found) };
}

const always = (word: string): Outcome => first([word], word);

function isConsonant(word: string, at: number): boolean {
  if (word[at] === "y") return at === 0 || !isConsonant(word, at - 1);
  return !"aeiou".includes(word[at]);
}

const hasVowel = (word: string): boolean => [...word].some((_, at) => !isConsonant(word, at));

function undoubled(base: string): Candidate {
  return base.at(-1) === base.at(-2) && isConsonant(base, base.length - 1) && base.slice(0, -1);
}

function swapped(base: string, ending: string, replacement: string): Candidate {
  return base.endsWith(ending) && base.slice(0, -ending.length) + replacement;
}

function verb(base: string, word: string, fallback: string): Outcome {
  if (!hasVowel(base)) return first([], word);
  const single = undoubled(base);
  return first(
    [!UNLIKELY_VERBS.has(`${base}e`) && `${base}e`, base, single],
    single ? base : fallback,
  );
}

function endsInCluster(base: string): boolean {
  return base.length > 1 && [1, 2].every((back) => isConsonant(base, base.length - back));
}

/** In order. Of each group, only the first ending that fits is tried. */
const RULES: readonly (readonly [RegExp, Rule])[][] = [
  [
    [/ies$/, (base) => first([`${base}ie`, `${base}y`], `${base}y`)],
    [/(?<=^.|ss)es$/, (base) => first([base, `${base}e`], `${base}e`)],
    [/es$/, (base) => first([`${base}e`, base], `${base}e`)],
    [/(?<=...)(?<!s|.ou)s$/, always],
  ],
  [
    [/(?<=..)ied$/, (base) => first([`${base}ie`, `${base}y`], `${base}y`)],
    [/(?<=...)ed$/, (base, word) => verb(base, word, base.startsWith("un") ? word : `${base}e`)],
  ],
  [[/(?<=...)ing$/, (base, word) => verb(base, word, endsInCluster(base) ? base : `${base}e`)]],
  [
    [
      /ity$/,
      (base, word) => {
        const usual = swapped(base, "il", "le") || swapped(base, "iv", "ive");
        return first([base, `${base}e`, usual || (!base.endsWith("al") && word)], usual || base);
      },
    ],
  ],
  [[/ness$/, (base) => always(swapped(base, "i", "y") || base)]],
  [
    [/ization$/, (base) => always(`${base}ize`)],
    [
      /ion$/,
      (base, word) => {
        const forms = [
          swapped(base, "it", "e"),
          ...["ate", "e", ""].map((ending) => base.length > 2 && swapped(base, "at", ending)),
          swapped(base, "icat", "y"),
        ];
        return first([...forms, `${base}e`, base], word);
      },
    ],
  ],
  [
    [/izer$/, (base) => always(`${base}ize`)],
    [
      /[eo]r$/,
      (base, word) => {
        const respelt = [undoubled(base), swapped(base, "i", "y"), swapped(base, "e", "")];
        return first([...respelt, word.slice(0, -1), base, `${base}e`], word);
      },
    ],
  ],
  [
    [/(?<=ab)ly$/, (base) => first([`${base}le`, base], `${base}le`)],
    [/ly$/, (base) => first([`${base}le`, base, swapped(base, "i", "y")], base)],
  ],
  [
    [
      /(?<=..)al$/,
      (base, word) => {
        const forms = [base, undoubled(base), `${base}e`, `${base}um`];
        if (!base.endsWith("ic")) return first([...forms, swapped(base, "i", "")], word);
        return first([...forms, swapped(base, "ic", ""), swapped(base, "ic", "y")], base);
      },
    ],
  ],
  [
    [
      /ive$/,
      (base, word) =>
        first(
          [base, `${base}e`, swapped(base, "at", "e"), swapped(base, "at", ""), `${base}ion`],
          word,
        ),
    ],
  ],
  [[/ize$/, (base, word) => first([base, undoubled(base), `${base}e`], word)]],
  [[/ment$/, (base, word) => first([base], word)]],
  [[/[ai]ble$/, (base, word) => first([base, undoubled(base), `${base}e`, `${base}ate`], word)]],
  [[/ism$/, always]],
  [[/ic$/, (base, word) => first([`${base}ical`, `${base}y`, `${base}e`, base], word)]],
  [[/(?<=[ae])ncy$/, (base) => first([`${base}nt`, `${base}nce`], `${base}nce`)]],
  [[/[ae]nce$/, (base, word) => first([`${base}e`, base], word)]],
];

export function stem(original: string): string {
  if (!/^[a-z]{3,49}$/.test(original)) return original;
  const known = stems.get(original);
  if (known) return known;
  let word = original;
  for (const group of RULES) {
    const [ending, rule] = group.find(([pattern]) => word.search(pattern) > 0) ?? [];
    if (!ending || !rule) continue;
    const outcome = rule(word.replace(ending, ""), word);
    if (outcome.isFinal) return stems.get(outcome.word) as string;
    word = outcome.word;
  }
  return word;
}
