import type { EngineError } from "../../errors";
import { shardError } from "../failures";

export type TokenKind =
  | "AND"
  | "OR"
  | "NOT"
  | "+"
  | "-"
  | "("
  | ")"
  | ":"
  | "*"
  | "word"
  | "bare operator"
  | "prefix"
  | "wildcard"
  | "regexp"
  | "quoted"
  | "slop"
  | "boost"
  | "range start"
  | "range end"
  | "range value"
  | "range quoted"
  | "TO"
  | "end";

export interface SyntaxToken {
  readonly kind: TokenKind;
  /** As written, escapes included. */
  readonly text: string;
  readonly offset: number;
}

type Rules = readonly (readonly [TokenKind, RegExp])[];

const SPACE = String.raw` \t\n\r\u3000`;
const FIRST = String.raw`(?:[^${SPACE}+\-!():^[\]"{}~*?\\/]|\\[^])`;
const NEXT = String.raw`(?:${FIRST}|[+\-])`;
const SPACES = new RegExp(`[${SPACE}]*`, "y");

function rules(...sources: (readonly [TokenKind, string])[]): Rules {
  return sources.map(([kind, source]) => [kind, new RegExp(source, "y")]);
}

// The longest match wins, and of equally long ones the first.
const CLAUSE_RULES: Rules = rules(
  ["AND", "AND|&&"],
  ["OR", String.raw`OR|\|\|`],
  ["NOT", "NOT|!"],
  ["bare operator", `[-+!][${SPACE}]`],
  ...(["+", "-", "(", ")", ":", "*"] as const).map((sign) => [sign, `[${sign}]`] as const),
  ["boost", String.raw`\^[${SPACE}]*\d+(?:\.\d+)?`],
  ["quoted", String.raw`"(?:[^"\\]|\\[^])*"`],
  ["word", `${FIRST}${NEXT}*`],
  ["slop", `~${NEXT}*`],
  ["prefix", `${FIRST}${NEXT}*[*]`],
  ["wildcard", `(?:${FIRST}|[*?])(?:${NEXT}|[*?])*`],
  ["regexp", String.raw`/(?:\\/|[^/])*/`],
  ["range start", "[[{]"],
);

const RANGE_RULES: Rules = rules(
  ["TO", "TO"],
  ["range end", String.raw`[\]}]`],
  ["range quoted", String.raw`"(?:\\"|[^"])+"`],
  ["range value", String.raw`[^ \]}]+`],
);

export function syntaxError(problem: string, offset: number): EngineError {
  return shardError(`The query string cannot be read at character ${offset + 1}: ${problem}`, {
    hint: "Put a backslash before a special character, or use `simple_query_string`, which never fails.",
  });
}

/** The last token is always `end`. */
export function tokenize(source: string): SyntaxToken[] {
  const tokens: SyntaxToken[] = [];
  let current = CLAUSE_RULES;
  for (let offset = 0; ;) {
    offset += matchAt(SPACES, source, offset).length;
    if (offset === source.length) return [...tokens, { kind: "end", text: "", offset }];
    let token: SyntaxToken | undefined;
    for (const [kind, pattern] of current) {
      const text = matchAt(pattern, source, offset);
      if (text.length > (token?.text.length ?? 0)) token = { kind, text, offset };
    }
    if (!token) throw syntaxError(`[${source[offset]}] is unfinished or out of place`, offset);
    if (token.kind === "range start") current = RANGE_RULES;
    if (token.kind === "range end") current = CLAUSE_RULES;
    tokens.push(token);
    offset += token.text.length;
  }
}

function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0] ?? "";
}

/** Drops backslashes, and reads `\uXXXX`. */
export function unescape(text: string, offset: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[^]?)/g, (_, escaped: string) => {
    if (escaped === "" || escaped === "u") throw syntaxError("an escape is unfinished", offset);
    return escaped.length === 1 ? escaped : String.fromCharCode(parseInt(escaped.slice(1), 16));
  });
}
