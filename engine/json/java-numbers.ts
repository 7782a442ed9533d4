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
  const short = shortestByArithmetic(float);
  if (short !== undefined) return Number.isInteger(short) ? `${short}.0` : String(short);
  // Most floats need seven or eight digits, and trailing zeros drop out of a shorter one.
  for (let digits = 6; ; digits++) {
    const candidate = Number(float.toPrecision(digits));
    if (Math.fround(candidate) === float)
      return doubleToString(tiedToEven(float, digits) ?? candidate);
  }
}

/**
 * The quick way for a float of a score's size. Its 24 bits times a power of ten up to 10^11 fit a
 * double, so each step is exact.
 */
function shortestByArithmetic(float: number): number | undefined {
  if (float < 1e-3 || float >= 1e6) return undefined;
  let scale = 1;
  while (float * scale < 1e5) scale *= 10;
  for (; ; scale *= 10) {
    const digits = Math.round(float * scale);
    if (digits - float * scale === 0.5) return undefined;
    if (Math.fround(digits / scale) === float) return digits / scale;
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
