import { Fault } from "../../errors";
import { ScriptError } from "../core/script-error";
import { meter } from "../core/meter";
import type { TypeName } from "../syntax/tree";
import {
  asBoolean,
  asDouble,
  asInt,
  asLong,
  asString,
  convert,
  toDouble,
  toLong,
} from "../values/casts";
import { compareValues, textOf } from "../values/objects";
import { BINARY_OPERATORS } from "../values/operators";
import { Char, Float, Int, type Numeric, type Value } from "../values/value";
import type { Methods, Static, Statics } from "./members";

const DECIMAL = /^[+-]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/;

function notANumber(text: string, kind: string): ScriptError {
  return new ScriptError(Fault.notANumber, `[${text.slice(0, 100)}] is not ${kind}`);
}

function parseWhole(value: Value, bits: number): bigint {
  const text = asString(value);
  meter.scan(text);
  const whole = /^[+-]?0*\d{1,19}$/.test(text) ? BigInt(text) : undefined;
  if (whole !== undefined && BigInt.asIntN(bits, whole) === whole) return whole;
  throw notANumber(text, bits === 32 ? "an int" : "a long");
}

function parseDecimal(value: Value): number {
  meter.scan(asString(value));
  const text = asString(value).trim();
  if (DECIMAL.test(text)) return parseFloat(text);
  throw notANumber(text, "a number");
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

const MATH: Record<string, (...args: number[]) => number> = {
  "abs/1": Math.abs,
  "acos/1": Math.acos,
  "asin/1": Math.asin,
  "atan/1": Math.atan,
  "atan2/2": Math.atan2,
  "cbrt/1": Math.cbrt,
  "ceil/1": Math.ceil,
  "cos/1": Math.cos,
  "cosh/1": Math.cosh,
  "exp/1": Math.exp,
  "expm1/1": Math.expm1,
  "floor/1": Math.floor,
  "copySign/2": (size, sign) => (sign < 0 || Object.is(sign, -0) ? -1 : 1) * Math.abs(size),
  "hypot/2": Math.hypot,
  "log/1": Math.log,
  "log10/1": Math.log10,
  "log1p/1": Math.log1p,
  "max/2": Math.max,
  "min/2": Math.min,
  "pow/2": Math.pow,
  "random/0": Math.random,
  "rint/1": roundToEven,
  "signum/1": Math.sign,
  "sin/1": Math.sin,
  "sinh/1": Math.sinh,
  "sqrt/1": Math.sqrt,
  "tan/1": Math.tan,
  "tanh/1": Math.tanh,
  "toDegrees/1": (angle) => angle * (180 / Math.PI),
  "toRadians/1": (angle) => angle * (Math.PI / 180),
  E: () => Math.E,
  PI: () => Math.PI,
};

/** What `Integer`, `Long`, `Float` and `Double` have in common. */
function boxStatics(box: string, type: TypeName, least: Numeric, most: Numeric): Statics {
  const read = (value: Value): Value => convert(value, type);
  const pick = (sign: number, real: (a: number, b: number) => number): Static => [
    type,
    (a, b) => {
      if (type !== "long") return convert(real(asDouble(read(a)), asDouble(read(b))), type, true);
      return compareValues(read(a), read(b)) === sign ? read(a) : read(b);
    },
  ];
  return {
    [`${box}.MIN_VALUE`]: [type, () => least],
    [`${box}.MAX_VALUE`]: [type, () => most],
    [`${box}.valueOf/1`]: [box, read],
    [`${box}.toString/1`]: ["String", (value) => textOf(read(value))],
    [`${box}.compare/2`]: ["int", (a, b) => new Int(compareValues(read(a), read(b)))],
    [`${box}.min/2`]: pick(-1, Math.min),
    [`${box}.max/2`]: pick(1, Math.max),
    ...(type !== "int" && {
      [`${box}.sum/2`]: [type, (a, b) => BINARY_OPERATORS["+"](read(a), read(b))] satisfies Static,
    }),
  };
}

function radixOf(value: Value): number | undefined {
  return asInt(value) >= 2 && asInt(value) <= 36 ? asInt(value) : undefined;
}

/** A whole number in some radix, written in tens. */
function decimalOf(value: Value, radix: Value): string {
  const [text, base] = [asString(value), radixOf(radix)];
  meter.scan(text);
  const [, sign, digits = "?"] = /^([+-]?)0*(\w{1,64})$/.exec(text) ?? [];
  const places = Array.from(digits, (digit) => parseInt(digit, base));
  if (!base || places.some(Number.isNaN))
    throw notANumber(text, `a number in radix ${asInt(radix)}`);
  return sign + places.reduce((sum, place) => sum * BigInt(base) + BigInt(place), 0n);
}

function characterCase(change: (letter: string) => string): Static {
  return [
    "char",
    (value) => {
      const { value: code } = convert(value, "char") as Char;
      const changed = change(String.fromCharCode(code));
      return new Char(changed.length === 1 ? changed.charCodeAt(0) : code);
    },
  ];
}

function characterTest(pattern: RegExp): Static {
  return ["boolean", (code) => pattern.test(String.fromCharCode(asInt(code)))];
}

export const NUMBER_STATICS: Statics = {
  // Painless has only the double form of each, so `Math.max(1, 2)` is 2.0.
  ...Object.fromEntries(
    Object.entries(MATH).map(([signature, compute]): [string, Static] => [
      `Math.${signature}`,
      ["double", (...args) => compute(...args.map(asDouble))],
    ]),
  ),
  "Math.round/1": ["long", (value) => toLong(Math.round(asDouble(value)))],
  ...boxStatics("Integer", "int", new Int(-(2 ** 31)), new Int(2 ** 31 - 1)),
  ...boxStatics("Long", "long", -(2n ** 63n), 2n ** 63n - 1n),
  ...boxStatics("Float", "float", new Float(1.4e-45), new Float(3.4028235e38)),
  ...boxStatics("Double", "double", Number.MIN_VALUE, Number.MAX_VALUE),
  "Integer.parseInt/1": ["int", (text) => new Int(Number(parseWhole(text, 32)))],
  "Integer.toHexString/1": ["String", (value) => (asInt(value) >>> 0).toString(16)],
  "Integer.toBinaryString/1": ["String", (value) => (asInt(value) >>> 0).toString(2)],
  "Long.parseLong/1": ["long", (text) => parseWhole(text, 64)],
  "Long.toHexString/1": ["String", (value) => BigInt.asUintN(64, asLong(value)).toString(16)],
  "Float.parseFloat/1": ["float", (text) => new Float(parseDecimal(text))],
  "Double.parseDouble/1": ["double", parseDecimal],
  "Double.NaN": ["double", () => NaN],
  "Double.POSITIVE_INFINITY": ["double", () => Infinity],
  "Double.NEGATIVE_INFINITY": ["double", () => -Infinity],
  "Double.isNaN/1": ["boolean", (value) => Number.isNaN(asDouble(value))],
  "Double.isFinite/1": ["boolean", (value) => Number.isFinite(asDouble(value))],
  "Double.isInfinite/1": ["boolean", (value) => Math.abs(asDouble(value)) === Infinity],
  "Boolean.TRUE": ["Boolean", () => true],
  "Boolean.FALSE": ["Boolean", () => false],
  "Boolean.parseBoolean/1": ["boolean", (text) => text !== null && /^true$/i.test(asString(text))],
  "Boolean.valueOf/1": ["Boolean", asBoolean],
  "Boolean.toString/1": ["String", (value) => String(asBoolean(value))],
  "Boolean.compare/2": ["int", (a, b) => new Int(Number(asBoolean(a)) - Number(asBoolean(b)))],
  "Float.isNaN/1": ["boolean", (value) => Number.isNaN(asDouble(value))],
  "Integer.parseInt/2": [
    "int",
    (text, radix) => new Int(Number(parseWhole(decimalOf(text, radix), 32))),
  ],
  "Long.parseLong/2": ["long", (text, radix) => parseWhole(decimalOf(text, radix), 64)],
  "Integer.toString/2": ["String", (value, radix) => asInt(value).toString(radixOf(radix) ?? 10)],
  "Long.toString/2": ["String", (value, radix) => asLong(value).toString(radixOf(radix) ?? 10)],
  "Long.toBinaryString/1": ["String", (value) => BigInt.asUintN(64, asLong(value)).toString(2)],
  "Integer.bitCount/1": [
    "int",
    (value) => new Int((asInt(value) >>> 0).toString(2).replaceAll("0", "").length),
  ],
  "Character.toUpperCase/1": characterCase((letter) => letter.toUpperCase()),
  "Character.toLowerCase/1": characterCase((letter) => letter.toLowerCase()),
  "Character.isAlphabetic/1": characterTest(/\p{Alphabetic}/u),
  "Character.isWhitespace/1": characterTest(/(?![\u00a0\u2007\u202f])[\p{Z}\t-\r\x1c-\x1f]/u),
  "Character.isDigit/1": characterTest(/\p{Nd}/u),
  "Character.isLetter/1": characterTest(/\p{L}/u),
  "Character.isLetterOrDigit/1": characterTest(/[\p{L}\p{Nd}]/u),
  "Character.isLowerCase/1": characterTest(/\p{Lowercase}/u),
  "Character.isUpperCase/1": characterTest(/\p{Uppercase}/u),
};

const REAL: Methods<Numeric> = {
  "isNaN/0": (self) => Number.isNaN(toDouble(self)),
  "isInfinite/0": (self) => Math.abs(toDouble(self)) === Infinity,
};

export const NUMBER_METHODS: Record<string, Methods<never>> = {
  Number: Object.fromEntries(
    ["byte", "short", "int", "long", "float", "double"].map((type) => [
      `${type}Value/0`,
      (self: Numeric) => convert(self, type, true),
    ]),
  ),
  Comparable: { "compareTo/1": (self: Value, other) => new Int(compareValues(self, other)) },
  Double: REAL,
  Float: REAL,
  Boolean: { "booleanValue/0": (self: boolean) => self },
  Character: { "charValue/0": (self: Char) => self },
};
