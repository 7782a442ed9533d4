import { shardError } from "../failures";
import { MAX_QUERY_DEPTH } from "../parse";
import { SIMPLE_FLAGS } from "./simple-flags";

export type SimpleOperand =
  | { readonly kind: "word" | "prefix"; readonly text: string }
  | { readonly kind: "fuzzy" | "phrase"; readonly text: string; readonly distance: number }
  | { readonly kind: "group"; readonly steps: readonly Step[] };

/** `blank` is an empty pair of quotes or brackets, which cancels the operator before it. */
export type Step =
  | { readonly kind: "must" | "should" | "blank" }
  | { readonly kind: "operand"; readonly operand: SimpleOperand; readonly isNegated: boolean };

const FLAG_OF_SIGN: ReadonlyMap<string, number> = new Map([
  ...[..." \t\n\r"].map((space) => [space, SIMPLE_FLAGS.WHITESPACE] as const),
  ["+", SIMPLE_FLAGS.AND],
  ["|", SIMPLE_FLAGS.OR],
  ["-", SIMPLE_FLAGS.NOT],
  ['"', SIMPLE_FLAGS.PHRASE],
  ["(", SIMPLE_FLAGS.PRECEDENCE],
  [")", SIMPLE_FLAGS.PRECEDENCE],
  ["*", SIMPLE_FLAGS.PREFIX],
  ["~", SIMPLE_FLAGS.FUZZY],
  ["\\", SIMPLE_FLAGS.ESCAPE],
]);
const WORD_ENDERS: ReadonlySet<string> = new Set(' \t\n\r+|"()');

export function tooDeep(): never {
  throw shardError(`The query string is nested deeper than the limit of ${MAX_QUERY_DEPTH} levels`);
}

/** Reads the syntax of `simple_query_string`, in which whatever makes no sense is skipped. */
export function parseSimpleSyntax(source: string, flags: number): Step[] {
  return new Parser(source, flags).steps(1);
}

class Parser {
  private at: number = 0;
  private end: number;
  /** For each opening bracket that is closed, where. */
  private readonly closers: Map<number, number> = new Map();

  constructor(
    private readonly source: string,
    private readonly flags: number,
  ) {
    this.end = source.length;
    const open: number[] = [];
    for (let at = 0; at < source.length; at++) {
      const sign = this.signAt(at);
      if (sign === "\\") at++;
      else if (sign === "(") open.push(at);
      else if (sign === ")") this.closers.set(open.pop() ?? -1, at);
    }
  }

  steps(depth: number): Step[] {
    if (depth > MAX_QUERY_DEPTH) tooDeep();
    const steps: Step[] = [];
    while (this.at < this.end) {
      let isNegated = false;
      for (; this.signAt(this.at) === "-"; this.at++) isNegated = !isNegated;
      const sign = this.signAt(this.at);
      let operand: SimpleOperand | "blank" | undefined;
      if (sign === "(") operand = this.group(depth);
      else if (sign === '"') operand = this.phrase();
      else if (WORD_ENDERS.has(sign)) this.at++;
      else operand = this.word();

      if (sign === "+" || sign === "|") steps.push({ kind: sign === "+" ? "must" : "should" });
      else if (operand === "blank") steps.push({ kind: operand });
      else if (operand) steps.push({ kind: "operand", operand, isNegated });
    }
    return steps;
  }

  private group(depth: number): SimpleOperand | "blank" | undefined {
    const closer = this.closers.get(this.at++);
    if (closer === undefined || closer >= this.end) return undefined;
    const [isBlank, outerEnd] = [closer === this.at, this.end];
    this.end = closer;
    const steps = this.steps(depth + 1);
    [this.at, this.end] = [closer + 1, outerEnd];
    return isBlank ? "blank" : { kind: "group", steps };
  }

  private phrase(): SimpleOperand | "blank" | undefined {
    const start = ++this.at;
    const text = this.textUntil((sign) => sign === '"');
    if (this.at >= this.end) {
      this.at = start;
      return undefined;
    }
    const hasTilde = this.at + 1 < this.end && this.source[this.at + 1] === "~";
    const hasSlop = hasTilde && (this.flags & SIMPLE_FLAGS.NEAR) !== 0;
    if (hasSlop) this.at++;
    const isBlank = this.at === start;
    const distance = hasSlop && this.at + 1 < this.end ? this.distance() : 0;
    // After a slop this drops the next character, even an operator, as the real server does.
    this.at++;
    return isBlank ? "blank" : { kind: "phrase", text, distance };
  }

  private word(): SimpleOperand | undefined {
    let starAt = -1;
    const text = this.textUntil((sign, length) => {
      if (sign === "*" && length > 0) starAt = this.at;
      return WORD_ENDERS.has(sign) || (sign === "~" && length > 0);
    });
    if (text === "") return undefined;
    if (this.signAt(this.at) === "~") {
      const distance = Math.min(this.distance(), 2);
      return distance > 0 ? { kind: "fuzzy", text, distance } : { kind: "word", text };
    }
    const isPrefix = starAt === this.at - 1;
    return isPrefix ? { kind: "prefix", text: text.slice(0, -1) } : { kind: "word", text };
  }

  /** What follows a `~`: 2 if nothing does, and 0 if it is no number. */
  private distance(): number {
    const start = ++this.at;
    while (this.at < this.end && !WORD_ENDERS.has(this.signAt(this.at))) this.at++;
    const digits = this.source.slice(start, this.at);
    if (digits === "") return 2;
    return /^\+?\d+$/.test(digits) && Number(digits) < 2 ** 31 ? Number(digits) : 0;
  }

  private textUntil(stopsAt: (sign: string, length: number) => boolean): string {
    let text = "";
    while (this.at < this.end) {
      const sign = this.signAt(this.at);
      if (stopsAt(sign, text.length)) break;
      if (sign === "\\") this.at++;
      if (this.at < this.end) text += this.source[this.at++];
    }
    return text;
  }

  /** The character, if it is an operator that the flags allow; otherwise nothing. */
  private signAt(at: number): string {
    const character = at < this.end ? this.source[at] : "";
    return (FLAG_OF_SIGN.get(character) ?? 0) & this.flags ? character : "";
  }
}
