import { badRequest, EngineError, Fault, illegalArgument } from "../errors";
import {
  doubleToString,
  floatToString,
  isScalar,
  type Json,
  jsonDouble,
  jsonFloat,
  JsonNumber,
  type JsonScalar,
} from "../json";
import * as common from "../mapping/common-parameters";
import type { Field, FieldBase, Numeric } from "../mapping/field";
import { asScalar, type FieldMapper, type MappingContext } from "../mapping/field-type";
import type { DocValues } from "../mapping/values/doc-values";
import { FLOAT, type NumberOrder, UNSIGNED_LONG } from "../mapping/values/number-order";
import { checkFormatOptions, numberFormat } from "../mapping/values/value-format";
import { kinds, type Values } from "../parameters";
import { integersInBitmap } from "../queries/fields/bitmap-filter";
import { hasValue } from "../queries/fields/exists";
import { type FieldQueries, withQueries } from "../queries/fields/field-queries";
import { EMPTY_RANGE } from "../queries/fields/range";
import { boosted, MatchNonePrimitive, Primitive } from "../queries/primitives";
import { conventions } from "../runtime";
import {
  columnValues,
  distancesFrom,
  numberRange,
  numberSet,
  numbersOf,
  requiredOrigin,
} from "./number-column";
import type { NumberRules } from "./number-values";
import { fromScalars } from "./source-values";

export const NUMBER_PARAMETERS = {
  index: common.index,
  doc_values: common.docValues,
  store: common.store,
  ignore_malformed: common.ignoreMalformed,
  coerce: common.coerce,
  null_value: common.nullValue(kinds.scalar),
  meta: common.meta,
} as const;

/** All that tells one numeric type from another. */
export interface NumberKind extends NumberRules, Pick<DocValues, "castEnd"> {
  readonly order: NumberOrder;
  /** Both default to true. */
  readonly isCollapsible?: boolean;
  readonly reportsExtremes?: boolean;
  readonly takesBitmaps?: boolean;
  /** Whether fetching rounds a value as the index does. */
  readonly fetchesRounded?: boolean;
  /** Default: as the order's numbers are written. */
  spelt?(value: Numeric): string;
}

/** A number as the real server prints one of this kind. */
export function printNumber({ isInteger, order }: NumberKind, value: Numeric): Json {
  if (isInteger) return typeof value === "bigint" ? new JsonNumber(String(value)) : value;
  return (order === FLOAT ? jsonFloat : jsonDouble)(Number(value));
}

/** A number as an explanation shows it. */
export function spellingOf({ spelt, isInteger, order }: NumberKind): (value: Numeric) => string {
  if (isInteger) return String;
  return spelt ?? ((value) => (order === FLOAT ? floatToString : doubleToString)(Number(value)));
}

export function numberMapper(
  kind: NumberKind,
  values: Values<typeof NUMBER_PARAMETERS>,
  base: FieldBase,
  context: MappingContext,
): FieldMapper {
  const coerces = values.coerce ?? context.coerces;
  const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
  const { isInteger, toValue, toStored } = kind;
  const read = (value: JsonScalar): Numeric | undefined =>
    value === "" && coerces ? undefined : kind.read(value, coerces);
  const fallback = values.null_value === undefined ? undefined : kind.read(values.null_value, true);
  if (isInteger && fallback !== undefined && toValue(values.null_value ?? 0) === undefined) {
    throw illegalArgument(`The [null_value] of [${base.name}] must be a whole number`);
  }
  const nullValue = fallback === undefined ? undefined : printNumber(kind, fallback);
  const field: Field = {
    ...base,
    ...fromScalars(base, (value) => {
      const number = kind.fetchesRounded ? toValue(value) : read(value);
      return number === undefined ? undefined : printNumber(kind, number);
    }),
    nullValue,
    docValues: base.hasDocValues ? numberValues(base, kind) : undefined,
    indexed: (shard, doc) => numbersOf(shard, base, doc).map((value) => String(shortest(value))),
  };
  return {
    field: withQueries(field, numberQueries(field, kind)),
    write(value, draft) {
      const number = read(asScalar(value)) ?? fallback;
      if (number === undefined) return;
      draft.addNumber(base.name, toStored ? toStored(Number(number)) : number);
    },
    forgives: (value) => isForgiving && isScalar(value),
    printed: { null_value: nullValue },
  };
}

function numberValues(base: FieldBase, kind: NumberKind): DocValues {
  const { isCollapsible = true, reportsExtremes = true } = kind;
  return {
    ...columnValues(base, kind.order),
    format(options) {
      checkFormatOptions(base, options, true);
      return numberFormat(options.pattern);
    },
    forScripts({ store }) {
      const column = store.numbers(base.name);
      if (kind.isInteger)
        return {
          type: "long",
          isUnsigned: kind.order === UNSIGNED_LONG,
          values: (doc) => column?.valuesOf(doc) ?? [],
        };
      return { type: "double", values: (doc) => column?.valuesOf(doc).map(Number) ?? [] };
    },
    isCollapsible,
    reportsExtremes,
    castEnd: kind.castEnd ?? ((end) => (Number.isFinite(end) ? Number(kind.toValue(end)) : end)),
  };
}

function soughtNumber(kind: NumberKind, value: JsonScalar): Numeric | undefined {
  try {
    return kind.toValue(value);
  } catch (error) {
    const isOutOfRange = error instanceof EngineError && error.fault === Fault.badArgument;
    if (isOutOfRange && !conventions().refusesTermsOutOfRange) return undefined;
    throw error;
  }
}

function numberQueries(field: Field, kind: NumberKind): FieldQueries {
  const spelt = spellingOf(kind);
  const within = (lowest: Numeric, highest: Numeric): Primitive =>
    boosted(numberRange(field, lowest, highest, spelt), field.boost);
  return {
    exists: () => hasValue(field),
    term(value) {
      const sought = soughtNumber(kind, value);
      if (sought === undefined) return new MatchNonePrimitive(`no [${field.type}] is [${value}]`);
      return within(sought, sought);
    },
    terms(values) {
      const possible = values
        .map((value) => kind.toValue(value))
        .filter((value) => value !== undefined);
      return boosted(numberSet(field, possible, spelt), field.boost);
    },
    bitmap: kind.takesBitmaps ? (base64) => integersInBitmap(field, base64) : undefined,
    range({ lower, upper }) {
      const ends = kind.toRange(lower, upper);
      return ends ? within(...ends) : EMPTY_RANGE;
    },
    distances: (origin, context) => ({
      parse: plainNumber,
      of: distancesFrom(plainNumber(requiredOrigin(origin)), field, context),
    }),
  };
}

export function plainNumber(value: Json): number {
  const number = String(value).trim() === "" ? NaN : Number(String(value));
  if (!Number.isNaN(number)) return number;
  throw badRequest(Fault.notANumber, `A decay on a number cannot use [${value}]`);
}

/** A `float` is held as a double, whose digits past the seventh are noise. */
function shortest(value: number | bigint): number | bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) return value;
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : value;
}
