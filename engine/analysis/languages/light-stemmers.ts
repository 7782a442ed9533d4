// Jacques Savoy's light stemmers, and those modelled on them. Each is a few lines, so they share
// one download.
import { above, choice, letters, replacing, type Rewrite, steps } from "./rules";

const plainVowels = letters("àáâä>a òóôö>o èéêë>e ùúûü>u ìíîï>i");

export const spanish: Rewrite = above(4, plainVowels, "0 eses>es ces>z [oae]s?");
export const italian: Rewrite = above(5, plainVowels, "0 [ih]?[ei] i?[ao]");

export const russian: Rewrite = steps(
  `6 иями оями; 5 иям иях оях ями оям оьв ами его ему ери ими ого ому ыми оев;
  4 ая яя ях юю ах ею их ия ию ьв ою ую ям ых ея ам ем ей ём ев ий им ое ой ом ов ые ый ым ми;
  3 [аеиоуйыяь]`,
  "3 [ьи] нн>н",
);

export const swedish: Rewrite = steps(
  "4 s",
  "7 elser heten; 6 arne erna ande else aste orna aren; 5 are ast het; 4 [aeo]r en [ae]t te; 3 [taen]",
);

export const bokmaal: Rewrite = steps(
  "4 s",
  "7 hete[rn]; 5 dom het; 7 else[rn]; 6 ende else este eren; 5 ere est ene; 4 e[rnt] st te; 3 [aen]",
);
export const nynorsk: Rewrite = steps(
  "4 s",
  `7 heita; 8 heiter leiken leikar; 5 dom; 6 heit semd leik; 7 else[rn]; 6 ande else aste aren;
  5 are ast [ea]ne; 4 e[rnt] ar te; 3 [aen]`,
);
export const minimalBokmaal: Rewrite = steps("4 s", "5 ene; 4 e[rnt]; 3 [ae]");
export const minimalNynorsk: Rewrite = steps("4 s", "5 [ea]ne; 4 e[rnt] ar; 3 [ae]");

const clitic = choice("8 kin ko");

function withoutClitics(word: string): string {
  let stem = word;
  for (let next = clitic(stem); next !== undefined; next = clitic(stem)) stem = next;
  return stem;
}

export const finnish: Rewrite = above(
  3,
  letters("äå>a ö>o"),
  withoutClitics,
  "11 dellinen dellisuus",
  "5 lla tse sti ni aa>a",
  `8 nnen>s ntena>s tten eiden; 6 neen niin seen teen inen h[aeiouy]n den>s ksen>s ssa sta lla lta
  tta ksi lle; 5 na ne nei; 4 ja ta a [aeiouy]?n`,
  "5 hde>ksi",
  "4 ei at; 3 [tsjeai]",
  "8 [eou]",
  "4 i",
  above(4, replacing(/([kpt])\1+/g, "$1")),
);

const [VOWEL, CONSONANT] = ["(?<=[aeiouy])", "(?<![aeiouy])"];

export const hungarian: Rewrite = steps(
  letters("á>a ëé>e í>i óőõö>o úűũûü>u"),
  `6 kent; 5 n[ae]k v[ae]l ert rol b[ae]n bol n[ae]l h[oe]z tol ([^aeiouy])\\1[ae]l>$1;
  4 [aeo]t [vrb][ae] ul ig ${CONSONANT}[oe]n ([^aeiouy])\\1[ae]>$1 [tn]`,
  `6 ${CONSONANT}(?:[ao]tok|etek) it[eo]k; 5 ${CONSONANT}(?:unk|t[oe]k) ${VOWEL}juk ink;
  4 ${CONSONANT}(?:[aeo][md]|uk) ${VOWEL}(?:nk|j[ae]) i[mdk]; 3 ${CONSONANT}[ae] ${VOWEL}[md] i`,
  "4 [aoe]k; 3 k",
  "3 [aeio]",
);
