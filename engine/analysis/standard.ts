import { checkInterrupt } from "../runtime";
import { normalizing, type TokenFilter, type Tokenizer } from "./stages";
import { lowerCase } from "../strings/letter-case";
import { WordBreaker } from "./unicode/word-breaker";

// The stages that nearly every index uses, and that therefore load with the engine.

export const DEFAULT_TOKEN_LENGTH: number = 255;

const [SEPARATOR, LETTER, DIGIT, LINK, OTHER] = [0, 1, 2, 4, 8];

/** A LINK may join two parts of a word; an OTHER needs the full rules. */
const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[a-z]/i.test(character)) return LETTER;
  if (/\d/.test(character)) return DIGIT;
  if (/[.,:;']/.test(character)) return LINK;
  return /[_#*]/.test(character) ? OTHER : SEPARATOR;
});

function kindAt(text: string, at: number): number {
  if (at >= text.length) return SEPARATOR;
  const code = text.charCodeAt(at);
  return code < 128 ? ASCII_KINDS[code] : OTHER;
}

/** A longer word than `maxLength` is cut there, and the rest is read as new text. */
export function standardTokenizer(maxLength: number = DEFAULT_TOKEN_LENGTH): Tokenizer {
  return {
    ignoresCase: true,
    tokenize(text, emit) {
      let breaker: WordBreaker | undefined;
      let steps = 0;
      for (let start = 0; start < text.length;) {
        let kind = kindAt(text, start);
        if (kind === SEPARATOR || kind === LINK) {
          start++;
          continue;
        }
        // Most words are a run of ASCII letters and digits with a plain end.
        const limit = start + maxLength;
        let end = start;
        let kinds = 0;
        while (kind & (LETTER | DIGIT) && end < limit) {
          kinds |= kind;
          kind = kindAt(text, ++end);
        }
        let type = kinds === DIGIT ? "<NUM>" : "<ALPHANUM>";
        if (kind === OTHER || (kind === LINK && kindAt(text, end + 1) !== SEPARATOR)) {
          if ((++steps & 0xfff) === 0) checkInterrupt();
          breaker ??= new WordBreaker(text);
          end = breaker.tokenEnd(start, Math.min(limit, text.length));
          type = breaker.type;
        }
        if (end > start) emit(text.slice(start, end), start, end, type, 1);
        start =
          end > start || !breaker ? Math.max(end, start + 1) : breaker.nextStart(start, maxLength);
      }
    },
  };
}

export const keywordTokenizer: Tokenizer = {
  ignoresCase: true,
  tokenize: (text, emit) => emit(text, 0, text.length, "word", 1),
};

export const lowercaseFilter: TokenFilter = normalizing(lowerCase);
