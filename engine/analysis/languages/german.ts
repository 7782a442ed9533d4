import { lowerCase } from "../../strings/letter-case";
import { above, letters, replacing, type Rewrite, steps } from "./rules";

/** Jacques Savoy's light and minimal stemmers. */
export const light: Rewrite = steps(
  letters("äàáâ>a öòóô>o ïìíî>i üùúû>u"),
  "5 ern; 4 e[mnrs]; 3 e (?<=[bdfghklmnt])s",
  "5 est; 4 e[rn] (?<=[bdfghklmnt])st",
);

export const minimal: Rewrite = above(4, letters("ä>a ö>o ü>u"), "6 nen; 5 e[nsr] se; 0 [nesr]");

const withoutUmlauts = letters("ä>a ö>o ü>u ß>ss");

/** `ue` stands for `ü` except after a vowel or `q`. */
export const normalize: Rewrite = steps(
  replacing(/(?<=[ao]|(?<![aeiouyqäöü])u)e/g, ""),
  withoutUmlauts,
);

/** Groups of letters that count as one. An asterisk repeats the letter before it. */
const SOUNDS = new Map(Object.entries({ sch: "$", ch: "§", ei: "%", ie: "&", ig: "#", st: "!" }));
const SPELLINGS = new Map(Array.from(SOUNDS, ([spelling, sound]) => [sound, spelling]));

function asSounds(word: string): string {
  let sounds = "";
  for (let rest = word; rest;) {
    if (rest[0] === sounds.at(-1)) [sounds, rest] = [`${sounds}*`, rest.slice(1)];
    else if (rest[0] === "ß") [sounds, rest] = [`${sounds}s`, `s${rest.slice(1)}`];
    else {
      const [spelling] = /^(?:sch|ch|ei|ie|ig|st|.)/.exec(rest) as RegExpExecArray;
      sounds += SOUNDS.get(spelling) ?? withoutUmlauts(spelling);
      rest = rest.slice(spelling.length);
    }
  }
  return sounds;
}

function withoutEndings(sounds: string, hiddenLetters: number): string {
  let stem = sounds;
  while (stem.length > 3) {
    const length = stem.length + hiddenLetters;
    if ((length > 5 && stem.endsWith("nd")) || (length > 4 && /e[mr]$/.test(stem))) {
      stem = stem.slice(0, -2);
    } else if (/[esnt]$/.test(stem)) stem = stem.slice(0, -1);
    else break;
  }
  return stem;
}

/** Jörg Caumanns's stemmer, from "A Fast and Simple Stemming Algorithm for German Words". */
export function caumanns(original: string): string {
  const word = lowerCase(original);
  if (!/^\p{L}+$/u.test(word)) return word;
  const sounds = asSounds(word);
  const hiddenLetters = word.length - sounds.length + 2 * (word.split("ß").length - 1);
  let stem = withoutEndings(sounds, hiddenLetters);
  if (/.erin\*$/.test(stem)) stem = withoutEndings(stem.slice(0, -1), hiddenLetters);
  const spelt = stem
    .replace(/z$/, "x")
    .replace(/(.)\*/g, "$1$1")
    .replace(/[$§%&#!]/g, (sound) => SPELLINGS.get(sound) as string);
  return spelt.length > 4 ? spelt.replace("gege", "ge") : spelt;
}
