import { type DateFormat, dateFormat, type TimeZone } from "../../dates";
import { badRequest, Fault, illegalArgument } from "../../errors";
import { doubleToString, jsonDouble } from "../../json";
import type { IpField } from "../field";
import { decimalFormat } from "./decimal-format";
import type { ValueField } from "../../search/values/doc-values";
import { type Key, narrowed } from "../../search/values/rows";

/** How doc values are written in an answer, and read in a request. */
export interface ValueFormat {
  /** A raw value has no separate form as text: no `key_as_string`, no `value_as_string`. */
  readonly isRaw: boolean;
  /** For `printJson`. `isDouble` tells `1.0` from `1`. */
  json(value: Key, isDouble: boolean): unknown;
  text(value: Key, isDouble: boolean): string;
  parse(text: string): Key;
}

export interface FormatOptions {
  readonly pattern?: string;
  readonly zone?: TimeZone;
  readonly now: number;
}

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*$|^[+-]?Infinity$/;

export function parseNumber(text: string): number | bigint {
  if (/^[+-]?\d{16,20}$/.test(text)) return narrowed(BigInt(text));
  if (DECIMAL.test(text)) return Number(text);
  throw badRequest(Fault.notANumber, `[${text}] is not a number`);
}

/** A whole number with all its digits: JavaScript would end a large one in zeros. */
export function jsonLong(value: Key): Key {
  const isLarge = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isLarge ? BigInt(value) : value;
}

export const TERM_FORMAT: ValueFormat = { isRaw: true, json: String, text: String, parse: String };

export const BOOLEAN_FORMAT: ValueFormat = {
  isRaw: false,
  json: (value) => Number(value) !== 0,
  text: (value) => String(Number(value) !== 0),
  parse(text) {
    if (text === "true" || text === "false") return Number(text === "true");
    throw illegalArgument(`[${text}] is neither true nor false`);
  },
};

const RAW_NUMBERS: ValueFormat = {
  isRaw: true,
  json: (value, isDouble) => (isDouble ? jsonDouble(Number(value)) : jsonLong(value)),
  text: (value, isDouble) => (isDouble ? doubleToString(Number(value)) : String(jsonLong(value))),
  parse: parseNumber,
};

function textual(text: (value: Key) => string, parse: (text: string) => Key): ValueFormat {
  return { isRaw: false, json: text, text, parse };
}

export function numberFormat(pattern: string | undefined): ValueFormat {
  if (pattern === undefined) return RAW_NUMBERS;
  const format = decimalFormat(pattern);
  return textual(
    (value) => format(value as number | bigint),
    (text) => parseNumber(text.replaceAll(",", "")),
  );
}

export function instantFormat(own: DateFormat, { pattern, zone, now }: FormatOptions): ValueFormat {
  const format = pattern === undefined ? own : dateFormat(pattern);
  return textual(
    (value) => format.format(Math.trunc(Number(value)), zone),
    (text) => format.parseMath(text, () => now, { zone }),
  );
}

function addressFormat(field: IpField): ValueFormat {
  return textual(
    (term) => field.format(String(term)),
    (text) => field.toTerm(text),
  );
}

/** Throws if the field's type takes no such pattern or time zone. */
export function formatOf(field: ValueField, options: FormatOptions): ValueFormat {
  if (field.kind === "date") return instantFormat(field.format, options);
  const isNumber = field.kind === "number" || field.kind === "sequence";
  if (options.zone || (options.pattern !== undefined && !isNumber)) {
    const option = options.zone ? "time_zone" : "format";
    throw illegalArgument(`[${field.name}] is a [${field.type}] field, which takes no [${option}]`);
  }
  if (isNumber) return numberFormat(options.pattern);
  if (field.kind === "ip") return addressFormat(field);
  return field.kind === "boolean" ? BOOLEAN_FORMAT : TERM_FORMAT;
}
