import { Fault } from "../conventions";
import { EngineError } from "../errors/engine-error";
import { type Json, JsonNumber, JsonObject } from "./value";

/** The real server's limit on nested objects and lists. */
export const MAX_JSON_DEPTH = 1000;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);
const LOOKALIKE_HINTS: readonly (readonly [RegExp, string])[] = [
  [/['‘’“”„]/, 'JSON strings need straight double quotes (").'],
  [/[\u00a0\u2007\u202f\u200b]/, "This is a non-breaking or invisible space. Type a plain one."],
  [/[\]}]/, "Remove the comma before it, or add the missing item."],
];

/** Reads JSON as the real server does: comments are allowed, and duplicate keys are not. */
export class JsonScanner {
  /** The keys of the objects and lists that are open. After an error, they lead to its place. */
  readonly openKeys: string[] = [];

  constructor(
    private readonly text: string,
    public offset: number = 0,
    private readonly end: number = text.length,
  ) {}

  /** Skips white space and comments, and gives the next character's code, or -1 at the end. */
  peek(): number {
    while (this.offset < this.end) {
      const code = this.text.charCodeAt(this.offset);
      if (code === 32 || code === 10 || code === 13 || code === 9) this.offset++;
      else if (code === 47) this.skipComment();
      else return code;
    }
    return -1;
  }

  /** Steps over `character` if it comes next. */
  accept(character: string): boolean {
    if (this.peek() !== character.charCodeAt(0)) return false;
    this.offset++;
    return true;
  }

  readValue(depth: number = 0): Json {
    const code = this.peek();
    if (code === 34) return this.readString();
    if (code === 123 || code === 91) {
      if (depth >= MAX_JSON_DEPTH) {
        const reason = `JSON is nested deeper than the limit of ${MAX_JSON_DEPTH} levels`;
        throw new EngineError(400, Fault.oversizedJson, reason, {
          place: { offset: this.offset },
        });
      }
      return code === 123 ? this.readObject(depth + 1) : this.readList(depth + 1);
    }
    if (code === 45 || (code >= 48 && code <= 57)) return this.readNumber();
    if (this.acceptWord("true")) return true;
    if (this.acceptWord("false")) return false;
    if (this.acceptWord("null")) return null;
    throw this.expected("a value");
  }

  readString(): string {
    const opening = this.offset++;
    let value = "";
    for (;;) {
      PLAIN_RUN.lastIndex = this.offset;
      PLAIN_RUN.test(this.text);
      const stop = PLAIN_RUN.lastIndex;
      if (stop >= this.end) {
        throw this.fail("This string is never closed", opening, Fault.unfinishedJson);
      }
      value += this.text.slice(this.offset, stop);
      this.offset = stop + 1;
      const code = this.text.charCodeAt(stop);
      if (code === 34) return value;
      if (code !== 92) {
        throw this.fail("A string cannot hold a raw line break or control character", stop);
      }
      value += this.readEscape();
    }
  }

  expected(what: string): EngineError {
    if (this.peek() === -1) {
      return this.fail(`Expected ${what}, but the text ends`, this.end, Fault.unfinishedJson);
    }
    const found = String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0);
    const isAfterItem = what.startsWith("a comma") && /[\]}]/.test(found);
    const hint = isAfterItem ? undefined : LOOKALIKE_HINTS.find(([kind]) => kind.test(found))?.[1];
    return new EngineError(400, Fault.brokenJson, `Expected ${what}, but found [${found}]`, {
      place: { offset: this.offset },
      hint,
    });
  }

  private readObject(depth: number): JsonObject {
    const object = new JsonObject();
    object.start = this.offset++;
    if (this.accept("}")) return object;
    do {
      if (this.peek() !== 34) throw this.expected("a key in double quotes");
      const keyOffset = this.offset;
      const key = this.readString();
      if (object.has(key)) throw this.fail(`The key [${key}] appears twice`, keyOffset);
      if (!this.accept(":")) throw this.expected("a colon");
      const opens = this.peek() === 123 || this.peek() === 91;
      if (opens) this.openKeys.push(key);
      object.set(key, this.readValue(depth));
      if (opens) this.openKeys.pop();
    } while (this.accept(","));
    if (!this.accept("}")) throw this.expected("a comma or }");
    return object;
  }

  private readList(depth: number): Json[] {
    const items: Json[] = [];
    this.offset++;
    if (this.accept("]")) return items;
    do items.push(this.readValue(depth));
    while (this.accept(","));
    if (!this.accept("]")) throw this.expected("a comma or ]");
    return items;
  }

  private readNumber(): number | JsonNumber {
    NUMBER.lastIndex = this.offset;
    if (!NUMBER.test(this.text)) throw this.expected("a value");
    const spelling = this.text.slice(this.offset, NUMBER.lastIndex);
    this.offset = NUMBER.lastIndex;
    const value = Number(spelling);
    const isFaithful = Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === spelling;
    return isFaithful ? value : new JsonNumber(spelling);
  }

  private readEscape(): string {
    const letter = this.text[this.offset++];
    const simple = ESCAPES.get(letter);
    if (simple !== undefined) return simple;
    const digits = this.text.slice(this.offset, this.offset + 4);
    if (letter !== "u" || !/^[0-9a-fA-F]{4}$/.test(digits)) {
      throw this.fail("Unknown escape; write a backslash as \\\\", this.offset - 2);
    }
    this.offset += 4;
    return String.fromCharCode(parseInt(digits, 16));
  }

  private acceptWord(word: string): boolean {
    if (!this.text.startsWith(word, this.offset)) return false;
    this.offset += word.length;
    return true;
  }

  private skipComment(): void {
    const closing = { "/": "\n", "*": "*/" }[this.text[this.offset + 1]];
    if (!closing) throw this.fail("Expected // or /* to start a comment", this.offset);
    const found = this.text.slice(0, this.end).indexOf(closing, this.offset + 2);
    const isClosed = found >= 0;
    if (!isClosed && closing === "*/") {
      throw this.fail("This comment is never closed", this.offset, Fault.unfinishedJson);
    }
    this.offset = isClosed ? found + closing.length : this.end;
  }

  private fail(reason: string, offset: number, type: string = Fault.brokenJson): EngineError {
    return new EngineError(400, type, reason, { place: { offset } });
  }
}

/** Parses `text[start, end)`. Offsets, in objects and in errors, count from the start of `text`. */
export function parseJson(text: string, start: number = 0, end: number = text.length): Json {
  const scanner = new JsonScanner(text, start, end);
  const value = scanner.readValue();
  if (scanner.peek() !== -1) throw scanner.expected("the end of the JSON");
  return value;
}
