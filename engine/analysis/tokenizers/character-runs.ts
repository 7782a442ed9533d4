import { type CharacterSet, characterSet, WHITESPACE } from "../../patterns/java/character-sets";
import type { Tokenizer } from "../stages";
import { DEFAULT_TOKEN_LENGTH } from "../standard";

export const isLetter: CharacterSet = characterSet("\\p{L}");
export const isWhitespace: CharacterSet = characterSet(WHITESPACE);

/** The kinds of character that a tokenizer's settings can name. */
export const CHARACTER_KINDS: ReadonlyMap<string, CharacterSet> = new Map([
  ["letter", isLetter],
  ["digit", characterSet("\\p{Nd}")],
  ["whitespace", isWhitespace],
  ["punctuation", characterSet("\\p{P}")],
  ["symbol", characterSet("\\p{S}")],
]);

/** Calls `visit` for each run of characters in a set. A run ends once it reaches `maxLength`. */
export function forEachRun(
  text: string,
  isInRun: CharacterSet,
  maxLength: number,
  visit: (start: number, end: number) => void,
): void {
  let start = 0;
  for (let at = 0; at < text.length;) {
    const code = text.codePointAt(at) as number;
    const next = at + (code > 0xffff ? 2 : 1);
    const end = !isInRun(code) ? at : next - start >= maxLength || next === text.length ? next : -1;
    if (end > start) visit(start, end);
    if (end >= 0) start = next;
    at = next;
  }
}

export function runTokenizer(
  isInRun: CharacterSet,
  maxLength: number = DEFAULT_TOKEN_LENGTH,
): Tokenizer {
  return {
    tokenize: (text, emit) =>
      forEachRun(text, isInRun, maxLength, (start, end) =>
        emit(text.slice(start, end), start, end, "word", 1),
      ),
  };
}
