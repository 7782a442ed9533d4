export function withoutPossessive(word: string): string {
  const last = word[word.length - 1];
  const isPossessive =
    (last === "s" || last === "S") && word.length > 1 && "'’＇".includes(word[word.length - 2]);
  return isPossessive ? word.slice(0, -2) : word;
}

/** Donna Harman's S stemmer, which removes only plural endings. */
export function minimalStem(word: string): string {
  if (word.length < 3 || !/[^us]s$/.test(word)) return word;
  if (/[^ae]ies$/.test(word)) return `${word.slice(0, -3)}y`;
  return /[iaoe]es$/.test(word) ? word : word.slice(0, -1);
}

const KEEPS_E =
  /(?:sh|can|ob)oes$|(?:cli|ni|qui|ca|avalan|mousta|musta|gana|brio|pasti|panache|attaché)ches$/;

/** OpenSearch's own, which also knows `-xes`, `-ches` and the like. */
export function pluralStem(word: string): string {
  if (word.length < 3 || !/[^us]s$/.test(word)) return word;
  if (/..ies$/.test(word)) return `${word.slice(0, -3)}y`;
  const losesE = /(?:..x|.o|.ss|.sh|.ch)es$/.test(word) && !KEEPS_E.test(word);
  return word.slice(0, losesE ? -2 : -1);
}
