import { didYouMean, illegalArgument, unsupported } from "../../errors";
import { kinds, optional, type Parameter } from "../../parameters";
import { definePart } from "../../runtime";
import type { Regex } from "./regex";

export type { Regex } from "./regex";

const regexPart = definePart(/pattern/, () => import("./regex"));

const FLAG_LETTERS = new Map([
  ["CASE_INSENSITIVE", "i"],
  ["MULTILINE", "m"],
  ["DOTALL", "s"],
  ["UNICODE_CASE", "u"],
  ["UNIX_LINES", "d"],
  ["LITERAL", "q"],
  ["COMMENTS", "x"],
  ["UNICODE_CHAR_CLASS", "U"],
  ["UNICODE_CHARACTER_CLASS", "U"],
]);

export const regexFlags: Parameter<string> = optional(
  kinds.refine(kinds.string, (names, { place }) =>
    names
      .toUpperCase()
      .split("|")
      .filter(Boolean)
      .map((name) => {
        if (name === "CANON_EQ") throw unsupported("the pattern flag [CANON_EQ]", place);
        if (FLAG_LETTERS.has(name)) return FLAG_LETTERS.get(name);
        const hint = didYouMean(name, FLAG_LETTERS.keys());
        throw illegalArgument(`There is no pattern flag [${name}]`, { place, hint });
      })
      .join(""),
  ),
  "Java's pattern flags, joined by `|`, such as `CASE_INSENSITIVE|COMMENTS`.",
  "",
);

export function compileRegex(source: string, flags: string = ""): Regex {
  return new (regexPart().Regex)(source, flags);
}

/** A test of whether all of a text matches. */
export function compileWholeRegex(source: string): (text: string) => boolean {
  return regexPart().wholeMatcher(source);
}
