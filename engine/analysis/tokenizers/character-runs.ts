import { type CharacterSet, characterSet, WHITESPACE } from "../../patterns/java/character-sets";
import { lowerCase } from "../../strings/letter-case";
import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";
import { DEFAULT_TOKEN_LENGTH } from "../standard";
import { checkedTokenLength, maxTokenLength } from "./standard";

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

export const letter: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at anything that is not a letter.",
  parameters: {},
  create: () => runTokenizer(isLetter),
});

const letters = runTokenizer(isLetter);

export const lowercase: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at anything that is not a letter, and lower-cases.",
  parameters: {},
  create: (): Tokenizer => ({
    tokenize: (text, emit) =>
      letters.tokenize(text, (term, ...rest) => emit(lowerCase(term), ...rest)),
  }),
});

export const whitespace: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at whitespace only, so punctuation stays on its word.",
  parameters: { max_token_length: maxTokenLength },
  create: (values, context) =>
    runTokenizer(
      (code) => !isWhitespace(code),
      checkedTokenLength(values.max_token_length, context),
    ),
});
