import { badRequest, Fault, illegalArgument } from "../../errors";
import { isNumber, jsonDouble, jsonFloat, type JsonScalar } from "../../json";
import type { Numeric } from "../../mapping/field";
import type { Key, NumberRows } from "../values/rows";
import { jsonLong, parseNumber } from "../../mapping/values/value-format";
import type { SortColumn } from "./sort-rule";

/** The type in which the real server compares a field's numbers. */
export interface SortType {
  /** What a document without a value is given, to put it first or last. */
  readonly lowest: Numeric;
  readonly highest: Numeric;
  readonly isWhole: boolean;
  convert(value: Key): Numeric;
  json(value: Key): unknown;
}

function whole(lowest: Numeric, highest: Numeric, scale?: bigint): SortType {
  const truncated = (value: Key): Numeric =>
    typeof value === "bigint" ? value : Math.trunc(Number(value));
  const convert = scale ? (value: Key) => BigInt(truncated(value)) * scale : truncated;
  return { lowest, highest, isWhole: true, convert, json: jsonLong };
}

const FLOATING = { lowest: -Infinity, highest: Infinity, isWhole: false };
export const INT: SortType = whole(-(2 ** 31), 2 ** 31 - 1);
const LONG: SortType = whole(-(2n ** 63n), 2n ** 63n - 1n);
export const NANOSECONDS: SortType = whole(0, LONG.highest, 1_000_000n);
const DOUBLE: SortType = {
  ...FLOATING,
  convert: Number,
  json: (value) => jsonDouble(Number(value)),
};
const FLOAT: SortType = {
  ...FLOATING,
  convert: (value) => Math.fround(Number(value)),
  json: (value) => jsonFloat(Number(value)),
};

/** By field type. */
export const SORT_TYPES: ReadonlyMap<string, SortType> = new Map([
  ["boolean", INT],
  ["byte", INT],
  ["short", INT],
  ["integer", INT],
  ["long", LONG],
  ["date", LONG],
  ["date_nanos", LONG],
  ["unsigned_long", whole(0, 2n ** 64n - 1n)],
  ["half_float", FLOAT],
  ["float", FLOAT],
  ["double", DOUBLE],
  ["scaled_float", DOUBLE],
]);

export function missingNumber(missing: JsonScalar, type: SortType, sign: number): Numeric {
  if (missing === "_first" || missing === "_last") {
    return (missing === "_last") === sign > 0 ? type.highest : type.lowest;
  }
  const value = parseNumber(String(missing));
  if (type.isWhole && typeof missing === "string" && !/^[+-]?\d+$/.test(missing)) {
    throw badRequest(Fault.notANumber, `[${missing}] is not a whole number`);
  }
  return type === NANOSECONDS ? value : type.convert(value);
}

/** Reads an item of `search_after` as Java casts it: a large whole number wraps around. */
export function afterInt(after: JsonScalar): number {
  const text = String(after);
  const isWhole = /^[+-]?\d+$/.test(text);
  const nearest = Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.trunc(Number(text))));
  if (isNumber(after)) return isWhole ? Number(BigInt.asIntN(32, BigInt(text))) : nearest;
  if (isWhole && nearest === Number(text)) return nearest;
  throw illegalArgument(`[search_after] has [${after}] where the sort needs a 32-bit integer`);
}

/** Each document's least or greatest stored number, straight from the store's column. */
export function extremeColumn(
  { rows, offsets, values, exact }: NumberRows,
  count: number,
  isLeast: boolean,
  sign: number,
  missing: Numeric,
): SortColumn {
  const keys = new Float64Array(count);
  const missingKey = sign * Number(missing);
  for (let at = 0; at < rows.length; at++) {
    const start = offsets[rows[at]];
    const end = offsets[rows[at] + 1];
    keys[at] = start === end ? missingKey : sign * values[isLeast ? start : end - 1];
  }
  keys.fill(missingKey, rows.length);
  return {
    keys,
    isExact: !exact,
    keyOf: (value) => sign * Number(value),
    valueAt(at) {
      if (at >= rows.length || offsets[rows[at]] === offsets[rows[at] + 1]) return missing;
      const place = isLeast ? offsets[rows[at]] : offsets[rows[at] + 1] - 1;
      return exact ? exact(place) : values[place];
    },
  };
}
