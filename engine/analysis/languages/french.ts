// Jacques Savoy's light and minimal stemmers.
import { above, choice, letters, replacing, type Rewrite, steps } from "./rules";

const singular = steps("5 (?<!e)aux>al x", "3 x", "3 s");
const adverb = choice("9 issement>ir; 8 issant>ir; 6 ivement>if ement>e");
const agent = choice(`11 ficatrice>fier; 10 ficateur>fier; 9 catrice>quer; 8 cateur>quer atrice>er;
  7 ateur>er`);
const masculine = steps("6 trice>teur");
const adjective = choice(`5 ième; 7 teuse>ter; 6 teur>ter; 5 euse>eu; 8 ère>er; 7 ive>if;
  4 ([fm])olle>$1ou; 9 nnelle>n nnel>n`);
const noun = steps(
  "4 ète>et",
  "8 ique",
  "8 esse>e; 7 inage>in; 12 ualisation>uel; 9 isation isateur; 8 ation ition",
);
const tidy = steps(
  above(4, letters("àáâ>a ô>o èéê>e ùû>u î>i ç>c"), replacing(/(\p{L})\1+/gu, "$1")),
  "4 ie",
  above(4, "0 r", "0 e", "0 e", "0 (\\p{L})\\1>$1"),
);

export const light: Rewrite = steps(
  singular,
  (word) => adverb(word) ?? agent(word) ?? adjective(masculine(word)) ?? noun(masculine(word)),
  tidy,
);

const pluralInX = choice("0 aux>al x");
const inflection = steps("0 s", "0 r", "0 e", "0 é", "0 (\\p{L})\\1>$1");

export const minimal: Rewrite = above(5, (word) => pluralInX(word) ?? inflection(word));
