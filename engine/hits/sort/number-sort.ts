import { badRequest, Fault, illegalArgument } from "../../errors";
import { isNumber, type JsonScalar } from "../../json";
import type { Mapping, Numeric, SortOrder } from "../../mapping/field";
import { NANOSECONDS, type NumberOrder } from "../../mapping/values/number-order";
import { parseNumber } from "../../mapping/values/value-format";
import { conventions } from "../../runtime";
import type { NumberRows } from "../../shards/rows";
import type { SortColumn } from "./sort-rule";

export const IN_NANOS = "date_nanos";

/** The order that an `unmapped_type` or a `numeric_type` stands for. */
export function orderNamed(mapping: Mapping, type: string): SortOrder | undefined {
  return mapping.orderOfType(type);
}

export function missingNumber(missing: JsonScalar, type: NumberOrder, sign: number): Numeric {
  if (missing === "_first" || missing === "_last") {
    return (missing === "_last") === sign > 0 ? type.highest : type.lowest;
  }
  const value = parseNumber(String(missing));
  if (type.isWhole && typeof missing === "string" && !/^[+-]?\d+$/.test(missing)) {
    throw badRequest(Fault.notANumber, `[${missing}] is not a whole number`);
  }
  return type === NANOSECONDS ? value : type.convert(value);
}

/** Reads an item of `search_after` as a 32-bit integer. */
export function afterInt(after: JsonScalar): number {
  const text = String(after);
  const isWhole = /^[+-]?\d+$/.test(text);
  const nearest = Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.trunc(Number(text))));
  if (isNumber(after))
    return isWhole && conventions().wrapsAfterIntegers
      ? Number(BigInt.asIntN(32, BigInt(text)))
      : nearest;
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
