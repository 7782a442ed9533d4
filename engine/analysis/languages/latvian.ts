import { choice, steps } from "./rules";

/** Each with the number of vowels that a word must exceed. */
const ENDINGS = Object.entries({
  3: "ajiem ajai",
  2: "ajam ajām ajos ajās iem ajā ais ai ei",
  1: "ām am ēm īm im um us as ās es os ij īs ēs is ie u a i e ā ē ī ū o",
  0: "s š",
})
  .flatMap(([vowels, endings]) => endings.split(" ").map((text) => ({ text, vowels: +vowels })))
  .sort((a, b) => b.text.length - a.text.length);

const SOFTENING = new Set(["iem", "us", "os", "u", "a", "i"]);
const hardenedBeforeU = choice("0 kš>kst ņņ>nn");
const hardened = steps("0 ([pbmv])j>$1 šņ>sn žņ>zn šļ>sl žļ>zl ļņ>ln ļļ>ll č>c ļ>l ņ>n");

/** A light form of Kārlis Krēsliņš's stemmer, for nouns and adjectives. */
export function stem(word: string): string {
  const count = word.match(/[aeiouāēīū]/g)?.length ?? 0;
  const ending = ENDINGS.find(
    ({ text, vowels }) => count > vowels && word.length >= text.length + 3 && word.endsWith(text),
  )?.text;
  if (!ending) return word;
  const rest = word.slice(0, -ending.length);
  if (!SOFTENING.has(ending)) return rest;
  return (ending[0] === "u" ? hardenedBeforeU(rest) : undefined) ?? hardened(rest);
}
