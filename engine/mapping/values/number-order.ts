import { jsonDouble, jsonFloat } from "../../json";
import { jsonLong, type Key, type Numeric } from "./value-format";

/** The type in which the real server compares a field's numbers. */
export interface NumberOrder {
  /** Orders of one name compare alike. */
  readonly name: string;
  /** What a document without a value is given, to put it first or last. */
  readonly lowest: Numeric;
  readonly highest: Numeric;
  readonly isWhole: boolean;
  convert(value: Key): Numeric;
  json(value: Key): unknown;
  /** For instants: the order when they are compared in nanoseconds. */
  readonly inNanos?: NumberOrder;
}

function whole(name: string, lowest: Numeric, highest: Numeric, scale?: bigint): NumberOrder {
  const truncated = (value: Key): Numeric =>
    typeof value === "bigint" ? value : Math.trunc(Number(value));
  const convert = scale ? (value: Key) => BigInt(truncated(value)) * scale : truncated;
  return { name, lowest, highest, isWhole: true, convert, json: jsonLong };
}

const FLOATING = { lowest: -Infinity, highest: Infinity, isWhole: false };
export const INT: NumberOrder = whole("int32", -(2 ** 31), 2 ** 31 - 1);
export const LONG: NumberOrder = whole("int64", -(2n ** 63n), 2n ** 63n - 1n);
export const NANOSECONDS: NumberOrder = whole("nanoseconds", 0, LONG.highest, 1_000_000n);
export const MILLISECONDS: NumberOrder = { ...LONG, inNanos: NANOSECONDS };
export const UNSIGNED_LONG: NumberOrder = whole("uint64", 0, 2n ** 64n - 1n);
export const DOUBLE: NumberOrder = {
  name: "float64",
  ...FLOATING,
  convert: Number,
  json: (value) => jsonDouble(Number(value)),
};
export const FLOAT: NumberOrder = {
  name: "float32",
  ...FLOATING,
  convert: (value) => Math.fround(Number(value)),
  json: (value) => jsonFloat(Number(value)),
};
