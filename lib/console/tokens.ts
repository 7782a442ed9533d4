import type { Span } from "@/engine/json";

export type TokenKind =
  | "method"
  | "path"
  | "key"
  | "string"
  | "number"
  | "literal"
  | "punctuation"
  | "comment"
  | "variable"
  | "other";

export interface Token extends Span {
  readonly kind: TokenKind;
}

export const METHODS: readonly string[] = ["GET", "POST", "PUT", "DELETE", "HEAD", "PATCH"];
export const TRIPLE_QUOTE: string = '"""';

const METHOD = new RegExp(`(?:${METHODS.join("|")})(?=[\\s/]|$)`, "iy");
const AFTER_PATH = /\s(?:#|\/\/|\/\*|\{)/;
const VARIABLE = /\$\{[\w.-]+\}/y;
const WORD = /[^ \t\r\n{}[\]:,"#/$]*/y;
const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/**
 * Splits Console text, or plain JSON, into tokens in linear time. Any text is accepted, and every
 * character but plain white space belongs to exactly one token.
 */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let isLineStart = true;
  let at = 0;
  while (at < text.length) {
    if (isBlank(text[at])) {
      isLineStart ||= text[at] === "\n";
      at++;
      continue;
    }
    const methodEnd = isLineStart ? matchEnd(METHOD, text, at) : undefined;
    if (methodEnd === undefined) {
      if (text[at] === ":") markKey(tokens);
      tokens.push(bodyToken(text, at));
    } else {
      tokens.push({ kind: "method", start: at, end: methodEnd }, ...pathToken(text, methodEnd));
    }
    at = tokens[tokens.length - 1].end;
    isLineStart = false;
  }
  return tokens;
}

function isBlank(character: string): boolean {
  return character === " " || character === "\n" || character === "\t" || character === "\r";
}

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function lineEnd(text: string, at: number): number {
  const found = text.indexOf("\n", at);
  if (found < 0) return text.length;
  return text[found - 1] === "\r" ? found - 1 : found;
}

function endOf(closing: string, text: string, from: number): number {
  const found = text.indexOf(closing, from);
  return found < 0 ? text.length : found + closing.length;
}

function markKey(tokens: Token[]): void {
  const last = tokens.at(-1);
  if (last?.kind === "string") tokens[tokens.length - 1] = { ...last, kind: "key" };
}

/** A path may hold spaces, as in `?q=red shirt`; a comment or a body may follow on its line. */
function pathToken(text: string, from: number): Token[] {
  const rest = text.slice(from, lineEnd(text, from));
  const line = rest.trimStart();
  if (line === "" || line[0] === "#" || line[0] === "{") return [];
  const start = from + rest.length - line.length;
  const path = line.slice(0, AFTER_PATH.exec(line)?.index).trimEnd();
  return [{ kind: "path", start, end: start + path.length }];
}

function bodyToken(text: string, start: number): Token {
  const token = (kind: TokenKind, end: number): Token => ({ kind, start, end });
  const first = text[start];
  if ("{}[]:,".includes(first)) return token("punctuation", start + 1);
  if (first === '"') return token("string", stringEnd(text, start));
  if (first === "#" || text.startsWith("//", start)) return token("comment", lineEnd(text, start));
  if (text.startsWith("/*", start)) {
    const closing = text.indexOf("*/", start + 2);
    // An unclosed comment stays in the body, to be reported rather than to hide what follows.
    return closing < 0 ? token("other", text.length) : token("comment", closing + 2);
  }
  const variableEnd = matchEnd(VARIABLE, text, start);
  if (variableEnd !== undefined) return token("variable", variableEnd);
  const end = matchEnd(WORD, text, start + 1) ?? start + 1;
  const word = text.slice(start, end);
  if (word === "true" || word === "false" || word === "null") return token("literal", end);
  return token(NUMBER.test(word) ? "number" : "other", end);
}

/** An unclosed string ends with its line, so that one missing quote does not spoil the rest. */
function stringEnd(text: string, start: number): number {
  if (text.startsWith(TRIPLE_QUOTE, start)) {
    let end = endOf(TRIPLE_QUOTE, text, start + 3);
    while (text[end] === '"') end++;
    return end;
  }
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === "\n") return at;
    if (text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
  return text.length;
}

/** 1 for a token that opens an object or a list, -1 for one that closes it, otherwise 0. */
export function nesting(text: string, token: Token): number {
  if (token.kind !== "punctuation") return 0;
  const character = text[token.start];
  return Number("{[".includes(character)) - Number("}]".includes(character));
}
