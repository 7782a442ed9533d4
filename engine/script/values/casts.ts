import { badCast, nullPointer } from "../core/script-error";
import {
  Char,
  classesOf,
  className,
  Float,
  Instance,
  Int,
  isNumeric,
  type Numeric,
  type TypeName,
  type Value,
} from "./value";

/** A narrower number converts to a wider one without a cast. */
export const WIDTHS: ReadonlyMap<TypeName, number> = new Map([
  ["byte", 0],
  ["short", 1],
  ["char", 1],
  ["int", 2],
  ["long", 3],
  ["float", 4],
  ["double", 5],
]);

export const UNBOXED: ReadonlyMap<TypeName, TypeName> = new Map([
  ["Boolean", "boolean"],
  ["Character", "char"],
  ["Integer", "int"],
  ["Long", "long"],
  ["Float", "float"],
  ["Double", "double"],
]);

export function isPrimitive(type: TypeName): boolean {
  return type === "boolean" || WIDTHS.has(type);
}

/** A value's type, primitive if it can be. */
export function typeOf(value: Value): TypeName {
  return UNBOXED.get(className(value)) ?? className(value);
}

export function widthOf(value: Numeric): number {
  if (typeof value === "number") return 5;
  if (typeof value === "bigint") return 3;
  if (value instanceof Float) return 4;
  return value instanceof Int ? 2 : 1;
}

export function toDouble(value: Numeric): number {
  return typeof value === "object" ? value.value : Number(value);
}

/** Rounds once: going by way of a double could round twice. */
export function toFloat(value: Numeric): number {
  if (typeof value !== "bigint" || Number.isSafeInteger(Number(value))) {
    return Math.fround(toDouble(value));
  }
  const sticky = value & 0x7ffn ? 0x800n : 0n;
  return Math.fround(Number((value & ~0x7ffn) | sticky));
}

export function toLong(value: Numeric): bigint {
  if (typeof value === "bigint") return value;
  const double = toDouble(value);
  if (double >= 2 ** 63) return 2n ** 63n - 1n;
  return Number.isNaN(double) ? 0n : BigInt(Math.trunc(Math.max(double, -(2 ** 63))));
}

function toInt(value: Numeric): number {
  if (typeof value === "bigint") return Number(BigInt.asIntN(32, value));
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, toDouble(value))) | 0;
}

function toNumeric(value: Numeric, type: TypeName): Numeric {
  if (type === "double") return toDouble(value);
  if (type === "long") return toLong(value);
  if (type === "float") return new Float(toFloat(value));
  if (type === "char") return new Char(toInt(value) & 0xffff);
  const unusedBits = type === "int" ? 0 : type === "short" ? 16 : 24;
  return new Int((toInt(value) << unusedBits) >> unusedBits);
}

export function isInstance(value: Value, type: TypeName): boolean {
  if (value === null) return false;
  if (type === "def" || type === "Object") return true;
  return isPrimitive(type) ? typeOf(value) === type : classesOf(value).includes(type);
}

/** Converts as an assignment does, or with `isExplicit` as a cast does. */
export function convert(value: Value, type: TypeName, isExplicit: boolean = false): Value {
  if (value === null) {
    if (isPrimitive(type)) throw nullPointer(`Cannot use null as [${type}]`);
    return null;
  }
  const primitive = UNBOXED.get(type) ?? type;
  const width = WIDTHS.get(primitive);
  if (width !== undefined && isNumeric(value) && (isExplicit || widthOf(value) <= width)) {
    return toNumeric(value, primitive);
  }
  if (isInstance(value, type)) return (value instanceof Instance && value.as?.(type)) || value;
  if (isExplicit && type === "char" && typeof value === "string" && value.length === 1) {
    return new Char(value.charCodeAt(0));
  }
  if (isExplicit && type === "String" && value instanceof Char) {
    return String.fromCharCode(value.value);
  }
  throw cannotConvert(typeOf(value), type);
}

export function cannotConvert(from: TypeName, to: TypeName, offset?: number): Error {
  const hint = WIDTHS.has(from) && WIDTHS.has(to) ? `Cast it with \`(${to})\`.` : undefined;
  return badCast(`Cannot use [${from}] as [${to}]`, offset, hint);
}

export function zeroOf(type: TypeName): Value {
  if (type === "boolean") return false;
  return WIDTHS.has(type) ? toNumeric(0, type) : null;
}

// Arguments of the library's methods.

export function asDouble(value: Value): number {
  return typeof value === "number" ? value : (convert(value, "double") as number);
}

export function asLong(value: Value): bigint {
  return convert(value, "long") as bigint;
}

export function asInt(value: Value): number {
  return (value instanceof Int ? value : (convert(value, "int") as Int)).value;
}

export function asBoolean(value: Value): boolean {
  return typeof value === "boolean" ? value : (convert(value, "boolean") as boolean);
}

export function asString(value: Value): string {
  if (typeof value === "string") return value;
  throw value === null
    ? nullPointer("Cannot use null as a string")
    : cannotConvert(typeOf(value), "String");
}

export function asInstance<T>(
  value: Value,
  type: abstract new (...args: never[]) => T,
  name: string,
): T {
  if (value instanceof type) return value;
  throw value === null
    ? nullPointer(`Cannot use null as [${name}]`)
    : cannotConvert(typeOf(value), name);
}
