import { lowerCase } from "../../strings/letter-case";
import { above, letters, type Rewrite, steps } from "./rules";

/** Jacques Savoy's light stemmer. */
export const light: Rewrite = above(
  3,
  "4 (?<=[rslz])es; 3 ns>m; 4 [eé]is>el ais>al óis>ol is>il; 3 [õã]es>ão; 6 mente; 3 s",
  "7 (inh|iac|eir)a>$1o; 6 (os|ic|id|ad|iv|am)a>$1o ona>ão ora>or esa>ês na>no",
  "4 [eao]",
  letters("àáâäã>a òóôöõ>o èéêë>e ùúûü>u ìíîï>i ç>c"),
);

const SINGULARS = new Set(
  `aliás pires lápis cais mais mas menos férias fezes pêsames crúcis gás atrás moisés através convés
  ês país após ambas ambos messias depois`.split(/\s+/),
);

const singular = steps(
  `2 ns>m; 5 ões>ão; 3 (?<!^m)ães>ão ais>al; 4 [ée]is>el óis>ol; 3 (?<!^(?:biquín|po|do|le))is>il;
  5 les>l (?<!^árvo)res>r; 2 s`,
);

/** The plural step of Orengo and Huyck's RSLP. */
export const minimal: Rewrite = (word) => (SINGULARS.has(word) ? word : singular(word));

const unaccented = letters("áâã>a éê>e í>i óôõ>o úü>u ç>c ñ>n");

/** An ending, the region that it must lie in, and what takes its place. */
const DERIVATIONS = `uciones:2:u imentos:2 amentos:2 adores:2 adoras:2 logias:2:logias encias:2:ente
  amente:1 idades:2 acoes:2 imento:2 amento:2 adora:2 ismos:2 istas:2 logia:2:log ucion:2:u
  encia:2:ente mente:2 idade:2 acao:2 ezas:2 icos:2 icas:2 ismo:2 avel:2 ivel:2 ista:2 osos:2 osas:2
  ador:2 ivas:2 ivos:2 iras:0:ir eza:2 ico:2 ica:2 oso:2 osa:2 iva:2 ivo:2 ira:0:ir`
  .split(/\s+/)
  .map((rule) => rule.split(":"));

const VERB_ENDINGS = `issemos essemos assemos ariamos eriamos iriamos iremos eremos aremos avamos
  iramos eramos aramos asseis esseis isseis arieis erieis irieis irmos iamos armos ermos areis ereis
  ireis asses esses isses astes assem essem issem ardes erdes irdes ariam eriam iriam arias erias
  irias estes istes aveis aria eria iria asse esse isse aste este iste arei erei irei aram eram iram
  avam arem erem irem ando endo indo arao erao irao adas idas aras eras iras avas ares eres ires
  ados idos amos emos imos ieis ada ida ara era iam ado ido ias ais eis ear ia ei am em ar
  er ir as es is eu iu ou`.split(/\s+/);

/** What follows the first consonant after a vowel. */
function region(word: string): string {
  return /[aeiou][^aeiou](.+)/.exec(word)?.[1] ?? "";
}

function verbRegion(word: string): string {
  const found = /^.[^aeiou]+[aeiou](.+)|^[aeiou]{2,}[^aeiou](.+)/.exec(word);
  return found ? (found[1] ?? found[2]) : word.slice(3);
}

/** A variant of Snowball's Portuguese stemmer, for words without accents. */
export function brazilian(original: string): string {
  const word = unaccented(lowerCase(original))
    .replace(/^["'\-,;.?!](?=.)/, "")
    .replace(/(?<=.)["'\-,;.?!]$/, "");
  if (word.length <= 2 || word.length >= 30) return original;
  if (!/^\p{L}+$/u.test(word)) return word;
  const regions = [verbRegion(word), region(word), region(region(word))];
  const [verb] = regions;
  const without = (text: string, ending: string): string =>
    text.endsWith(ending) ? text.slice(0, text.length - ending.length) : text;
  const inVerb = (ending: string): boolean => verb.endsWith(ending);

  const derivation = DERIVATIONS.find(
    ([ending, at]) => regions[+at].endsWith(ending) && (at !== "0" || word.endsWith(`e${ending}`)),
  );
  const ending = derivation?.[0] ?? VERB_ENDINGS.find(inVerb);
  // The real stemmer takes `ira` as a verb's ending, and yet leaves it.
  if (!ending && inVerb("ira")) return word;
  let stem = without(word, ending ?? ["os", "a", "i", "o"].find(inVerb) ?? "");
  stem += derivation?.[2] ?? "";
  if (ending && inVerb("ci")) stem = without(stem, "i");
  if (!inVerb("e")) return stem;
  return without(without(stem, "e"), inVerb("gue") ? "u" : inVerb("cie") ? "i" : "");
}
