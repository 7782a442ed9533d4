// Linda Freienthal's stemmer, as the Snowball project describes it.
import IRREGULAR_VERBS from "./estonian-verbs.json";
import { type Choice, steps } from "./rules";

const verbs = new Map(Object.entries(IRREGULAR_VERBS));

const LONG = /(aa|ee|ii|oo|uu|ää|öö|üü|õõ)$/;
const VOWEL = /[aeiouõäöü]$/;
const SHORT_OR_LONG = /([aeiou]|ää|öö|üü|õõ)$/;

/** Takes what precedes an ending, and gives the stem if the ending is to go. */
type Action = (base: string) => string | undefined;

const remove: Action = (base) => base;
const to =
  (replacement: string): Action =>
  (base) =>
    base + replacement;
const after =
  (pattern: RegExp): Action =>
  (base) =>
    pattern.test(base) ? base : undefined;

/** Acts on the longest ending that lies after the first syllable. */
function longest(actions: Readonly<Record<string, Action>>): Choice {
  const endings = Object.entries(actions)
    .flatMap(([each, action]) => each.split(" ").map((text) => ({ text, action })))
    .sort((a, b) => b.text.length - a.text.length);
  return (word) => {
    const region = /[aeiouõäöü][^aeiouõäöü](.*)/.exec(word)?.[1] ?? "";
    const found = endings.find(({ text }) => region.endsWith(text));
    return found?.action(word.slice(0, -found.text.length));
  };
}

const emphasis = longest({
  gi: (base) => (LONG.test(base) ? undefined : after(/...[cjlmnqrvwxaeiouõäöü]$/)(base)),
  ki: after(/...[kptgbdshfšzž]$/),
});

const verb = longest({
  "nuksin nuksime nuksid nuksite ksin ksid ksime ksite mata takse dakse taks daks sime site sin":
    remove,
  akse: to("a"),
  "me da n b": after(VOWEL),
});

function withoutTe(base: string): string {
  if (base.endsWith("t")) return `${base}te`;
  if (base.length < 4) return `${base}t`;
  if (/(mis|las|lis)$/.test(base)) return `${base}e`;
  return base;
}

const noun = steps(
  longest({
    "lasse last lane lasi": to("lase"),
    "misse mist mine misi": to("mise"),
    "lisse list line lisi": to("lise"),
  }),
  longest({ "sse st le lt ga ks ta s l t": after(SHORT_OR_LONG) }),
  longest({
    "ikkude ikke ike": to("iku"),
    sid: (base) => (LONG.test(base) ? undefined : base),
    te: withoutTe,
    "de d": after(SHORT_OR_LONG),
  }),
  longest({ "mai m": after(/[aeiou]$/), ma: remove }),
  longest({ i: after(/[aeiou]$/) }),
  longest({ "nu tu du va": remove }),
);

const regular = steps(
  emphasis,
  (word) => verb(word) ?? noun(word),
  "0 (?<=[aeiouõäöü].*)([kpt])\\1([aeiouõäöü])>$1$2",
);

export function stem(word: string): string {
  return verbs.get(word) ?? regular(word);
}
