import { DEFAULT_DATE_FORMAT, type TimeZone, timeZone } from "../dates";
import { illegalArgument } from "../errors";
import { formatAddress, parseAddress } from "../field-types/ip-address";
import type { JsonScalar } from "../json";
import type { KeyKind } from "../mapping/values/doc-values";
import {
  BOOLEAN_FORMAT,
  type FormatOptions,
  instantFormat,
  numberFormat,
  TERM_FORMAT,
  textual,
  type ValueFormat,
} from "../mapping/values/value-format";
import { kinds, optional, type Parameter, type ValueKind } from "../parameters";
import { scriptKind } from "../script";
import type { ScriptSpec } from "../script/core/script";

/** What an aggregation takes values to be, where no field says or `value_type` says otherwise. */
export interface ValueType {
  readonly holds: KeyKind;
  /** Whether a script's numbers keep their fractions. */
  readonly isFloating?: boolean;
  /** Whether a document's equal numbers count once. */
  readonly isDistinct?: boolean;
  format(options: FormatOptions): ValueFormat;
}

const WHOLE_NUMBERS: ValueType = {
  holds: "numbers",
  format: ({ pattern }) => numberFormat(pattern),
};
export const NUMBERS: ValueType = { ...WHOLE_NUMBERS, isFloating: true };
export const STRINGS: ValueType = { holds: "strings", format: () => TERM_FORMAT };
export const INSTANTS: ValueType = {
  holds: "numbers",
  format: (options) => instantFormat(DEFAULT_DATE_FORMAT, options),
};

export const ADDRESSES: ValueType = {
  holds: "bytes",
  format: () => textual((key) => formatAddress(String(key)), parseAddress),
};

/** The words that `value_type` takes. */
export const VALUE_TYPES: Readonly<Record<string, ValueType>> = {
  string: STRINGS,
  long: WHOLE_NUMBERS,
  integer: WHOLE_NUMBERS,
  short: WHOLE_NUMBERS,
  byte: WHOLE_NUMBERS,
  unsigned_long: WHOLE_NUMBERS,
  double: NUMBERS,
  float: NUMBERS,
  number: NUMBERS,
  numeric: NUMBERS,
  date: INSTANTS,
  boolean: { holds: "numbers", isDistinct: true, format: () => BOOLEAN_FORMAT },
  ip: ADDRESSES,
};

/** Where an aggregation's values come from. */
export interface SourceSettings {
  readonly field: string | undefined;
  readonly script: ScriptSpec | undefined;
  readonly missing: JsonScalar | undefined;
  readonly value_type: string | undefined;
  readonly format?: string;
  readonly time_zone?: TimeZone;
}

type SourceParameters = {
  readonly [Key in "field" | "script" | "missing" | "value_type"]: Parameter<SourceSettings[Key]>;
};

export const NUMERIC_TYPES: readonly string[] = [
  ...["long", "integer", "short", "byte", "unsigned_long"],
  ...["double", "float", "half_float", "scaled_float", "date"],
];

/** `types` only narrows completion. */
export function sourceParameters(...types: string[]): SourceParameters {
  return {
    field: optional(kinds.fieldName(...types), "The field whose values are aggregated."),
    script: optional(scriptKind, "Computes the values, or changes each `_value` of the field."),
    missing: optional(kinds.scalar, "The value for documents that have none."),
    value_type: optional(
      kinds.choice(...Object.keys(VALUE_TYPES)),
      "The type of a script's or unmapped values.",
    ),
  };
}

export const formatParameter: Parameter<string | undefined> = optional(
  kinds.string,
  "How values are written as text: a date format, or a number format such as `0.00`.",
);

const zoneKind: ValueKind<TimeZone> = kinds.refine(kinds.scalar, (value) => {
  if (typeof value !== "number") return timeZone(String(value));
  return timeZone(`${value < 0 ? "-" : "+"}${String(Math.abs(value)).padStart(2, "0")}:00`);
});

export const zoneParameter: Parameter<TimeZone | undefined> = optional(
  zoneKind,
  "The time zone in which dates are read, rounded and written.",
);

export function checkSource({ field, script }: SourceSettings): void {
  if (field !== undefined || script) return;
  throw illegalArgument("This aggregation needs a [field] or a [script]");
}
