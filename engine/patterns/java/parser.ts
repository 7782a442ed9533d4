import { badRequest, Fault, illegalArgument, unsupported } from "../../errors";
import { lowerCase, upperCase } from "../../strings/letter-case";
import {
  type Anchor,
  isLineEnd,
  lineEnd,
  lineStart,
  textEnd,
  textStart,
  wordBoundary,
} from "./anchors";
import {
  type CharacterSet,
  escapeSet,
  propertySet,
  withAsciiTable,
  withMemory,
} from "./character-sets";

export const MAX_REGEX_DEPTH: number = 100;
/** The most characters and ranges between brackets, in all of a pattern. */
export const MAX_REGEX_MEMBERS: number = 2_000;

export type Node =
  | { readonly kind: "set"; readonly set: CharacterSet }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "group"; readonly index: number; readonly body: Node }
  | {
      readonly kind: "repeat";
      readonly min: number;
      readonly max: number;
      readonly isLazy: boolean;
      readonly body: Node;
    }
  | {
      readonly kind: "look";
      readonly isBehind: boolean;
      readonly isNegated: boolean;
      readonly body: Node;
    }
  | { readonly kind: "atomic"; readonly body: Node };

const CONTROLS = new Map([
  ["t", 9],
  ["n", 10],
  ["f", 12],
  ["r", 13],
  ["a", 7],
  ["e", 27],
]);

/** Reads the syntax of `java.util.regex`. Flags are the letters of `(?imsuxdU)`. */
export class RegexParser {
  groupCount: number = 0;
  readonly groupNames: Map<string, number> = new Map();
  private readonly source: string;
  private at: number = 0;
  private depth: number = 0;
  private members: number = 0;

  constructor(
    private readonly original: string,
    private flags: string,
  ) {
    this.source = original.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
      quoted === undefined ? escape : quote(quoted),
    );
  }

  parse(): Node {
    const node = this.choice();
    if (this.at < this.source.length) throw this.mistake("has a [)] too many");
    return node;
  }

  private choice(): Node {
    if (++this.depth > MAX_REGEX_DEPTH) throw tooDeep();
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    this.depth--;
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  private sequence(): Node {
    const parts: Node[] = [];
    while (!this.take(/(?=[|)]|$)/y)) parts.push(this.repeated(this.atom()));
    return { kind: "sequence", parts };
  }

  private repeated(body: Node): Node {
    const match = this.take(/(?:([*+?])|\{(\d+)(,(\d*))?\})([?+]?)/y);
    if (!match) return body;
    const [, symbol, least, comma, most, manner] = match;
    const min = symbol ? Number(symbol === "+") : Number(least);
    const max = symbol === "?" ? 1 : symbol || most === "" ? Infinity : comma ? Number(most) : min;
    if (max < min) throw this.mistake("has a range that runs backwards");
    const repeat: Node = { kind: "repeat", min, max, isLazy: manner === "?", body };
    return manner === "+" ? { kind: "atomic", body: repeat } : repeat;
  }

  private atom(): Node {
    const isUnix = this.has("d");
    if (this.take(/\(/y)) return this.group();
    if (this.take(/\[/y)) return { kind: "set", set: withMemory(this.bracketed()) };
    if (this.take(/\./y)) {
      return { kind: "set", set: this.has("s") ? () => true : (code) => !isLineEnd(code, isUnix) };
    }
    if (this.take(/(?=\{\d+(,\d*)?\})/y)) return { kind: "sequence", parts: [] };
    if (this.take(/[*+?{]/y)) throw this.mistake("repeats nothing");
    const symbol = this.take(/[$^]|\\[AzZbB]/y)?.[0].at(-1);
    if (symbol) return { kind: "anchor", anchor: this.anchor(symbol) };
    const member = this.member();
    return { kind: "set", set: typeof member === "number" ? this.range(member, member) : member };
  }

  private anchor(symbol: string): Anchor {
    if (symbol === "^" && this.has("m")) return lineStart(this.has("d"));
    if (symbol === "^" || symbol === "A") return textStart;
    if (symbol === "b" || symbol === "B") return wordBoundary(symbol === "b", this.has("U"));
    return symbol === "z" ? textEnd : lineEnd(symbol === "$" && this.has("m"), this.has("d"));
  }

  private group(): Node {
    const outerFlags = this.flags;
    const change = this.take(/\?([imsuxdU]*)(?:-([imsuxdU]*))?([:)])/y);
    if (change) {
      const [, added, removed = "", end] = change;
      this.flags = [...new Set(this.flags + added)]
        .filter((flag) => !removed.includes(flag))
        .join("");
      if (end === ")") return { kind: "sequence", parts: [] };
    }
    const [, special, name] =
      (!change && this.take(/\?(?:(<?[=!]|>)|<([a-zA-Z][a-zA-Z0-9]*)>)/y)) || [];
    const index = change || special ? 0 : ++this.groupCount;
    if (this.groupNames.has(name)) throw this.mistake(`names two groups [${name}]`);
    if (name) this.groupNames.set(name, index);
    const body = this.choice();
    if (!this.take(/\)/y)) throw this.mistake("has a group that is not closed");
    this.flags = outerFlags;
    if (special === ">") return { kind: "atomic", body };
    if (!special) return index ? { kind: "group", index, body } : body;
    return { kind: "look", isBehind: special[0] === "<", isNegated: special.endsWith("!"), body };
  }

  /** After a `[`: the intersection of one or more unions. */
  private bracketed(): CharacterSet {
    if (++this.depth > MAX_REGEX_DEPTH) throw tooDeep();
    const isNegated = this.take(/\^/y) !== undefined;
    const unions: CharacterSet[][] = [[]];
    do {
      if (this.take(/&&/y)) unions.push([]);
      else
        unions[unions.length - 1].push(this.take(/\[/y) ? this.bracketed() : this.memberOrRange());
    } while (!this.take(/\]/y));
    this.depth--;
    const operands = unions.filter((union) => union.length > 0);
    return (code) => operands.every((union) => union.some((set) => set(code))) !== isNegated;
  }

  private memberOrRange(): CharacterSet {
    if (++this.members > MAX_REGEX_MEMBERS) {
      throw illegalArgument(
        `The classes of a pattern have more than the limit of ${MAX_REGEX_MEMBERS} members`,
      );
    }
    const first = this.member();
    if (typeof first !== "number") return first;
    const last = this.take(/-(?![[\]])/y) ? this.member() : first;
    if (typeof last !== "number" || last < first)
      throw this.mistake("has a range that runs backwards");
    return this.range(first, last);
  }

  /** One character, or an escape that stands for a set. */
  private member(): number | CharacterSet {
    const plain = this.take(/[^\\]|\\[^a-zA-Z0-9]/uy)?.[0];
    if (plain) return plain.codePointAt(plain[0] === "\\" ? 1 : 0) as number;
    const pair = this.take(/\\u([dD][89abAB]\w\w)\\u([dD][c-fC-F]\w\w)/y);
    if (pair)
      return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(
        0,
      ) as number;
    const hex = this.take(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{([\da-fA-F]{1,6})\})/y);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
    const octal = this.take(/\\0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1], 8);
    const control = this.take(/\\c([^])/y);
    if (control) return control[1].charCodeAt(0) ^ 64;
    const property = this.take(/\\([pP])(?:\{([^}]+)\}|([A-Z]))/y);
    const letter = property?.[1] ?? this.take(/\\(\w)/y)?.[1];
    if (letter === undefined) throw this.mistake("ends too soon");
    if (/[1-9kGRXN]/.test(letter)) throw unsupported(`[\\${letter}] in a pattern`);
    const set = property
      ? propertySet(property[2] ?? property[3], this.has("U"), this.has("i"))
      : escapeSet(letter.toLowerCase(), this.has("U"));
    const member =
      set && letter < "a" ? (code: number) => !set(code) : (set ?? CONTROLS.get(letter));
    if (member === undefined) throw this.mistake(`has the unknown escape [\\${letter}]`);
    return member;
  }

  private range(first: number, last: number): CharacterSet {
    const holds: CharacterSet = (code) => code >= first && code <= last;
    if (!this.has("i")) return holds;
    const foldsAll = this.has("u") || this.has("U");
    return withAsciiTable((code) => {
      if (holds(code) || (code >= 128 && !foldsAll)) return holds(code);
      const upper = upperCase(String.fromCodePoint(code));
      return [upper, lowerCase(upper)].some((form) => holds(form.codePointAt(0) as number));
    });
  }

  private has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Moves past `pattern` if it is next, comments apart. */
  private take(pattern: RegExp): RegExpExecArray | undefined {
    if (this.has("x")) {
      COMMENTS.lastIndex = this.at;
      while (COMMENTS.test(this.source)) this.at = COMMENTS.lastIndex;
    }
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private mistake(problem: string): Error {
    return badRequest(Fault.badPattern, `The pattern [${this.original}] ${problem}`);
  }
}

const COMMENTS = /[\t-\r ]+|#[^\r\n]*/y;

/** A pattern that matches just this text. */
export function quote(text: string): string {
  return Array.from(text, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`).join("");
}

function tooDeep(): Error {
  return illegalArgument(`A pattern nests deeper than the limit of ${MAX_REGEX_DEPTH} levels`);
}
