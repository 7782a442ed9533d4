import { type DateFormat, dateFormat } from "../dates";
import { badRequest, Fault, illegalArgument } from "../errors";
import { isNumber, type JsonScalar } from "../json";
import type { Range } from "../queries/fields/field-queries";
import { textOf } from "../queries/values/scalars";
import { formatAddress, parseAddress, parseAddressRange } from "./ip-address";
import { type NumberKind, printNumber, spellingOf } from "./number-field";
import { toDouble } from "./number-values";

/**
 * The values that a range's ends can have. Each has a rank: a whole number from 0 that sorts as the
 * values do, so that all range types are held and compared alike.
 */
export interface Scale {
  /** The ranks of open ends. */
  readonly lowest: bigint;
  readonly highest: bigint;
  /** The rank of a document's value. */
  read(value: JsonScalar, roundUp?: boolean): bigint;
  /** The rank of a query's value. */
  sought(
    value: JsonScalar,
    reading: Pick<Range, "format" | "zone"> & { now: number; roundUp: boolean },
  ): bigint;
  /** The rank of the next value above or below. */
  next(rank: bigint, step: 1n | -1n): bigint;
  /** For dates, their format. */
  readonly dateFormat?: DateFormat;
  /** As an explanation shows it. */
  spelt(rank: bigint): string;
  /** As a reader would write it, if that is otherwise. */
  shown?(rank: bigint): string;
  /** As `stored_fields` writes it, if that is otherwise. */
  stored?(rank: bigint): string;
  /** Whether `ignore_malformed` covers a value that `read` refused. */
  forgives(value: JsonScalar): boolean;
  /** How `fields` writes a document's value, or `undefined` if there is no such format. */
  writer(format: string | undefined): ((value: JsonScalar) => unknown) | undefined;
  /** For ranges that may be written as one string. */
  readonly blocks?: { read(text: string): [bigint, bigint]; write(text: string): string };
}

/** Java's integers wrap around, so that what lies above the greatest is the least. */
function integers(bits: number): Pick<Scale, "lowest" | "highest" | "next" | "spelt"> {
  return {
    lowest: 0n,
    highest: 2n ** BigInt(bits) - 1n,
    next: (rank, step) => BigInt.asUintN(bits, rank + step),
    spelt: (rank) => String(rank - 2n ** BigInt(bits - 1)),
  };
}

function numberWriter(kind: NumberKind, coerces: boolean): Scale["writer"] {
  return (format) =>
    format === undefined ? (value) => printNumber(kind, kind.read(value, coerces)) : undefined;
}

export function integerScale(kind: NumberKind, bits: 32 | 64, coerces: boolean): Scale {
  const zero = 2n ** BigInt(bits - 1);
  return {
    ...integers(bits),
    read: (value) => BigInt(kind.read(value, coerces)) + zero,
    forgives: (value) =>
      typeof value === "string" || (isNumber(value) && toDouble(value) % 1 !== 0),
    sought(value) {
      const whole = kind.read(value, true);
      if (toDouble(value) % 1 !== 0) throw illegalArgument(`[${value}] is not a whole number`);
      return BigInt(whole) + zero;
    },
    writer: numberWriter(kind, coerces),
  };
}

/** A float's bits sort as its value does, once those of the negative ones are inverted. */
export function decimalScale(kind: NumberKind, bits: 32 | 64, coerces: boolean): Scale {
  const view = new DataView(new ArrayBuffer(8));
  const zero = 2n ** BigInt(bits - 1);
  const unused = BigInt(64 - bits);
  const rankOf = (value: number): bigint => {
    view[bits === 32 ? "setFloat32" : "setFloat64"](0, value);
    const raw = view.getBigUint64(0) >> unused;
    return raw < zero ? raw + zero : BigInt.asUintN(bits, ~raw);
  };
  return {
    lowest: rankOf(-Infinity),
    highest: rankOf(Infinity),
    read: (value) => rankOf(Number(kind.read(value, coerces))),
    sought: (value) => rankOf(Number(kind.read(value, true))),
    forgives: (value) => typeof value !== "boolean",
    // A step from one zero passes over the other.
    next: (rank, step) => rank + (rank === (step > 0 ? zero - 1n : zero) ? 2n * step : step),
    spelt(rank) {
      view.setBigUint64(0, (rank < zero ? BigInt.asUintN(bits, ~rank) : rank - zero) << unused);
      return spellingOf(kind)(bits === 32 ? view.getFloat32(0) : view.getFloat64(0));
    },
    writer: numberWriter(kind, coerces),
  };
}

export function dateScale(own: DateFormat): Scale {
  const rankOf = (instant: number): bigint => BigInt(instant) + 2n ** 63n;
  const instantOf = (value: JsonScalar, roundUp?: boolean): number =>
    own.parseMath(
      String(value),
      () => {
        throw badRequest(Fault.unreadable, "A document's date cannot refer to [now]");
      },
      { roundUp },
    );
  return {
    ...integers(64),
    dateFormat: own,
    read: (value, roundUp) => rankOf(instantOf(value, roundUp)),
    sought: (value, { format = own, zone, now, roundUp }) =>
      rankOf(format.parseMath(textOf(value), () => now, { zone, roundUp })),
    shown: (rank) =>
      rank === 0n || rank === 2n ** 64n - 1n ? "any time" : own.format(Number(rank - 2n ** 63n)),
    forgives: () => false,
    writer(pattern) {
      const printer = pattern === undefined ? own : dateFormat(pattern);
      return (value) => printer.format(instantOf(value));
    },
  };
}

const addressRank = (value: JsonScalar): bigint => BigInt(`0x${parseAddress(String(value))}`);

const addressAt = (rank: bigint): string => formatAddress(rank.toString(16).padStart(32, "0"));

export const ADDRESS_SCALE: Scale = {
  lowest: 0n,
  highest: 2n ** 128n - 1n,
  read: addressRank,
  sought: addressRank,
  next(rank, step) {
    if (BigInt.asUintN(128, rank + step) === rank + step) return rank + step;
    throw illegalArgument(`No address lies ${step > 0 ? "above the last" : "below the first"} one`);
  },
  spelt(rank) {
    const digits = rank.toString(16).padStart(32, "0");
    const groups = digits.match(/..../g)!.map((group) => parseInt(group, 16).toString(16));
    return `/${rank >> 32n === 0xffffn ? formatAddress(digits) : groups.join(":")}`;
  },
  shown: addressAt,
  stored: addressAt,
  forgives: () => true,
  writer: (format) =>
    format === undefined ? (value) => formatAddress(parseAddress(String(value))) : undefined,
  blocks: {
    read(text) {
      if (!text.includes("/")) throw illegalArgument(`[${text}] is not a CIDR block`);
      const [first, last] = parseAddressRange(text);
      return [BigInt(`0x${first}`), BigInt(`0x${last}`)];
    },
    write(text) {
      const [address, length] = text.split("/");
      return `${formatAddress(parseAddress(address))}/${Number(length)}`;
    },
  },
};
