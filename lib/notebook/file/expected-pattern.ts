import { type JsonScalar, JsonScanner, MAX_JSON_DEPTH } from "@/engine/json";

/** `...` where a value would be: anything matches. */
export const ANYTHING: unique symbol = Symbol("anything");

export interface ListPattern {
  readonly items: readonly Pattern[];
  /** Where `...` stands among the items, for any number of others. */
  readonly gap?: number;
}

export type Pattern = null | JsonScalar | typeof ANYTHING | ListPattern | Map<string, Pattern>;

/** Reads the JSON values of a `console-result`, in which `...` may stand for what is left out. */
export function readPatterns(text: string): Pattern[] {
  const scanner = new JsonScanner(text);

  function acceptWord(word: string): boolean {
    if (scanner.peek() === -1 || !text.startsWith(word, scanner.offset)) return false;
    scanner.offset += word.length;
    return true;
  }

  function acceptEllipsis(): boolean {
    if (!acceptWord("...") && !acceptWord("…")) return false;
    while (text[scanner.offset] === ".") scanner.offset++;
    return true;
  }

  function readValue(depth: number): Pattern {
    if (depth > MAX_JSON_DEPTH) throw scanner.expected(`at most ${MAX_JSON_DEPTH} levels`);
    if (acceptEllipsis()) return ANYTHING;
    if (scanner.accept("{")) return readObject(depth + 1);
    if (scanner.accept("[")) return readList(depth + 1);
    if (acceptWord('"""')) return readTripleQuoted();
    const value = scanner.readValue() as JsonScalar | null;
    return value === "..." ? ANYTHING : value;
  }

  function readTripleQuoted(): string {
    const start = scanner.offset;
    const end = text.indexOf('"""', start);
    if (end < 0) throw scanner.expected('a closing """');
    scanner.offset = end + 3;
    return text.slice(start, end);
  }

  function readObject(depth: number): Pattern {
    const members = new Map<string, Pattern>();
    while (!scanner.accept("}")) {
      if (!acceptEllipsis()) {
        if (scanner.peek() !== 34) throw scanner.expected("a key in double quotes");
        const key = scanner.readString();
        if (!scanner.accept(":")) throw scanner.expected("a colon");
        members.set(key, readValue(depth));
      }
      scanner.accept(",");
    }
    return members;
  }

  function readList(depth: number): Pattern {
    const items: Pattern[] = [];
    let gap: number | undefined;
    while (!scanner.accept("]")) {
      if (acceptEllipsis()) gap ??= items.length;
      else items.push(readValue(depth));
      scanner.accept(",");
    }
    return { items, gap };
  }

  const patterns: Pattern[] = [];
  while (scanner.peek() !== -1) patterns.push(readValue(0));
  return patterns;
}
