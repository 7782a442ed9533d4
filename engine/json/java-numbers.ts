import { JsonNumber } from "./value";

/** Spells a double as Java does: `1.0`, `0.5`, `1.0E7`. */
export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** Spells a 32-bit float as Java does, with the fewest digits that identify it. */
export function floatToString(value: number): string {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return doubleToString(float);
  // Most floats need seven or eight digits, and trailing zeros drop out of a shorter one.
  for (let digits = 6; ; digits++) {
    const candidate = Number(float.toPrecision(digits));
    if (Math.fround(candidate) === float)
      return doubleToString(tiedToEven(float, digits) ?? candidate);
  }
}

/** Where a float lies exactly between two spellings, JavaScript rounds up and Java to the even one. */
function tiedToEven(float: number, digits: number): number | undefined {
  const longer = float.toExponential(digits);
  if (Number(longer) !== float || !/[02468]5e/.test(longer)) return undefined;
  const lower = Number(longer.replace("5e", "e"));
  return Math.fround(lower) === float ? lower : undefined;
}

/** A `float` for an answer. The real server prints NaN and the infinities as strings. */
export function jsonFloat(value: number): JsonNumber | string {
  const text = floatToString(value);
  return Number.isFinite(Math.fround(value)) ? new JsonNumber(text) : text;
}

/** A `double` for an answer. */
export function jsonDouble(value: number): JsonNumber | string {
  const text = doubleToString(value);
  return Number.isFinite(value) ? new JsonNumber(text) : text;
}
