import { unsupported } from "../../errors";

export type CharacterSet = (code: number) => boolean;

/** The characters that fit a JavaScript character class, given without its brackets. */
export function characterSet(members: string): CharacterSet {
  const pattern = new RegExp(`[${members}]`, "u");
  return withAsciiTable((code) => pattern.test(String.fromCodePoint(code)));
}

export function withAsciiTable(set: CharacterSet): CharacterSet {
  const ascii = Uint8Array.from({ length: 128 }, (_, code) => Number(set(code)));
  return (code) => (code < 128 ? ascii[code] === 1 : set(code));
}

/** For a set that is slow to ask. Answers are kept in pages of 256 code points, made on demand. */
export function withMemory(set: CharacterSet): CharacterSet {
  const pages: Int8Array[] = [];
  return (code) =>
    ((pages[code >> 8] ??= new Int8Array(256))[code & 255] ||= set(code) ? 1 : -1) > 0;
}

/** Java's `Character.isWhitespace`, which leaves out the spaces that do not break. */
export const WHITESPACE: string =
  "\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";

const WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\u200c\\u200d";

/** Each class for ASCII, and then under the flag UNICODE_CHARACTER_CLASS. */
const NAMED = new Map<string, readonly string[]>(
  Object.entries({
    d: ["0-9", "\\p{Nd}"],
    s: ["\\t-\\r ", "\\p{White_Space}"],
    w: ["\\w", WORD],
    h: ["\\t\\u180e\\p{Zs}"],
    v: ["\\n-\\r\\x85\\u2028\\u2029"],
  }),
);

const PROPERTIES = new Map<string, readonly string[]>(
  Object.entries({
    Lower: ["a-z", "\\p{Lowercase}"],
    Upper: ["A-Z", "\\p{Uppercase}"],
    Alpha: ["a-zA-Z", "\\p{Alphabetic}"],
    Digit: ["0-9", "\\p{Nd}"],
    Alnum: ["a-zA-Z0-9", "\\p{Alphabetic}\\p{Nd}"],
    Punct: ["!-/:-@\\[-`{-~", "\\p{P}"],
    Space: ["\\t-\\r ", "\\p{White_Space}"],
    Blank: ["\\t ", "\\t\\p{Zs}"],
    Cntrl: ["\\0-\\x1f\\x7f", "\\p{Cc}"],
    XDigit: ["0-9a-fA-F", "\\p{Nd}\\p{Hex_Digit}"],
    ASCII: ["\\0-\\x7f"],
    IsAlphabetic: ["\\p{Alphabetic}"],
    IsLetter: ["\\p{L}"],
    IsDigit: ["\\p{Nd}"],
    IsPunctuation: ["\\p{P}"],
    IsIdeographic: ["\\p{Ideographic}"],
    IsLowercase: ["\\p{Lowercase}"],
    IsUppercase: ["\\p{Uppercase}"],
    IsWhite_Space: ["\\p{White_Space}"],
    javaLowerCase: ["\\p{Lowercase}"],
    javaUpperCase: ["\\p{Uppercase}"],
    javaWhitespace: [WHITESPACE],
    InCombiningDiacriticalMarks: ["\\u0300-\\u036f"],
  }),
);

const CATEGORY = /^(?:Is|gc=)?(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfson]?)$/;
const SCRIPT =
  /^(?:Is|sc=|script=)(Latin|Greek|Cyrillic|Arabic|Hebrew|Han|Hiragana|Katakana|Hangul|Thai|Devanagari)$/;

const built = new Map<string, CharacterSet>();

function shared(members: string): CharacterSet {
  if (!built.has(members)) built.set(members, characterSet(members));
  return built.get(members) as CharacterSet;
}

/** The set of an escape such as `\d`, by its small letter. */
export function escapeSet(letter: string, isUnicode: boolean): CharacterSet | undefined {
  const members = NAMED.get(letter)?.at(isUnicode ? -1 : 0);
  return members === undefined ? undefined : shared(members);
}

/** The set of `\p{name}`. */
export function propertySet(name: string, isUnicode: boolean, ignoresCase: boolean): CharacterSet {
  const [category, script] = [CATEGORY.exec(name)?.[1], SCRIPT.exec(name)?.[1]];
  if (ignoresCase && /Lower|Upper/.test(name)) {
    return shared(isUnicode || name.length > 5 ? "\\p{Cased}" : "a-zA-Z");
  }
  if (category) return shared(`\\p{${ignoresCase && /L[ult]/.test(category) ? "LC" : category}}`);
  if (script) return shared(`\\p{Script=${script}}`);
  const members = PROPERTIES.get(name)?.at(isUnicode ? -1 : 0);
  if (members === undefined) throw unsupported(`the class [\\p{${name}}] in a pattern`);
  return shared(members);
}
