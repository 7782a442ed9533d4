// What the rule-based stemmers and normalizers are written in.

export type Rewrite = (word: string) => string;

/** Gives `undefined` if none of its rules fits the word. */
export type Choice = (word: string) => string | undefined;

/**
 * Rules with semicolons between, of which the first that fits is used. `5 ies>y es` is for words of
 * more than 5 characters: it turns `ies` into `y`, or else removes `es`. An ending is a regular
 * expression, and what replaces it may name a group.
 */
export function choice(rules: string): Choice {
  const endings = rules.split(";").flatMap((rule) => {
    const [length, ...each] = rule.trim().split(/\s+/);
    return each.map((text) => {
      const [ending, replacement = ""] = text.split(">");
      return { length: Number(length), pattern: new RegExp(`${ending}$`, "u"), replacement };
    });
  });
  return (word) => {
    const rule = endings.find(({ length, pattern }) => word.length > length && pattern.test(word));
    return rule && word.replace(rule.pattern, rule.replacement);
  };
}

/** Each step in turn. A string holds the rules of a `choice`. */
export function steps(...all: readonly (string | Choice)[]): Rewrite {
  const each = all.map((step) => (typeof step === "string" ? choice(step) : step));
  return (word) => each.reduce((stem: string, step) => step(stem) ?? stem, word);
}

/** Leaves a word alone unless it has more than `length` characters. */
export function above(length: number, ...all: readonly (string | Choice)[]): Rewrite {
  const rewrite = steps(...all);
  return (word) => (word.length > length ? rewrite(word) : word);
}

/** `àá>a ß>ss ʼ>` replaces each character before an arrow by what follows it. */
export function letters(rules: string): Rewrite {
  const replacements = new Map(
    rules.split(/\s+/).flatMap((rule) => {
      const [from, to] = rule.split(">");
      return Array.from(from, (letter) => [letter, to] as const);
    }),
  );
  const pattern = new RegExp([...replacements.keys()].join("|"), "gu");
  return (word) => word.replace(pattern, (letter) => replacements.get(letter) as string);
}

export function replacing(pattern: RegExp, replacement: string): Rewrite {
  return (word) => word.replace(pattern, replacement);
}
