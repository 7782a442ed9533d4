import { illegalArgument } from "../errors";
import { isScalar, type Json, jsonDouble, jsonFloat, JsonNumber } from "../json";
import { kinds, type Values } from "../parameters";
import * as common from "../mapping/common-parameters";
import type { FieldBase, NumberField, Numeric } from "../mapping/field";
import {
  asScalar,
  defineFieldType,
  type FieldMapper,
  type FieldType,
  type MappingContext,
} from "../mapping/field-type";
import { decimalRules, integerRules, type NumberRules, toHalfFloat } from "./number-values";

export const NUMBER_PARAMETERS = {
  index: common.index,
  doc_values: common.docValues,
  store: common.store,
  ignore_malformed: common.ignoreMalformed,
  coerce: common.coerce,
  null_value: common.nullValue(kinds.scalar),
  meta: common.meta,
} as const;

/** A number as the real server prints one of this field's type. */
export function printNumber({ type, isInteger }: NumberField, value: Numeric): Json {
  if (isInteger) return typeof value === "bigint" ? new JsonNumber(String(value)) : value;
  return (type === "float" || type === "half_float" ? jsonFloat : jsonDouble)(Number(value));
}

export function numberMapper(
  rules: NumberRules,
  values: Values<typeof NUMBER_PARAMETERS>,
  base: FieldBase,
  context: MappingContext,
): FieldMapper {
  const coerces = values.coerce ?? context.coerces;
  const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
  const { isInteger, toValue, toRange, toStored } = rules;
  const read: NumberField["read"] = (value) =>
    value === "" && coerces ? undefined : rules.read(value, coerces);
  const fallback =
    values.null_value === undefined ? undefined : rules.read(values.null_value, true);
  if (isInteger && fallback !== undefined && toValue(values.null_value ?? 0) === undefined) {
    throw illegalArgument(`The [null_value] of [${base.name}] must be a whole number`);
  }
  const field: NumberField = { ...base, kind: "number", isInteger, read, toValue, toRange };
  const nullValue = fallback === undefined ? undefined : printNumber(field, fallback);
  return {
    field: { ...field, nullValue },
    write(value, draft) {
      const number = read(asScalar(value)) ?? fallback;
      if (number === undefined) return;
      draft.addNumber(base.name, toStored ? toStored(Number(number)) : number);
    },
    forgives: (value) => isForgiving && isScalar(value),
    printed: { null_value: nullValue },
  };
}

function numberType(help: string, rules: NumberRules): FieldType {
  return defineFieldType({
    help,
    parameters: NUMBER_PARAMETERS,
    updatable: ["ignore_malformed", "coerce"],
    build: (values, base, context) => numberMapper(rules, values, base, context),
  });
}

function signedType(name: string, bits: bigint): FieldType {
  const size = 2n ** (bits - 1n);
  return numberType(`A signed ${bits}-bit integer.`, integerRules(name, -size, size - 1n));
}

export const byte: FieldType = signedType("byte", 8n);
export const short: FieldType = signedType("short", 16n);
export const integer: FieldType = signedType("integer", 32n);
export const long: FieldType = signedType("long", 64n);

export const unsignedLong: FieldType = numberType(
  "An unsigned 64-bit integer.",
  integerRules("unsigned_long", 0n, 2n ** 64n - 1n),
);

export const double: FieldType = numberType(
  "A 64-bit floating-point number.",
  decimalRules("double", Number),
);

export const float: FieldType = numberType(
  "A 32-bit floating-point number, with about seven digits.",
  decimalRules("float", Math.fround),
);

export const halfFloat: FieldType = numberType(
  "A 16-bit floating-point number, with about three digits.",
  decimalRules("half_float", Math.fround, toHalfFloat),
);
