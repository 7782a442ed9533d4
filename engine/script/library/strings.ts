import { trimControls } from "../../analysis/rules";
import { limitLength, meter } from "../core/meter";
import { invalid } from "../core/script-error";
import { asInt, asString, convert } from "../values/casts";
import { compareValues, joinTexts, textOf } from "../values/objects";
import { concatenate } from "../values/operators";
import { Char, Instance, Int, JavaArray, type Value } from "../values/value";
import { asItems } from "./lists";
import { inBounds, type Methods, type Statics } from "./members";

const BUILDER = ["StringBuilder", "CharSequence"];

/** The text of any `CharSequence`, and not only of a `String`. */
function charactersOf(value: Value): string {
  return value instanceof Instance ? textOf(convert(value, "CharSequence")) : asString(value);
}

class StringBuilder extends Instance {
  readonly classes: readonly string[] = BUILDER;

  constructor(public content: string) {
    super();
  }

  override text(): string {
    return this.content;
  }
}

function slice(text: string, from: Value, to?: Value): string {
  const end = to === undefined ? text.length : inBounds(asInt(to), text.length);
  return text.slice(inBounds(asInt(from), end), end);
}

function charAt(text: string, index: Value): Char {
  meter.lookInto(text);
  return new Char(text.charCodeAt(inBounds(asInt(index), text.length - 1)));
}

function replace(text: string, from: string, to: string): string {
  if (from === "") meter.step(text.length);
  const parts = from === "" ? ["", ...text.split(""), ""] : text.split(from);
  const length = text.length + (parts.length - 1) * (to.length - from.length);
  limitLength(length);
  meter.step(parts.length + (length >> 3));
  return parts.join(to);
}

/** With a `limit` above 0, the last part holds the rest of the text. */
function splitOnToken(text: string, token: string, limit: number): JavaArray {
  const parts: Value[] = [];
  let start = 0;
  for (let end; parts.length !== limit - 1 && (end = text.indexOf(token, start)) >= 0;) {
    meter.grow();
    parts.push(text.slice(start, end));
    start = end + token.length;
  }
  return new JavaArray("String", [...parts, text.slice(start)]);
}

function ofLimitedLength(text: string): string {
  limitLength(text.length);
  return text;
}

function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}

function characters(text: string): JavaArray {
  meter.grow(text.length);
  return new JavaArray(
    "char",
    text.split("").map((unit) => new Char(unit.charCodeAt(0))),
  );
}

function decodeBase64(text: string): string {
  if (!/^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}(==)?|[A-Za-z\d+/]{3}=?)?$/.test(text)) {
    throw invalid("The text is not Base64");
  }
  return new TextDecoder().decode(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)));
}

/** Puts `text` in place of a part, whose end may lie past the builder's. */
function splice(self: StringBuilder, from: number, to: number, text: string): StringBuilder {
  const { content } = self;
  meter.scan(content);
  inBounds(from, Math.min(to, content.length));
  self.content = ofLimitedLength(content.slice(0, from) + text + content.slice(to));
  return self;
}

/** Methods whose work grows with the text. */
const SCANNING: Methods<string> = {
  "contains/1": (self, part) => self.includes(charactersOf(part)),
  "startsWith/1": (self, part) => self.startsWith(asString(part)),
  "startsWith/2": (self, part, at) =>
    asInt(at) >= 0 && asInt(at) <= self.length && self.startsWith(asString(part), asInt(at)),
  "endsWith/1": (self, part) => self.endsWith(asString(part)),
  "indexOf/1": (self, part) => new Int(self.indexOf(asString(part))),
  "indexOf/2": (self, part, from) => new Int(self.indexOf(asString(part), asInt(from))),
  "lastIndexOf/1": (self, part) => new Int(lastIndexOf(self, asString(part), self.length)),
  "lastIndexOf/2": (self, part, from) => new Int(lastIndexOf(self, asString(part), asInt(from))),
  "toLowerCase/0": (self) => ofLimitedLength(self.toLowerCase()),
  "toUpperCase/0": (self) => ofLimitedLength(self.toUpperCase()),
  "toLowerCase/1": (self) => ofLimitedLength(self.toLowerCase()),
  "toUpperCase/1": (self) => ofLimitedLength(self.toUpperCase()),
  "contentEquals/1": (self, other) => self === textOf(other),
  "codePointAt/1": (self, at) => new Int(self.codePointAt(inBounds(asInt(at), self.length - 1))!),
  "encodeBase64/0": (self) =>
    ofLimitedLength(
      btoa(
        Array.from(new TextEncoder().encode(self), (byte) => String.fromCharCode(byte)).join(""),
      ),
    ),
  "decodeBase64/0": decodeBase64,
  "trim/0": trimControls,
  "replace/2": (self, from, to) => replace(self, asString(from), asString(to)),
  "splitOnToken/1": (self, token) => splitOnToken(self, asString(token), -1),
  "splitOnToken/2": (self, token, limit) => splitOnToken(self, asString(token), asInt(limit)),
  "equalsIgnoreCase/1": (self, other) =>
    other !== null &&
    self.length === asString(other).length &&
    foldCase(self) === foldCase(asString(other)),
  "compareToIgnoreCase/1": (self, other) =>
    new Int(compareValues(foldCase(self), foldCase(asString(other)))),
  "toCharArray/0": characters,
  "substring/1": slice,
  "substring/2": slice,
};

function lastIndexOf(text: string, part: string, from: number): number {
  meter.step((text.length * part.length) / 64);
  return from < 0 ? -1 : text.lastIndexOf(part, from);
}

const STRING: Methods<string> = {
  ...Object.fromEntries(
    Object.entries(SCANNING).map(([signature, method]) => [
      signature,
      (self: string, ...args: Value[]) => {
        for (const text of [self, ...args]) if (typeof text === "string") meter.scan(text);
        return method(self, ...args);
      },
    ]),
  ),
  "isEmpty/0": (self) => self === "",
  "concat/1": (self, other) => concatenate(self, asString(other)),
};

const CHAR_SEQUENCE: Methods<Value> = {
  "length/0": (self) => new Int(textOf(self).length),
  "subSequence/2": (self, from, to) => slice(textOf(self), from, to),
  "charAt/1": (self, index) => charAt(textOf(self), index),
};

const STRING_BUILDER: Methods<StringBuilder> = {
  "append/1": (self, value) => Object.assign(self, { content: concatenate(self.content, value) }),
  "insert/2": (self, at, value) => splice(self, asInt(at), asInt(at), textOf(value)),
  "delete/2": (self, from, to) => splice(self, asInt(from), asInt(to), ""),
  "replace/3": (self, from, to, text) => splice(self, asInt(from), asInt(to), asString(text)),
  "deleteCharAt/1": (self, at) =>
    splice(self, inBounds(asInt(at), self.content.length - 1), asInt(at) + 1, ""),
  "setLength/1": (self, length) => {
    limitLength(asInt(length));
    meter.step(asInt(length) >> 3);
    self.content = self.content
      .slice(0, inBounds(asInt(length), Infinity))
      .padEnd(asInt(length), "\0");
    return null;
  },
  "reverse/0": (self) => splice(self, 0, Infinity, [...self.content].reverse().join("")),
  "indexOf/1": (self, part) => STRING["indexOf/1"](self.content, part),
  "substring/1": (self, from) => slice(self.content, from),
  "substring/2": (self, from, to) => slice(self.content, from, to),
};

export const STRING_METHODS: Record<string, Methods<never>> = {
  String: STRING,
  CharSequence: CHAR_SEQUENCE,
  StringBuilder: STRING_BUILDER,
};

export const STRING_STATICS: Statics = {
  "String.valueOf/1": ["String", (value) => textOf(value)],
  "String.join/2": [
    "String",
    (separator, items) => joinTexts(asItems(items).map(asString), asString(separator)),
  ],
  "StringBuilder.new/0": ["StringBuilder", () => new StringBuilder("")],
  "StringBuilder.new/1": ["StringBuilder", (text) => new StringBuilder(asString(text))],
};
