import { Fault } from "../../errors";
import { doubleToString, type Json, JsonNumber } from "../../json";
import { meter } from "../core/meter";
import { pastLimit, ScriptError } from "../core/script-error";
import { asDouble, asInstance, asInt, asLong, asString } from "../values/casts";
import { Float, Instance, Int, type Value } from "../values/value";
import { contentOf, Named } from "./dates";
import type { Methods, Static, Statics } from "./members";

/** Of a `BigDecimal` or a `BigInteger`, and of the scale of the first. */
export const MAX_BIG_DIGITS: number = 1_000;

const [DECIMAL, INTEGER] = [
  ["BigDecimal", "Big"],
  ["BigInteger", "Big"],
];
const MODE = ["RoundingMode"];
const LIMIT = 10n ** BigInt(MAX_BIG_DIGITS);

/** Whether to round away from zero. `half` compares what is dropped with a half. */
type Rounding = (half: number, isNegative: boolean, isOdd: boolean) => boolean;

export const ROUNDINGS: Readonly<Record<string, Rounding>> = {
  UP: () => true,
  DOWN: () => false,
  CEILING: (_, isNegative) => !isNegative,
  FLOOR: (_, isNegative) => isNegative,
  HALF_UP: (half) => half >= 0,
  HALF_DOWN: (half) => half > 0,
  HALF_EVEN: (half, _, isOdd) => half > 0 || (half === 0 && isOdd),
  UNNECESSARY() {
    throw new ScriptError(Fault.badArithmetic, "Rounding necessary");
  },
};

const abs = (value: bigint): bigint => (value < 0n ? -value : value);

function tooLong(): ScriptError {
  return pastLimit(`A number grew past the limit of ${MAX_BIG_DIGITS} digits`);
}

function tenTo(power: number): bigint {
  if (power > 4 * MAX_BIG_DIGITS) throw tooLong();
  return 10n ** BigInt(power);
}

function quotient(top: bigint, bottom: bigint, rounding: Rounding): bigint {
  if (bottom === 0n) throw new ScriptError(Fault.badArithmetic, "Division by zero");
  const [whole, rest, isNegative] = [top / bottom, abs(top % bottom), top < 0n !== bottom < 0n];
  const half = Math.sign(Number(2n * rest - abs(bottom)));
  const isAway = rest !== 0n && rounding(half, isNegative, whole % 2n !== 0n);
  return isAway ? whole + (isNegative ? -1n : 1n) : whole;
}

/** `digits`, with the point moved `scale` places to the left. */
export class Big extends Instance {
  constructor(
    readonly digits: bigint,
    readonly scale: number = 0,
    readonly classes: readonly string[] = DECIMAL,
  ) {
    super();
    meter.step(20);
    if (abs(digits) >= LIMIT || Math.abs(scale) > MAX_BIG_DIGITS) throw tooLong();
  }

  static parse(text: string): Big {
    if (text.length > MAX_BIG_DIGITS) throw tooLong();
    const [, whole, decimals = "", power = 0] =
      /^([+-]?\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text) ?? [];
    if (!/\d/.test(whole + decimals))
      throw new ScriptError(Fault.notANumber, `[${text}] is not a number`);
    return new Big(BigInt(whole + decimals), decimals.length - Number(power));
  }

  digitsAt(scale: number, rounding: Rounding = ROUNDINGS.UNNECESSARY): bigint {
    if (scale >= this.scale) return this.digits * tenTo(scale - this.scale);
    return quotient(this.digits, tenTo(this.scale - scale), rounding);
  }

  get plain(): string {
    const scale = Math.max(0, this.scale);
    const figures = String(abs(this.digitsAt(scale))).padStart(scale + 1, "0");
    const point = figures.length - scale;
    return (
      (this.digits < 0n ? "-" : "") +
      figures.slice(0, point) +
      (scale > 0 ? "." : "") +
      figures.slice(point)
    );
  }

  override text(): string {
    const power = String(abs(this.digits)).length - 1 - this.scale;
    if (this.scale >= 0 && power >= -6) return this.plain;
    return `${new Big(this.digits, power + this.scale).plain}E${power > 0 ? "+" : ""}${power}`;
  }

  override rank(): number {
    return Number(this.plain);
  }

  override toJson(): Json {
    return new JsonNumber(this.text());
  }
}

const asBig = (value: Value): Big => asInstance(value, Big, "BigDecimal");
const asMode = (value: Value): Rounding => contentOf(value, MODE);

export function bigInteger(digits: bigint): Big {
  return new Big(digits, 0, INTEGER);
}

function sum(self: Big, other: Big, sign: bigint): Big {
  const scale = Math.max(self.scale, other.scale);
  return new Big(self.digitsAt(scale) + sign * other.digitsAt(scale), scale, self.classes);
}

/** With the fewest decimals that hold it, but no fewer than the difference of the scales. */
function exactQuotient(top: Big, bottom: Big): Big {
  const most = bottom.digits.toString(2).length;
  let extra = 0;
  while (
    bottom.digits !== 0n &&
    extra < most &&
    (top.digits * tenTo(extra)) % bottom.digits !== 0n
  ) {
    meter.step(20);
    extra++;
  }
  const digits = quotient(top.digits * tenTo(extra), bottom.digits, ROUNDINGS.UNNECESSARY);
  return new Big(digits, top.scale - bottom.scale + extra);
}

function stripped({ digits, scale }: Big): Big {
  if (digits === 0n) return new Big(0n);
  const zeros = /0*$/.exec(String(digits))![0].length;
  return new Big(digits / tenTo(zeros), scale - zeros);
}

export const BIG_NUMBER_METHODS: Record<string, Methods<never>> = {
  Big: {
    "add/1": (self, other) => sum(self, asBig(other), 1n),
    "subtract/1": (self, other) => sum(self, asBig(other), -1n),
    "multiply/1": (self, other) =>
      new Big(self.digits * asBig(other).digits, self.scale + asBig(other).scale, self.classes),
    "negate/0": ({ digits, scale, classes }) => new Big(-digits, scale, classes),
    "abs/0": ({ digits, scale, classes }) => new Big(abs(digits), scale, classes),
    "signum/0": (self) => new Int(Math.sign(Number(self.digits))),
    "compareTo/1": (self, other) => new Int(Math.sign(Number(sum(self, asBig(other), -1n).digits))),
    "doubleValue/0": (self) => self.rank(),
    "floatValue/0": (self) => new Float(self.rank()),
    "longValue/0": (self) => BigInt.asIntN(64, self.digitsAt(0, ROUNDINGS.DOWN)),
    "intValue/0": (self) => new Int(Number(BigInt.asIntN(32, self.digitsAt(0, ROUNDINGS.DOWN)))),
  } satisfies Methods<Big>,
  BigDecimal: {
    "divide/1": (self, other) => exactQuotient(self, asBig(other)),
    "scale/0": (self) => new Int(self.scale),
    "setScale/1": (self, scale) => new Big(self.digitsAt(asInt(scale)), asInt(scale)),
    "setScale/2": (self, scale, mode) =>
      new Big(self.digitsAt(asInt(scale), asMode(mode)), asInt(scale)),
    "stripTrailingZeros/0": stripped,
    "toPlainString/0": (self) => self.plain,
    "toBigInteger/0": (self) => bigInteger(self.digitsAt(0, ROUNDINGS.DOWN)),
  } satisfies Methods<Big>,
  BigInteger: {
    "divide/1": (self, other) =>
      bigInteger(quotient(asBig(self).digits, asBig(other).digits, ROUNDINGS.DOWN)),
  } satisfies Methods<Big>,
};

export const BIG_NUMBER_STATICS: Statics = {
  ...Object.fromEntries(
    Object.entries(ROUNDINGS).map(([name, rounding]): [string, Static] => [
      `RoundingMode.${name}`,
      ["def", () => new Named(MODE, name, rounding)],
    ]),
  ),
  "BigDecimal.new/1": ["BigDecimal", (text) => Big.parse(asString(text))],
  "BigDecimal.valueOf/1": ["BigDecimal", (value) => Big.parse(doubleToString(asDouble(value)))],
  "BigDecimal.ZERO": ["BigDecimal", () => new Big(0n)],
  "BigDecimal.ONE": ["BigDecimal", () => new Big(1n)],
  "BigDecimal.TEN": ["BigDecimal", () => new Big(10n)],
  "BigInteger.new/1": ["BigInteger", (text) => bigInteger(Big.parse(asString(text)).digitsAt(0))],
  "BigInteger.valueOf/1": ["BigInteger", (value) => bigInteger(asLong(value))],
  "BigInteger.ZERO": ["BigInteger", () => bigInteger(0n)],
  "BigInteger.ONE": ["BigInteger", () => bigInteger(1n)],
  "BigInteger.TEN": ["BigInteger", () => bigInteger(10n)],
};
