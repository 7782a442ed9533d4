import { type ScriptError, invalid } from "../core/script-error";

export interface Lexeme {
  readonly kind: "name" | "keyword" | "number" | "string" | "regex" | "symbol" | "end";
  /** As written, so a string keeps its quotes. */
  readonly text: string;
  readonly offset: number;
}

const KEYWORDS = new Set(
  `if in else while do for continue break return new try catch throw this instanceof true false
  null`.split(/\s+/),
);

const BLANK = /[ \t\r\n]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const REGEX = /\/(?!\*)(?:[^/\\\n]|\\.)+\/[cilmsUux]*/y;
const PATTERNS = [
  ["name", /[A-Za-z_]\w*|\$/y],
  ["number", /0[xX][\da-fA-F]+[lL]?|\d+[lL]|\d+(\.\d+)?([eE][+-]?\d+)?[fFdD]?/y],
  ["string", /"(?:[^"\\]|\\["\\])*"|'(?:[^'\\]|\\['\\])*'/y],
  [
    "symbol",
    /==[=~]|!==|=~|\?[.:]|::|->|\+\+|--|&&|\|\||(>>>|>>|<<|[-+*/%&|^<>=!])=?|[{}[\]().,;:?~]/y,
  ],
] as const;

function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0];
}

function readLexeme(source: string, offset: number, previous: Lexeme | undefined): Lexeme {
  const followsValue =
    previous &&
    previous.text !== "return" &&
    (previous.kind !== "symbol" || /^[)\]]|\+\+|--/.test(previous.text));
  const regex = followsValue ? undefined : matchAt(REGEX, source, offset);
  if (regex) return { kind: "regex", text: regex, offset };
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, source, offset);
    if (text === undefined) continue;
    const followsDot = previous?.text === "." || previous?.text === "?.";
    if (KEYWORDS.has(text) && !followsDot) return { kind: "keyword", text, offset };
    return { kind, text, offset };
  }
  if (!`"'`.includes(source[offset])) throw invalid(`Unexpected [${source[offset]}]`, offset);
  const hint = "In a Painless string, a backslash may only come before a backslash or the quote.";
  throw invalid("A string is not closed, or has an unknown escape", offset, hint);
}

/** A script's lexemes, and a parser's place among them. */
export class Lexer {
  private readonly lexemes: Lexeme[] = [];
  private at: number = 0;

  constructor(source: string) {
    for (let offset = 0; offset < source.length;) {
      const blank = matchAt(BLANK, source, offset);
      if (blank) {
        offset += blank.length;
        continue;
      }
      const lexeme = readLexeme(source, offset, this.lexemes.at(-1));
      this.lexemes.push(lexeme);
      offset += lexeme.text.length;
    }
    this.lexemes.push({ kind: "end", text: "", offset: source.length });
  }

  peek(ahead: number = 0): Lexeme {
    return this.lexemes[Math.min(this.at + ahead, this.lexemes.length - 1)];
  }

  next(): Lexeme {
    const lexeme = this.peek();
    this.at++;
    return lexeme;
  }

  sees(text: string, ahead: number = 0): boolean {
    return this.peek(ahead).text === text;
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`[${text}]`);
  }

  name(): string {
    if (this.peek().kind !== "name") throw this.unexpected("a name");
    return this.next().text;
  }

  unexpected(wanted: string): ScriptError {
    const { kind, text, offset } = this.peek();
    const found = kind === "end" ? "the script ended" : `found [${text}]`;
    return invalid(`Expected ${wanted}, but ${found}`, offset);
  }
}
