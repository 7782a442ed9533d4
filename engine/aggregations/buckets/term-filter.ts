import { badRequest, Fault, illegalArgument } from "../../errors";
import { murmur3 } from "../../indices/murmur3";
import { JsonObject } from "../../json";
import { kinds, optional, type Parameter, required, type ValueKind } from "../../parameters";
import { compileRegexp } from "../../patterns";
import type { Key } from "../../shards/rows";
import type { AggregationContext } from "../aggregation";
import { executionError } from "../aggregator-set";
import type { ValueSource } from "../value-source";

interface Partition {
  readonly partition: number;
  readonly num_partitions: number;
}

/** A regular expression, exact values, or one share of all the values. */
export type TermChoice = string | string[] | Partition;

const PARTITION_SEED = 31;

const partitionKind = kinds.objectOf({
  partition: required(kinds.atLeast(0, kinds.integer), "Which share to return, from 0."),
  num_partitions: required(kinds.atLeast(1, kinds.integer), "How many shares there are."),
});

export const termChoice: ValueKind<TermChoice> = {
  shape: { kind: "any" },
  read(value, reading) {
    if (Array.isArray(value)) return kinds.listOf(kinds.string).read(value, reading);
    if (!(value instanceof JsonObject) || reading.key !== "include") {
      return kinds.string.read(value, reading);
    }
    const share = partitionKind.read(value, reading);
    if (share.partition < share.num_partitions) return share;
    throw illegalArgument("[partition] must be less than [num_partitions]");
  },
};

type Choices = Readonly<Record<"include" | "exclude", TermChoice | undefined>>;
type Terms = Pick<ValueSource, "holds" | "isFloating" | "format">;

export const TERM_CHOICES: Readonly<Record<keyof Choices, Parameter<TermChoice | undefined>>> = {
  include: optional(termChoice, "Keeps only these values: a pattern, a list or a partition."),
  exclude: optional(termChoice, "Leaves out these values: a pattern or a list."),
};

export function checkTermChoices({ include, exclude }: Choices): void {
  if (include === undefined || exclude === undefined) return;
  if (typeof include === typeof exclude && Array.isArray(include) === Array.isArray(exclude))
    return;
  throw badRequest(Fault.badMember, "[include] and [exclude] must be both patterns or both lists");
}

/** `undefined` if every term passes. */
export function termFilter(
  { include, exclude }: Choices,
  source: Terms,
  context: AggregationContext,
): ((key: Key) => boolean) | undefined {
  const [includes, excludes] = [include, exclude].map((choice) =>
    choice === undefined ? undefined : termTest(choice, source, context),
  );
  if (!includes && !excludes) return undefined;
  return (key) => (includes?.(key) ?? true) && !excludes?.(key);
}

export function termTest(
  choice: TermChoice,
  source: Terms,
  context: AggregationContext,
): (key: Key) => boolean {
  if (Array.isArray(choice)) {
    const listed = choice.map((text) => source.format.parse(text));
    const keys = new Set(
      listed.map((key) => (typeof key === "number" && !source.isFloating ? Math.floor(key) : key)),
    );
    return (key) => keys.has(key);
  }
  if (typeof choice !== "string") {
    const count = BigInt(choice.num_partitions);
    return (key) => Number(((hashOf(key, source) % count) + count) % count) === choice.partition;
  }
  if (source.holds !== "strings") {
    const reason = `[${context.name}] can filter only text by a pattern. List the values instead`;
    throw source.format.isRaw ? executionError(reason) : illegalArgument(reason);
  }
  for (const { index } of context.shards) {
    const limit = index.settings.integer("max_regex_length");
    if (choice.length <= limit) continue;
    throw illegalArgument(`The pattern is longer than [index.max_regex_length], which is ${limit}`);
  }
  const pattern = compileRegexp(choice);
  return (key) => pattern.matches(String(key));
}

/** The real server's hash, so that a term falls in the same partition. */
function hashOf(key: Key, { holds, isFloating }: Terms): bigint {
  if (typeof key !== "string") return mixed(isFloating ? sortableBits(Number(key)) : BigInt(key));
  const bytes =
    holds === "bytes"
      ? Uint8Array.from(key.match(/../g)!, (pair) => parseInt(pair, 16))
      : new TextEncoder().encode(key);
  return BigInt(murmur3(bytes, PARTITION_SEED) | 0);
}

function sortableBits(value: number): bigint {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer);
  return bits < 0n ? bits ^ (2n ** 63n - 1n) : bits;
}

function mixed(value: bigint): bigint {
  let bits = BigInt.asUintN(64, value);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 32n)) * 0x4cd6944c5cc20b6dn);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 29n)) * 0xfc12c5b19d3259e9n);
  return BigInt.asIntN(64, bits ^ (bits >> 32n));
}
