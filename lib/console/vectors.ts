// Where a cell's text holds vectors, and words that stand for them.
import type { Span } from "@/engine/json";
import type { Token } from "./tokens";

/** A list of numbers is folded once it is this long. */
export const FOLDED_LENGTH: number = 16;
/** Those that stay in view. */
const SHOWN_NUMBERS = 2;

/** The numbers of a long list, after its first few. */
export interface Fold extends Span {
  readonly label: string;
}

export function foldsIn(text: string, tokens: readonly Token[]): Fold[] {
  const folds: Fold[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const last = endOfNumbers(text, tokens, at);
    const count = (last - at) / 2;
    if (count < FOLDED_LENGTH) continue;
    const [start, end] = [tokens[at + 2 * SHOWN_NUMBERS].end, tokens[last].start];
    folds.push({ start, end, label: ` … ${count - SHOWN_NUMBERS} more` });
    at = last;
  }
  return folds;
}

/** The index of the `]` of a list of numbers that opens at `first`, or else `first`. */
function endOfNumbers(text: string, tokens: readonly Token[], first: number): number {
  const markAt = (at: number): string =>
    tokens[at]?.kind === "punctuation" ? text[tokens[at].start] : "";
  if (markAt(first) !== "[") return first;
  for (let at = first + 1; tokens[at]?.kind === "number"; at += 2) {
    if (markAt(at + 1) === "]") return at + 1;
    if (markAt(at + 1) !== ",") break;
  }
  return first;
}

/** Words for which a vector can be made. Its span covers them, and the vector that they have. */
export interface VectorWords extends Span {
  readonly words: string;
}

const VECTOR_KEY = /^"(query_vector|vector|query_value)"$/;
const WORDS_COMMENT = /^\/\*\s*words:([^]*)\*\/$/;

/** A comment that starts with `words:`, or a string where a query wants its vector. */
export function vectorWordsIn(text: string, tokens: readonly Token[]): VectorWords[] {
  const textOf = (token: Token | undefined): string =>
    token ? text.slice(token.start, token.end) : "";
  return tokens.flatMap((token, at) => {
    const { kind, start, end } = token;
    if (
      kind === "string" &&
      textOf(tokens[at - 1]) === ":" &&
      VECTOR_KEY.test(textOf(tokens[at - 2]))
    ) {
      return { start, end, words: textOf(token).slice(1, -1) };
    }
    const words = kind === "comment" && WORDS_COMMENT.exec(textOf(token))?.[1];
    if (!words) return [];
    const last = endOfNumbers(text, tokens, at + 1);
    return { start, end: last > at + 1 ? tokens[last].end : end, words: words.trim() };
  });
}

/** The words stay as a comment, which is not sent. */
export function printVector(words: string, vector: readonly number[]): string {
  return `/* words: ${words.replaceAll("*/", "* /")} */ [${vector.join(", ")}]`;
}
