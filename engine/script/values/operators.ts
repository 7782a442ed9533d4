import { Fault } from "../../errors";
import { badCast, ScriptError, nullPointer } from "../core/script-error";
import { limitLength, meter } from "../core/meter";
import { toDouble, toFloat, toLong, typeOf, widthOf } from "./casts";
import { areEqual, textOf } from "./objects";
import { Float, Int, isNumeric, type Numeric, type Value } from "./value";

type Operator = (left: Value, right: Value) => Value;

interface Arithmetic {
  readonly int: (left: number, right: number) => number;
  readonly long: (left: bigint, right: bigint) => bigint;
  readonly real?: (left: number, right: number) => number;
  readonly boolean?: (left: boolean, right: boolean) => boolean;
}

const [LONG, FLOAT, DOUBLE] = [3, 4, 5];

function misuse(symbol: string, ...operands: Value[]): ScriptError {
  const reason = `Cannot apply [${symbol}] to [${operands.map(typeOf).join("] and [")}]`;
  return operands.includes(null) ? nullPointer(reason) : badCast(reason);
}

function divisor<T extends number | bigint>(value: T): T {
  if (value) return value;
  throw new ScriptError(Fault.badArithmetic, "Division by zero");
}

/** Works in the wider of the operands' types, and at least in int, as Java does. */
function arithmetic(symbol: string, { int, long, real, boolean }: Arithmetic): Operator {
  return (left, right) => {
    if (isNumeric(left) && isNumeric(right)) {
      const width = Math.max(widthOf(left), widthOf(right));
      if (width < LONG) return new Int(int(toDouble(left), toDouble(right)));
      if (width === LONG) return BigInt.asIntN(64, long(toLong(left), toLong(right)));
      if (real && width === DOUBLE) return real(toDouble(left), toDouble(right));
      if (real) return new Float(real(toFloat(left), toFloat(right)));
    } else if (boolean && typeof left === "boolean" && typeof right === "boolean") {
      return boolean(left, right);
    }
    throw misuse(symbol, left, right);
  };
}

/** The result has the left operand's type, and the distance wraps at its size. */
function shift(symbol: string, { int, long }: Arithmetic): Operator {
  return (left, right) => {
    if (!isNumeric(left) || !isNumeric(right) || Math.max(widthOf(left), widthOf(right)) > LONG) {
      throw misuse(symbol, left, right);
    }
    const distance = toLong(right) & 63n;
    if (typeof left === "bigint") return BigInt.asIntN(64, long(left, distance));
    return new Int(int(toDouble(left), Number(distance)));
  };
}

/** Negative, zero or positive; NaN if either is. */
function difference(left: Numeric, right: Numeric): number {
  const width = Math.max(widthOf(left), widthOf(right));
  if (width === LONG) return Number(toLong(left) - toLong(right));
  const read = width === FLOAT ? toFloat : toDouble;
  return read(left) === read(right) ? 0 : read(left) - read(right);
}

function comparison(symbol: string, holds: (difference: number) => boolean): Operator {
  return (left, right) => {
    if (isNumeric(left) && isNumeric(right)) return holds(difference(left, right));
    throw misuse(symbol, left, right);
  };
}

function looselyEqual(left: Value, right: Value): boolean {
  return isNumeric(left) && isNumeric(right)
    ? difference(left, right) === 0
    : areEqual(left, right);
}

function identical(left: Value, right: Value): boolean {
  return isNumeric(left) ? areEqual(left, right) : left === right;
}

export function concatenate(left: Value, right: Value): string {
  const [head, tail] = [textOf(left), textOf(right)];
  limitLength(head.length + tail.length);
  meter.join(head.length + tail.length);
  return head + tail;
}

const sum = arithmetic("+", { int: (a, b) => a + b, long: (a, b) => a + b, real: (a, b) => a + b });

export const BINARY_OPERATORS: Readonly<Record<string, Operator>> = {
  "+": (a, b) => (typeof a === "string" || typeof b === "string" ? concatenate(a, b) : sum(a, b)),
  "-": arithmetic("-", { int: (a, b) => a - b, long: (a, b) => a - b, real: (a, b) => a - b }),
  "*": arithmetic("*", { int: Math.imul, long: (a, b) => a * b, real: (a, b) => a * b }),
  "/": arithmetic("/", {
    int: (a, b) => a / divisor(b),
    long: (a, b) => a / divisor(b),
    real: (a, b) => a / b,
  }),
  "%": arithmetic("%", {
    int: (a, b) => a % divisor(b),
    long: (a, b) => a % divisor(b),
    real: (a, b) => a % b,
  }),
  "&": arithmetic("&", { int: (a, b) => a & b, long: (a, b) => a & b, boolean: (a, b) => a && b }),
  "|": arithmetic("|", { int: (a, b) => a | b, long: (a, b) => a | b, boolean: (a, b) => a || b }),
  "^": arithmetic("^", { int: (a, b) => a ^ b, long: (a, b) => a ^ b, boolean: (a, b) => a !== b }),
  "<<": shift("<<", { int: (a, b) => a << b, long: (a, b) => a << b }),
  ">>": shift(">>", { int: (a, b) => a >> b, long: (a, b) => a >> b }),
  ">>>": shift(">>>", { int: (a, b) => a >>> b, long: (a, b) => BigInt.asUintN(64, a) >> b }),
  "<": comparison("<", (sign) => sign < 0),
  "<=": comparison("<=", (sign) => sign <= 0),
  ">": comparison(">", (sign) => sign > 0),
  ">=": comparison(">=", (sign) => sign >= 0),
  "==": looselyEqual,
  "!=": (a, b) => !looselyEqual(a, b),
  "===": identical,
  "!==": (a, b) => !identical(a, b),
};

export function applyUnary(symbol: string, operand: Value): Value {
  if (symbol === "!" && typeof operand === "boolean") return !operand;
  if (symbol === "!" || !isNumeric(operand)) throw misuse(symbol, operand);
  if (symbol === "~") return BINARY_OPERATORS["^"](operand, new Int(-1));
  return BINARY_OPERATORS["*"](operand, new Int(symbol === "-" ? -1 : 1));
}
