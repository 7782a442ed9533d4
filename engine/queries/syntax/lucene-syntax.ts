import { MAX_QUERY_DEPTH } from "../parse";
import { type SyntaxToken, syntaxError, tokenize, type TokenKind, unescape } from "./lucene-tokens";

/** `wildcard` and `regexp` keep their escapes; other text has lost them. */
export type Operand =
  | { readonly kind: "word" | "prefix" | "wildcard" | "regexp"; readonly text: string }
  | { readonly kind: "fuzzy"; readonly text: string; readonly edits: string }
  | { readonly kind: "phrase"; readonly text: string; readonly slop: string | undefined }
  | { readonly kind: "range"; readonly lower: RangeEnd; readonly upper: RangeEnd }
  | { readonly kind: "group"; readonly items: readonly Item[] };

export interface RangeEnd {
  /** `*` for an open end. */
  readonly text: string;
  readonly isInclusive: boolean;
}

export interface Item {
  readonly conjunction?: "AND" | "OR";
  readonly modifier?: "+" | "-";
  readonly field?: string;
  readonly operand: Operand;
  readonly boost?: number;
  /** Several plain words, which are analyzed together so that a synonym can span them. */
  readonly isRun?: boolean;
}

/** After one of these a word has a meaning of its own, and so is not part of a run. */
const BINDS_TO_WORD: readonly TokenKind[] = [":", "*", "slop", "boost", "AND", "OR"];

/** Reads the syntax of `query_string`. Operators have no precedence: a level is a flat list. */
export function parseLuceneSyntax(source: string): Item[] {
  const parser = new Parser(tokenize(source));
  const items = parser.items(1);
  parser.expect("end");
  return items;
}

class Parser {
  private at: number = 0;

  constructor(private readonly tokens: readonly SyntaxToken[]) {}

  items(depth: number): Item[] {
    if (depth > MAX_QUERY_DEPTH) {
      const problem = `it is nested deeper than the limit of ${MAX_QUERY_DEPTH} levels`;
      throw syntaxError(problem, this.tokens[this.at].offset);
    }
    const items: Item[] = [];
    do items.push(this.run() ?? this.item(depth, items.length === 0));
    while (!this.sees(0, ")", "end"));
    return items;
  }

  expect(...kinds: TokenKind[]): SyntaxToken {
    const token = this.accept(...kinds);
    if (token) return token;
    const { kind, text, offset } = this.tokens[this.at];
    throw syntaxError(kind === "end" ? "it ends too early" : `[${text}] is out of place`, offset);
  }

  private run(): Item | undefined {
    const continues = (ahead: number): boolean =>
      this.sees(ahead, "word") && !this.sees(ahead + 1, ...BINDS_TO_WORD);
    if (!this.sees(0, "word") || !continues(1)) return undefined;
    const words = [this.expect("word")];
    while (continues(0)) words.push(this.expect("word"));
    const text = words.map((word) => unescape(word.text, word.offset)).join(" ");
    return { operand: { kind: "word", text }, isRun: true };
  }

  private item(depth: number, isFirst: boolean): Item {
    const conjunction = isFirst ? undefined : (this.accept("AND", "OR")?.kind as "AND" | "OR");
    const sign = this.accept("+", "-", "NOT")?.kind;
    const name = this.sees(1, ":") ? this.accept("word", "*") : undefined;
    if (name) this.expect(":");
    const head: Omit<Item, "operand"> = {
      conjunction,
      modifier: sign && (sign === "+" ? "+" : "-"),
      field: name && unescape(name.text, name.offset),
    };
    if (this.accept("(")) {
      const items = this.items(depth + 1);
      this.expect(")");
      return { ...head, operand: { kind: "group", items }, boost: this.boost() };
    }
    if (this.sees(0, "range start")) return { ...head, operand: this.range(), boost: this.boost() };

    const token = this.expect(
      "word",
      "*",
      "prefix",
      "wildcard",
      "regexp",
      "quoted",
      "bare operator",
    );
    const boostBefore = this.boost();
    const slop = this.accept("slop")?.text.slice(1);
    return { ...head, operand: operandOf(token, slop), boost: boostBefore ?? this.boost() };
  }

  private range(): Operand {
    const value = (): string => {
      const { kind, text, offset } = this.expect("range value", "range quoted", "TO");
      return unescape(kind === "range quoted" ? text.slice(1, -1) : text, offset);
    };
    const lower = { isInclusive: this.expect("range start").text === "[", text: value() };
    this.expect("TO");
    const upper = { text: value(), isInclusive: this.expect("range end").text === "]" };
    return { kind: "range", lower, upper };
  }

  private boost(): number | undefined {
    const token = this.accept("boost");
    return token && Math.fround(Number(token.text.slice(1)));
  }

  private sees(ahead: number, ...kinds: TokenKind[]): boolean {
    return kinds.includes(this.tokens[this.at + ahead]?.kind);
  }

  private accept(...kinds: TokenKind[]): SyntaxToken | undefined {
    return this.sees(0, ...kinds) ? this.tokens[this.at++] : undefined;
  }
}

function operandOf({ kind, text, offset }: SyntaxToken, slop: string | undefined): Operand {
  if (kind === "*" || kind === "wildcard") return { kind: "wildcard", text };
  if (kind === "regexp") return { kind, text: text.slice(1, -1) };
  if (kind === "prefix") return { kind, text: unescape(text.slice(0, -1), offset) };
  if (kind === "quoted") return { kind: "phrase", text: unescape(text.slice(1, -1), offset), slop };
  const word = kind === "bare operator" ? text[0] : unescape(text, offset);
  return slop === undefined
    ? { kind: "word", text: word }
    : { kind: "fuzzy", text: word, edits: slop };
}
