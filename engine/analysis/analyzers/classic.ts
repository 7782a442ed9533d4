// Lucene's standard analysis from before it followed Unicode's word boundaries.
import { checkInterrupt } from "../../runtime";
import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import type { TokenFilter, Tokenizer } from "../stages";
import { DEFAULT_TOKEN_LENGTH, lowercaseFilter } from "../standard";
import { stopFilter, stopWordsOf } from "../stop-words";
import { checkedTokenLength, maxTokenLength } from "../tokenizers/standard";

const CJ = String.raw`[\u3040-\u312f\u31f0-\u31ff\u3300-\u337f\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\uff65-\uff9f]`;
const LETTER = String.raw`(?:(?!${CJ}|[\u{10000}-\u{10ffff}])\p{L})`;
const WORD = String.raw`(?:${LETTER}|[\p{Nd}\u0e00-\u0e59])+`;
const CODE = String.raw`(?=${LETTER}*\p{Nd})(?:${LETTER}|\p{Nd})+`;

/** Parts with punctuation between, of which every other one is `even`. */
function alternating(even: string, odd: string): string {
  return `${even}[-_/.,]${odd}(?:[-_/.,]${even}[-_/.,]${odd})*(?:[-_/.,]${even})?`;
}

/** The longest match wins, and of equals the first. A host's last dot is then left off. */
const FORMS = [
  ["<ALPHANUM>", WORD],
  ["<APOSTROPHE>", `${LETTER}+(?:'${LETTER}+)+`],
  ["<ACRONYM>", `(?:${LETTER}\\.){2,}`],
  ["<COMPANY>", `${LETTER}+[&@]${LETTER}+`],
  ["<EMAIL>", `${WORD}(?:[-._]${WORD})*@${WORD}(?:[-.]${WORD})+`],
  ["<HOST>", `${WORD}(?:\\.${WORD})+`],
  ["<NUM>", alternating(WORD, CODE)],
  ["<NUM>", alternating(CODE, WORD)],
  ["<CJ>", CJ],
  ["<ACRONYM_DEP>", `(?:${WORD}\\.){2,}`],
].map(([type, source]) => ({ type, pattern: new RegExp(source, "uy") }));

/** A token longer than `maxLength` is dropped, and leaves its position empty. */
function classicTokens(maxLength: number): Tokenizer {
  return {
    tokenize(text, emit) {
      let increment = 1;
      for (let start = 0; start < text.length;) {
        checkInterrupt();
        let [end, type] = [start, ""];
        for (const form of FORMS) {
          form.pattern.lastIndex = start;
          if (form.pattern.test(text) && form.pattern.lastIndex > end) {
            [end, type] = [form.pattern.lastIndex, form.type];
          }
        }
        if (end - start > maxLength) increment++;
        else if (end > start) {
          const isHost = type === "<ACRONYM_DEP>";
          emit(
            text.slice(start, end - Number(isHost)),
            start,
            end,
            isHost ? "<HOST>" : type,
            increment,
          );
          increment = 1;
        }
        start = Math.max(end, start + 1);
      }
    },
  };
}

const tidying: TokenFilter = {
  apply(stream) {
    for (const token of stream.tokens) {
      if (token.type === "<APOSTROPHE>") token.term = token.term.replace(/'s$/i, "");
      if (token.type === "<ACRONYM>") token.term = token.term.replaceAll(".", "");
    }
    return stream;
  },
};

export const classicTokenizer: ComponentType<Tokenizer> = defineComponent({
  help: "Splits English text, and keeps acronyms, addresses, hosts and product numbers whole.",
  parameters: { max_token_length: { ...maxTokenLength, help: "A longer token is dropped." } },
  create: (values, context) => classicTokens(checkedTokenLength(values.max_token_length, context)),
});

export const classicFilter: ComponentType<TokenFilter> = defineComponent({
  help: "After the `classic` tokenizer, removes possessives and the dots of acronyms.",
  parameters: {},
  create: () => tidying,
});

export const classicAnalyzer: ComponentType<Pipeline> = defineComponent({
  help: "The `classic` tokenizer and filter, in lower case and without English stop words.",
  isNameOnly: true,
  parameters: {},
  create: () =>
    Pipeline.of(
      classicTokens(DEFAULT_TOKEN_LENGTH),
      tidying,
      lowercaseFilter,
      stopFilter(stopWordsOf("english") ?? []),
    ),
});
