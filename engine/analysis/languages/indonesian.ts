// Fadillah Tala's stemmer, from "A Study of Stemming Effects on Information Retrieval in Bahasa
// Indonesia". No affix is removed from a word of two syllables.

/** A prefix, what takes its place, and the suffixes that cannot go with it. */
type Prefix = readonly [pattern: RegExp, replacement: string, barred: string];

const OUTER: readonly Prefix[] = [
  [/^meny(?=[aeiou])/, "s", "an"],
  [/^(?:me(?:ng|n|m)?|di|ter)/, "", "an"],
  [/^peny(?=[aeiou])/, "s", "kan i"],
  [/^pen(?=[aeiou])/, "t", "kan i"],
  [/^(?:pen[gy]?|pem|ke)/, "", "kan i"],
];

const INNER: readonly Prefix[] = [
  [/^(?:ber|bel(?=ajar$)|be(?=[^aeiou]er))/, "", "i"],
  [/^(?:per|pel(?=ajar$))/, "", ""],
  [/^pe/, "", "kan"],
];

const SUFFIXES = Object.entries({ kan: /kan$/, an: /an$/, i: /(?<!s)i$/ });

export function stem(word: string): string {
  let rest = word;
  let syllables = word.match(/[aeiou]/g)?.length ?? 0;
  const barred = new Set<string>();
  const remove = (affix: RegExp, replacement: string = ""): boolean => {
    if (syllables <= 2 || !affix.test(rest)) return false;
    rest = rest.replace(affix, replacement);
    syllables--;
    return true;
  };
  const removePrefix = (prefixes: readonly Prefix[]): boolean => {
    const prefix = prefixes.find(([pattern, replacement]) => remove(pattern, replacement));
    for (const suffix of prefix?.[2].split(" ") ?? []) barred.add(suffix);
    return prefix !== undefined;
  };
  const removeSuffix = (): boolean =>
    SUFFIXES.some(([name, pattern]) => !barred.has(name) && remove(pattern));

  remove(/(?:kah|lah|pun)$/);
  remove(/(?:ku|mu|nya)$/);
  if (!removePrefix(OUTER)) {
    removePrefix(INNER);
    removeSuffix();
  } else if (removeSuffix()) removePrefix(INNER);
  return rest;
}
