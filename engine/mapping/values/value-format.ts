import { type DateFormat, dateFormat, type TimeZone } from "../../dates";
import { badRequest, Fault, illegalArgument } from "../../errors";
import { doubleToString, jsonDouble } from "../../json";
import { decimalFormat } from "../../json/decimal-format";

/** A bigint only where a double could not hold the value exactly. */
export type Numeric = number | bigint;

/** A term or a number. Equal values are equal as the keys of a `Map`. */
export type Key = string | Numeric;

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

/** A bigint only where a double could not hold the value. */
export function narrowed(value: bigint): Numeric {
  return BigInt(Number(value)) === value ? Number(value) : value;
}

/** What Java's `Double.parseDouble` takes, bar hexadecimal. */
const JAVA_DOUBLE = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;

export function spellsNumber(text: string): boolean {
  return JAVA_DOUBLE.test(text.trim());
}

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

export function textual(text: (value: Key) => string, parse: (text: string) => Key): ValueFormat {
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

/** Throws for an option that the field's type does not take. */
export function checkFormatOptions(
  { name, type }: { name: string; type: string },
  { pattern, zone }: FormatOptions,
  takesPattern: boolean = false,
): void {
  if (!zone && (pattern === undefined || takesPattern)) return;
  throw illegalArgument(
    `[${name}] is a [${type}] field, which takes no [${zone ? "time_zone" : "format"}]`,
  );
}
