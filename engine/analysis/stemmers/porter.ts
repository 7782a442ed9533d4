// Martin Porter's 1980 algorithm, with the two changes that his own programs make to it.

type Suffixes = readonly (readonly [suffix: string, replacement: string])[];

function suffixes(rules: string): Suffixes {
  return rules.split(/\s+/).map((rule) => [rule.split(">")[0], rule.split(">")[1] ?? ""]);
}

const DOUBLE_SUFFIXES = suffixes(`ational>ate tional>tion enci>ence anci>ance izer>ize bli>ble
  alli>al entli>ent eli>e ousli>ous ization>ize ation>ate ator>ate alism>al iveness>ive fulness>ful
  ousness>ous aliti>al iviti>ive biliti>ble logi>log`);
const LIGHT_SUFFIXES = suffixes("icate>ic ative alize>al iciti>ic ical>ic ful ness");
const LAST_SUFFIXES = suffixes(`al ance ence er ic able ible ant ement ment ent ion ou ism ate iti
  ous ive ize`);

/** A `c` for each consonant and a `v` for each vowel. A `y` after a consonant is a vowel. */
function shapeOf(word: string): string {
  let shape = "";
  for (let at = 0, isVowel = true; at < word.length; at++) {
    isVowel = word[at] === "y" ? !isVowel : "aeiou".includes(word[at]);
    shape += isVowel ? "v" : "c";
  }
  return shape;
}

/** How many times a consonant follows a vowel. */
function measure(stem: string): number {
  return shapeOf(stem).split("vc").length - 1;
}

function endsInShortSyllable(stem: string): boolean {
  return shapeOf(stem).endsWith("cvc") && !/[wxy]$/.test(stem);
}

function endsInDoubleConsonant(stem: string): boolean {
  return stem.length > 1 && stem.at(-1) === stem.at(-2) && shapeOf(stem).endsWith("c");
}

function withoutPlural(word: string): string {
  if (word.endsWith("sses") || word.endsWith("ies")) return word.slice(0, -2);
  return word.endsWith("s") && !word.endsWith("ss") ? word.slice(0, -1) : word;
}

function withoutTense(word: string): string {
  if (word.endsWith("eed")) return measure(word.slice(0, -3)) > 0 ? word.slice(0, -1) : word;
  const stem = word.replace(/(ed|ing)$/, "");
  if (stem === word || !shapeOf(stem).includes("v")) return word;
  if (/(at|bl|iz)$/.test(stem)) return `${stem}e`;
  if (endsInDoubleConsonant(stem)) return /[lsz]$/.test(stem) ? stem : stem.slice(0, -1);
  return measure(stem) === 1 && endsInShortSyllable(stem) ? `${stem}e` : stem;
}

/** Only the first suffix that fits is tried. */
function replaceSuffix(word: string, rules: Suffixes, leastMeasure: number): string {
  const rule = rules.find(([suffix]) => word.endsWith(suffix));
  if (!rule || (rule[0] === "ion" && !/[st]ion$/.test(word))) return word;
  const stem = word.slice(0, -rule[0].length);
  return measure(stem) >= leastMeasure ? stem + rule[1] : word;
}

function tidyEnd(word: string): string {
  const size = measure(word);
  const stem = word.slice(0, -1);
  const dropsE = word.endsWith("e") && (size > 1 || (size === 1 && !endsInShortSyllable(stem)));
  const rest = dropsE ? stem : word;
  return size > 1 && rest.endsWith("ll") ? rest.slice(0, -1) : rest;
}

export function porterStem(original: string): string {
  if (original.length <= 2) return original;
  let word = withoutTense(withoutPlural(original));
  if (word.endsWith("y") && shapeOf(word.slice(0, -1)).includes("v"))
    word = `${word.slice(0, -1)}i`;
  word = replaceSuffix(word, DOUBLE_SUFFIXES, 1);
  word = replaceSuffix(word, LIGHT_SUFFIXES, 1);
  return tidyEnd(replaceSuffix(word, LAST_SUFFIXES, 2));
}
