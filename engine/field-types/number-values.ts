import { badRequest, type EngineError, Fault, illegalArgument } from "../errors";
import type { JsonScalar } from "../json";
import type { Bound, Numeric } from "../mapping/field";
import { spellsNumber } from "../mapping/values/value-format";

/** How one numeric type reads the values of documents and of queries. */
export interface NumberRules {
  readonly isInteger: boolean;
  read(value: JsonScalar, coerces: boolean): Numeric;
  /** What the index holds for a value that was read, if it loses precision there. */
  toStored?(value: number): number;
  /** The value that a `term` query seeks, or `undefined` if none can match, as 1.5 in a `long`. */
  toValue(value: JsonScalar): Numeric | undefined;
  /** A range as inclusive ends in the stored values, or `undefined` if it is empty. */
  toRange(lower: Bound | undefined, upper: Bound | undefined): [Numeric, Numeric] | undefined;
}

export function toDouble(value: JsonScalar): number {
  if (typeof value === "number") return value;
  const text = String(value).trim();
  if (spellsNumber(text)) return Number(text.replace(/[fFdD]$/, ""));
  throw notANumber(value);
}

function notANumber(value: JsonScalar): EngineError {
  return badRequest(Fault.notANumber, `[${value}] is not a number`);
}

function refuseString(value: JsonScalar, coerces: boolean): void {
  if (coerces || typeof value !== "string") return;
  throw illegalArgument(`["${value}"] is a string, and [coerce] is off`);
}

function narrow(value: bigint): Numeric {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Drops the fraction, keeping every digit of a large integer. */
function truncate(value: JsonScalar, double: number): Numeric {
  if (Math.abs(double) <= Number.MAX_SAFE_INTEGER) return Math.trunc(double) + 0;
  const [, whole, decimals = "", exponent = "0"] =
    /^([+-]?\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?/.exec(String(value).trim()) ?? [];
  const shift = Number(exponent) - decimals.length;
  const digits = BigInt(whole + decimals);
  return shift < 0 ? digits / 10n ** BigInt(-shift) : digits * 10n ** BigInt(shift);
}

/** Queries on the small types take any 32-bit integer, as on the real server. */
export function integerRules(type: string, min: bigint, max: bigint): NumberRules {
  const [lowest, highest] = [narrow(min), narrow(max)];
  const [first, last] = max < 2 ** 31 ? [-(2 ** 31), 2 ** 31 - 1] : [lowest, highest];
  const within = (value: JsonScalar, from: Numeric, to: Numeric): Numeric => {
    // The real server reads a 64-bit string by stricter rules than a smaller one.
    if (max > 2 ** 31 && typeof value === "string" && /\s|[fd]$/i.test(value))
      throw notANumber(value);
    const double = toDouble(value);
    const whole = Math.abs(double) <= 2 ** 64 ? truncate(value, double) : NaN;
    if (whole >= from && whole <= to) return whole;
    throw illegalArgument(`[${value}] is out of range for the type [${type}]`);
  };
  const hasFraction = (value: JsonScalar): boolean => toDouble(value) % 1 !== 0;
  const inclusive = ({ value, isInclusive }: Bound, inward: 1 | -1): Numeric => {
    const whole = within(value, first, last);
    const isOutside = hasFraction(value) ? Math.sign(toDouble(value)) === inward : !isInclusive;
    return isOutside ? narrow(BigInt(whole) + BigInt(inward)) : whole;
  };
  return {
    isInteger: true,
    read(value, coerces) {
      refuseString(value, coerces);
      if (!coerces && hasFraction(value)) {
        throw illegalArgument(`[${value}] has a fraction, and [coerce] is off`);
      }
      return within(value, lowest, highest);
    },
    toValue: (value) => (hasFraction(value) ? undefined : within(value, first, last)),
    toRange(lower, upper) {
      const from = lower ? inclusive(lower, 1) : first;
      const to = upper ? inclusive(upper, -1) : last;
      return from <= to ? [from, to] : undefined;
    },
  };
}

const doubleBits = new DataView(new ArrayBuffer(8));

/** The nearest double above (1) or below (-1). */
export function nextDouble(value: number, direction: 1 | -1): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  doubleBits.setFloat64(0, value);
  doubleBits.setBigInt64(0, doubleBits.getBigInt64(0) + BigInt(direction * Math.sign(value)));
  return doubleBits.getFloat64(0);
}

/** `toPrecision` is how a value is parsed; `toStored`, how the index then rounds it. */
export function decimalRules(
  type: string,
  toPrecision: (value: number) => number,
  toStored: (value: number) => number = toPrecision,
): NumberRules {
  const finite = (value: JsonScalar): number => {
    const parsed = toPrecision(toDouble(value));
    if (Number.isFinite(toStored(parsed))) return parsed;
    throw illegalArgument(`[${value}] is out of range for the type [${type}]`);
  };
  const inclusive = ({ value, isInclusive }: Bound, inward: 1 | -1): number =>
    isInclusive ? finite(value) : nextDouble(finite(value), inward);
  return {
    isInteger: false,
    read(value, coerces) {
      refuseString(value, coerces);
      return finite(value);
    },
    toStored,
    toValue: (value) => toStored(finite(value)),
    toRange(lower, upper) {
      const from = lower ? inclusive(lower, 1) : -Infinity;
      const to = upper ? inclusive(upper, -1) : Infinity;
      return from <= to ? [from, to] : undefined;
    },
  };
}

/** The nearest 16-bit float, ties to even. */
export function toHalfFloat(value: number): number {
  if (Math.abs(value) >= 65520) return value * Infinity;
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(value)))) - 10);
  const steps = Math.round(value / step);
  const isOddTie = steps - value / step === 0.5 && steps % 2 !== 0;
  return (isOddTie ? steps - 1 : steps) * step;
}
