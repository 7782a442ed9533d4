import { type EngineError, illegalArgument } from "../errors";
import { compilePattern, type Pattern } from "./automaton";
import type { Algebra, Expression } from "./expression";

/** Groups and operators within each other. A pattern of the default length cannot reach it. */
export const MAX_PATTERN_DEPTH = 1000;

/** The optional operators, with the numbers that Lucene gives them. */
export const REGEXP_FLAGS = {
  NONE: 0,
  INTERSECTION: 1,
  COMPLEMENT: 2,
  EMPTY: 4,
  ANYSTRING: 8,
  INTERVAL: 32,
  ALL: 255,
} as const;
const NAMED_AUTOMATA = 16;

export interface RegexpOptions {
  /** A sum of `REGEXP_FLAGS`. Default: all. */
  readonly flags?: number;
  readonly ignoresCase?: boolean;
  readonly maxStates?: number;
}

const NAMED_CLASSES: ReadonlyMap<string, readonly string[]> = new Map([
  ["d", ["09"]],
  ["s", ["  ", "\t\n", "\r\r"]],
  ["w", ["az", "AZ", "09", "__"]],
]);

/** Compiles Lucene's syntax, which has no anchors, since it always matches a whole term. */
export function compileRegexp(source: string, options: RegexpOptions = {}): Pattern {
  const parse = (algebra: Algebra): Expression => new Parser(source, algebra, options).whole();
  return compilePattern(
    ["regexp", source, options.flags, options.ignoresCase],
    parse,
    options.maxStates,
  );
}

class Parser {
  private at: number = 0;
  private depth: number = 0;

  constructor(
    private readonly source: string,
    private readonly algebra: Algebra,
    private readonly options: RegexpOptions,
  ) {}

  whole(): Expression {
    if (this.source === "") return this.algebra.empty;
    const expression = this.union();
    if (this.at < this.source.length) throw this.problem("has a stray [)]");
    return expression;
  }

  private union(): Expression {
    const parts = [this.intersection()];
    while (this.accept("|")) parts.push(this.intersection());
    return this.algebra.or(parts);
  }

  private intersection(): Expression {
    const parts = [this.sequence()];
    while (this.accept("&", REGEXP_FLAGS.INTERSECTION)) parts.push(this.sequence());
    return this.algebra.and(parts);
  }

  private sequence(): Expression {
    const enders = this.allows(REGEXP_FLAGS.INTERSECTION) ? ")|&" : ")|";
    const parts = [this.repeated()];
    while (this.at < this.source.length && !this.sees(enders)) parts.push(this.repeated());
    return this.algebra.sequence(parts);
  }

  private repeated(): Expression {
    const outerDepth = this.depth;
    let isComplement = false;
    while (this.accept("~", REGEXP_FLAGS.COMPLEMENT)) isComplement = !isComplement;
    this.descend();
    let expression = isComplement ? this.algebra.not(this.atom()) : this.atom();
    while (this.sees("?*+{")) {
      this.descend();
      expression = this.algebra.repeat(expression, ...this.counts());
    }
    this.depth = outerDepth;
    return expression;
  }

  private counts(): [number, number] {
    if (this.accept("?")) return [0, 1];
    if (this.accept("*")) return [0, Infinity];
    if (this.accept("+")) return [1, Infinity];
    this.expect("{");
    const counts = /^(\d+)(,\d*)?$/.exec(this.textUpTo("}"));
    if (!counts) throw this.problem("has a count that is not {n}, {n,} or {n,m}");
    const min = Number(counts[1]);
    const max = counts[2] === "," ? Infinity : Number(counts[2]?.slice(1) ?? min);
    if (min > max || min >= 2 ** 31) throw this.problem(`has the impossible count {${counts[0]}}`);
    return [min, max];
  }

  private atom(): Expression {
    const { algebra } = this;
    if (this.accept("[")) return this.characterClass();
    if (this.accept(".")) return algebra.anyCharacter;
    if (this.accept("#", REGEXP_FLAGS.EMPTY)) return algebra.nothing;
    if (this.accept("@", REGEXP_FLAGS.ANYSTRING)) return algebra.anything;
    if (this.accept("<", REGEXP_FLAGS.INTERVAL | NAMED_AUTOMATA)) return this.interval();
    if (this.accept('"')) {
      const codes = Array.from(this.textUpTo('"'), (character) => character.codePointAt(0) ?? 0);
      return algebra.sequence(codes.map((code) => this.character(code)));
    }
    if (!this.accept("(")) return this.escapedClass() ?? this.character(this.nextCode());
    const group = this.sees(")") ? algebra.empty : this.union();
    this.expect(")");
    return group;
  }

  private characterClass(): Expression {
    const isNegated = this.accept("^");
    const members: Expression[] = [];
    do members.push(this.escapedClass() ?? this.characterOrRange());
    while (this.at < this.source.length && !this.sees("]"));
    this.expect("]");
    return this.oneOf(members, isNegated);
  }

  private characterOrRange(): Expression {
    const first = this.nextCode();
    if (!this.accept("-")) return this.character(first);
    const last = this.nextCode();
    if (first > last) throw this.problem("has a range that runs backwards");
    return this.algebra.range(first, last);
  }

  /** `\d`, `\s`, `\w` and their opposites. Before any other letter a backslash is an error. */
  private escapedClass(): Expression | undefined {
    const letter = /^\\([a-zA-Z])$/.exec(this.source.slice(this.at, this.at + 2))?.[1];
    if (!letter) return undefined;
    const ranges = NAMED_CLASSES.get(letter.toLowerCase());
    if (!ranges) throw this.problem(`has the unknown class [\\${letter}]`);
    this.at += 2;
    const members = ranges.map((ends) =>
      this.algebra.range(ends.charCodeAt(0), ends.charCodeAt(1)),
    );
    return this.oneOf(members, letter < "a");
  }

  private oneOf(members: readonly Expression[], isNegated: boolean): Expression {
    const { algebra } = this;
    const union = algebra.or(members);
    return isNegated ? algebra.and([algebra.anyCharacter, algebra.not(union)]) : union;
  }

  /** `<1-100>` allows leading zeros. `<001-100>`, with ends of one length, demands that length. */
  private interval(): Expression {
    const ends = /^(\d+)-(\d+)$/.exec(this.textUpTo(">"))?.slice(1);
    if (!ends || ends.some((end) => Number(end) >= 2 ** 31)) {
      throw this.problem("has an interval that is not <min-max>");
    }
    const { algebra } = this;
    const [min, max] = ends.map(Number).sort((a, b) => a - b);
    const padded = (value: number): string => String(value).padStart(ends[0].length, "0");
    if (ends[0].length === ends[1].length) return this.digitsBetween(padded(min), padded(max));
    const lengths: Expression[] = [];
    for (let low = min; low <= max; low = 10 ** String(low).length) {
      const high = Math.min(max, 10 ** String(low).length - 1);
      lengths.push(this.digitsBetween(String(low), String(high)));
    }
    return algebra.sequence([algebra.repeat(algebra.range(48), 0, Infinity), algebra.or(lengths)]);
  }

  /** The runs of digits from `low` to `high`, which are equally long. */
  private digitsBetween(low: string, high: string): Expression {
    const { algebra } = this;
    let shared = 0;
    while (shared < low.length && low[shared] === high[shared]) shared++;
    const parts = Array.from(low.slice(0, shared), (digit) => algebra.range(digit.charCodeAt(0)));
    if (shared === low.length) return algebra.sequence(parts);
    const [first, last] = [low.charCodeAt(shared), high.charCodeAt(shared)];
    const [lowRest, highRest] = [low.slice(shared + 1), high.slice(shared + 1)];
    const anyRest = algebra.repeat(algebra.range(48, 57), lowRest.length, lowRest.length);
    const upTo = (from: string, to: string): Expression =>
      /^0*$/.test(from) && /^9*$/.test(to) ? anyRest : this.digitsBetween(from, to);
    const ways = [
      [algebra.range(first), upTo(lowRest, "9".repeat(lowRest.length))],
      [last - first > 1 ? algebra.range(first + 1, last - 1) : algebra.nothing, anyRest],
      [algebra.range(last), upTo("0".repeat(highRest.length), highRest)],
    ];
    return algebra.sequence([...parts, algebra.or(ways.map((way) => algebra.sequence(way)))]);
  }

  private character(code: number): Expression {
    return this.algebra.character(code, this.options.ignoresCase ?? false);
  }

  private nextCode(): number {
    this.accept("\\");
    const code = this.source.codePointAt(this.at);
    if (code === undefined) throw this.problem("ends too early");
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private textUpTo(closer: string): string {
    const start = this.at;
    while (this.at < this.source.length && !this.sees(closer)) this.at++;
    this.expect(closer);
    return this.source.slice(start, this.at - 1);
  }

  private descend(): void {
    if (++this.depth <= MAX_PATTERN_DEPTH) return;
    throw this.problem(`is nested deeper than the limit of ${MAX_PATTERN_DEPTH} levels`);
  }

  private allows(flag: number): boolean {
    return ((this.options.flags ?? REGEXP_FLAGS.ALL) & flag) !== 0;
  }

  private sees(characters: string): boolean {
    return this.at < this.source.length && characters.includes(this.source[this.at]);
  }

  private accept(character: string, flag?: number): boolean {
    if (this.source[this.at] !== character || (flag && !this.allows(flag))) return false;
    this.at++;
    return true;
  }

  private expect(character: string): void {
    if (!this.accept(character)) throw this.problem(`lacks a [${character}]`);
  }

  private problem(what: string): EngineError {
    return illegalArgument(`The regular expression ${what}, at character ${this.at}`);
  }
}
