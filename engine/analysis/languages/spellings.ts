// Normalizers for languages whose stemmers are Snowball's.
import { letters, type Rewrite } from "./rules";

const scandinavianVowels = letters("åäæ>a ÅÄÆ>A öø>o ÖØ>O");

export const foldScandinavian: Rewrite = (word) =>
  scandinavianVowels(word.replace(/([aA])[aeoAEO]|([oO])[eoEO]/g, "$1$2"));

const danishVowels = letters("ä>æ Ä>Æ ö>ø Ö>Ø");
const DIGRAPHS: Readonly<Record<string, string>> = { aa: "å", ao: "å", ae: "æ", oe: "ø", oo: "ø" };

export const normalizeScandinavian: Rewrite = (word) =>
  danishVowels(word).replace(/a[aoe]|o[eo]/gi, (pair) => {
    const vowel = DIGRAPHS[pair.toLowerCase()];
    return pair[0] < "a" ? vowel.toUpperCase() : vowel;
  });

/** Cyrillic and accented letters to "bald" Latin. */
export const normalizeSerbian: Rewrite = letters(
  `а>a б>b в>v г>g д>d ђđ>dj е>e жзž>z и>i ј>j к>k л>l љ>lj м>m н>n њ>nj о>o п>p р>r сшš>s т>t
  ћцчčć>c у>u ф>f х>h џ>dz`,
);

export const normalizeRomanian: Rewrite = letters("ş>ș Ş>Ș ţ>ț Ţ>Ț");
