import { illegalArgument } from "../errors";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { DOUBLE, FLOAT, INT, LONG, UNSIGNED_LONG } from "../mapping/values/number-order";
import { NUMBER_PARAMETERS, type NumberKind, numberMapper } from "./number-field";
import { decimalRules, integerRules, toHalfFloat } from "./number-values";

function numberType(help: string, kind: NumberKind): FieldType {
  return defineFieldType({
    help,
    parameters: NUMBER_PARAMETERS,
    updatable: ["ignore_malformed", "coerce"],
    order: kind.order,
    build: (values, base, context) => numberMapper(kind, values, base, context),
  });
}

function signed(name: string, bits: bigint): NumberKind {
  const size = 2n ** (bits - 1n);
  const rules = integerRules(name, -size, size - 1n);
  if (bits === 64n) return { ...rules, order: LONG, castEnd: Math.trunc };
  // An open end becomes the greatest integer, which is then left out like any upper end.
  return { ...rules, order: INT, castEnd: (end) => Math.min(Math.trunc(end), 2 ** 31 - 1) };
}

function wholeOnly(end: number): number {
  if (Number.isInteger(end) || !Number.isFinite(end)) return end;
  throw illegalArgument(`A range of an [unsigned_long] cannot end at the fraction [${end}]`);
}

export const INTEGERS: NumberKind = { ...signed("integer", 32n), takesBitmaps: true };
export const LONGS: NumberKind = signed("long", 64n);
export const DOUBLES: NumberKind = { ...decimalRules("double", Number), order: DOUBLE };
export const FLOATS: NumberKind = {
  ...decimalRules("float", Math.fround),
  order: FLOAT,
  castEnd: Math.fround,
};

export const byte: FieldType = numberType("A signed 8-bit integer.", signed("byte", 8n));
export const short: FieldType = numberType("A signed 16-bit integer.", signed("short", 16n));
export const integer: FieldType = numberType("A signed 32-bit integer.", INTEGERS);
export const long: FieldType = numberType("A signed 64-bit integer.", LONGS);

export const unsignedLong: FieldType = numberType("An unsigned 64-bit integer.", {
  ...integerRules("unsigned_long", 0n, 2n ** 64n - 1n),
  order: UNSIGNED_LONG,
  castEnd: wholeOnly,
  reportsExtremes: false,
});

export const double: FieldType = numberType("A 64-bit floating-point number.", DOUBLES);

export const float: FieldType = numberType(
  "A 32-bit floating-point number, with about seven digits.",
  FLOATS,
);

export const halfFloat: FieldType = numberType(
  "A 16-bit floating-point number, with about three digits.",
  {
    ...decimalRules("half_float", Math.fround, toHalfFloat),
    order: FLOAT,
    castEnd: (end) => toHalfFloat(Math.fround(end)),
    reportsExtremes: false,
  },
);
