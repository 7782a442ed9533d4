import COMPOSITIONS from "./indic-compositions.json";
import { letters, replacing, type Rewrite, steps } from "./rules";

const composed = new Map(Object.entries(COMPOSITIONS));
const sequences = new RegExp(
  [...composed.keys()].sort((a, b) => b.length - a.length).join("|"),
  "g",
);

/** Writes as one character each sequence that Unicode says should be one. */
export const normalizeIndic: Rewrite = (word) =>
  word.replace(sequences, (sequence) => composed.get(sequence) as string);

/** Removes the longest ending that leaves two characters. */
function withoutLongest(endings: string): Rewrite {
  const sorted = endings.split(/\s+/).sort((a, b) => b.length - a.length);
  return (word) => {
    const ending = sorted.find((each) => word.length > each.length + 1 && word.endsWith(each));
    return ending ? word.slice(0, -ending.length) : word;
  };
}

/** Pingali, Jagarlamudi and Varma's spelling rules: no long vowels, nuktas or viramas. */
export const normalizeHindi: Rewrite = steps(
  replacing(/न्/g, "ं"),
  letters(`\u0901>\u0902 \u093c\u200c\u200d\u094d> \u0929>न \u0931>र \u0934>ळ \u0958>क \u0959>ख
    \u095a>ग \u095b>ज \u095c>ड \u095d>ढ \u095e>फ \u095f>य \u0945\u0946\u0948>\u0947
    \u0949\u094a\u094c>\u094b ऍऎऐ>ए ऑऒऔ>ओ ॲआ>अ ई>इ ऊ>उ ॠ>ऋ ॡ>ऌ \u0940>\u093f \u0942>\u0941
    \u0944>\u0943 \u0963>\u0962`),
);

/** Ramanathan and Rao's "A Lightweight Stemmer for Hindi". */
export const stemHindi: Rewrite = withoutLongest(`ाएंगी ाएंगे ाऊंगी ाऊंगा ाइयाँ ाइयों ाइयां ाएगी ाएगा ाओगी
  ाओगे एंगी ेंगी एंगे ेंगे ूंगी ूंगा ातीं नाओं नाएं ताओं ताएं ियाँ ियों ियां ाकर ाइए ाईं ाया ेगी ेगा ोगी ोगे ाने
  ाना ाते ाती ाता तीं ाओं ाएं ुओं ुएं ुआं कर ाओ िए ाई ाए ने नी ना ते ीं ती ता ाँ ां ों ें ो े ू ु ी ि ा`);

const bengaliLetters = letters("\u09c0>\u09bf \u09c2>\u09c1 ঙ>\u0982 শষ>স ণ>ন \u09dc\u09dd>র ৎ>ত");

/** UzZaman and Khan's phonetic encoding. */
export const normalizeBengali: Rewrite = steps(
  replacing(/\u0981/g, ""),
  replacing(/^ক\u09cd\u09bf/, "খ"),
  replacing(/ক\u09cd\u09bf/g, "কখ"),
  // After a virama, `ব` is silent at the start of a word or in a cluster, and elsewhere doubles.
  replacing(/(?<=^.|..\u09cd.)\u09cdব/g, ""),
  replacing(/(.)\u09cdব/g, "$1$1"),
  replacing(/(?<=^.)\u09cdয\u09be?/, "\u09c7"),
  replacing(/\u09cdয/g, ""),
  "3 \u0983; 0 \u0983>হ",
  (word) => bengaliLetters(word).replace(/\u0983/g, (_, at: number) => word[at + 1] ?? ""),
);

/** After Sarkar and Bandyopadhyay's stemmer. */
export const stemBengali: Rewrite =
  withoutLongest(`ি\u09dfাছিলাম িতেছিলাম িতেছিলেন ইতেছিলেন ি\u09dfাছিলেন
  ই\u09dfাছিলেন িতেছিলি িতেছিলে ি\u09dfাছিলা ি\u09dfাছিলে িতেছিলা ি\u09dfাছিলি \u09dfেদেরকে িতেছিস িতেছেন ি\u09dfাছিস ি\u09dfাছেন েছিলাম েছিলেন
  েদেরকে িতেছি িতেছা িতেছে ছিলাম ছিলেন ি\u09dfাছি ি\u09dfাছা ি\u09dfাছে েছিলে েছিলা \u09dfেদের দেরকে িলাম িলেন িতাম িতেন িবেন ছিলি
  ছিলে ছিলা তেছে িতেছ খানা খানি গুলো গুলি \u09dfেরা েদের লাম িলি ইলি িলে ইলে লেন িলা ইলা তাম িতি ইতি িতে ইতে তেন িতা
  িবা ইবা িবি ইবি বেন িবে ইবে ছেন \u09dfোন \u09dfের েরা দের িস েন লি লে লা তি তে তা বি বে বা ছি ছা ছে ুন ুক টা টি নি ের
  তে রা কে ি ী া ো ে ব ত`);
