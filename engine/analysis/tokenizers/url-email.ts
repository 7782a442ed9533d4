import TOP_LEVEL_DOMAINS from "tlds";
import { checkInterrupt } from "../../runtime";
import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";
import { WordBreaker } from "../unicode/word-breaker";
import { checkedTokenLength, maxTokenLength } from "./standard";

// The grammars of RFC 1738 for URLs and RFC 5321 for addresses.

const LABEL = "[a-z\\d]+(?:-+[a-z\\d]+)*";
const ENDINGS = TOP_LEVEL_DOMAINS.filter((name) => /^\w+$/.test(name)).sort(
  (a, b) => b.length - a.length,
);
const DOMAIN = `(?:${LABEL}\\.)+(?:${ENDINGS.join("|")})\\.?`;
const OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
const IP_V4 = `${OCTET}(?:\\.${OCTET}){3}`;
const IP_V6 = "[\\da-f]*:[\\da-f:.]+";
const HOST = `(?:${LABEL}(?:\\.${LABEL})*\\.?|\\[${IP_V6}\\])`;

const characters = (others: string): string => `(?:[-\\w.!~*'()${others}]|%[\\da-f]{2})*`;

const LOGIN = `(?:${characters(";?&=")}(?::${characters(";?&=")})?@)?`;
const PORT = "(?::\\d{1,5})?";
const PATH = "(?:/(?:[-\\w.~;:@&=/]|%[\\da-f]{2})*)?";
const QUERY = `(?:\\?${characters(";/?:@&=+$,")})?`;
const FRAGMENT = `(?:#${characters(";/?:@&=+$,")})?`;
const LOCAL_PART = '(?:[-\\w!#$%&\'*+/=?^`{|}~]+|"(?:[^"\\\\\\n\\r]|\\\\.)*")';

const FORMS = [
  ["<URL>", `https?://${LOGIN}${HOST}${PORT}${PATH}${QUERY}${FRAGMENT}`],
  ["<URL>", `ftp://${LOGIN}${HOST}${PORT}${PATH}${FRAGMENT}`],
  ["<URL>", `file://${HOST}?(?=/)${PATH}${FRAGMENT}`],
  ["<URL>", `(?:${DOMAIN}|\\[${IP_V6}\\])(?![-\\w])${PORT}${PATH}${QUERY}${FRAGMENT}`],
  ["<EMAIL>", `${LOCAL_PART}(?:\\.${LOCAL_PART})*@(?:${DOMAIN}|\\[(?:${IP_V4}|IPv6:${IP_V6})\\])`],
].map(([type, source]) => ({ type, pattern: new RegExp(`^${source}`, "i") }));

/** The longest address at the start of `text`, as its length and type. */
function addressAt(text: string): [number, string] {
  let longest: [number, string] = [0, ""];
  for (const { type, pattern } of FORMS) {
    const length = pattern.exec(text)?.[0].length ?? 0;
    if (length > longest[0]) longest = [length, type];
  }
  return longest;
}

export const urlEmail: ComponentType<Tokenizer> = defineComponent({
  help: "Like `standard`, but keeps URLs and email addresses whole.",
  parameters: { max_token_length: maxTokenLength },
  create(values, context): Tokenizer {
    const maxLength = checkedTokenLength(values.max_token_length, context);
    return {
      tokenize(text, emit) {
        const breaker = new WordBreaker(text);
        for (let start = 0; start < text.length;) {
          checkInterrupt();
          const limit = Math.min(start + maxLength, text.length);
          const ahead = text.slice(start, limit);
          let [end, type] = [breaker.tokenEnd(start, limit), breaker.type];
          const [length, addressType] = addressAt(ahead);
          if (length > 0 && start + length >= end) [end, type] = [start + length, addressType];
          else if (/^mailto:/i.test(ahead) && addressAt(ahead.slice(7))[1] === "<EMAIL>") {
            [end, type] = [start + "mailto".length, "<ALPHANUM>"];
          }
          if (end > start) emit(text.slice(start, end), start, end, type, 1);
          start = Math.max(end, start + 1);
        }
      },
    };
  },
});
