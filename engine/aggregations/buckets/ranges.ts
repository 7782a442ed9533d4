import { illegalArgument } from "../../errors";
import { type JsonScalar, jsonDouble } from "../../json";
import { kinds, optional, type Parameter, type ValueKind, type Values } from "../../parameters";
import { compareKeys, type NumberRows } from "../../shards/rows";
import type { AggregationContext, Aggregator } from "../aggregation";
import { docCountOf } from "../doc-count";
import type { ValueSource } from "../value-source";
import { castOfEnds } from "./indexed-ranges";

interface RangeSettings {
  readonly key: string | undefined;
  readonly from: JsonScalar | null | undefined;
  readonly to: JsonScalar | null | undefined;
}

type RangeParameters = {
  readonly ranges: Parameter<RangeSettings[]>;
  readonly keyed: Parameter<boolean>;
};

const endKind: ValueKind<JsonScalar | null> = {
  shape: kinds.scalar.shape,
  read: (value, reading) => (value === null ? null : kinds.scalar.read(value, reading)),
};

const rangeKind = kinds.objectOf({
  key: optional(kinds.string, "The bucket's name."),
  from: optional(endKind, "The lower end, which is included."),
  to: optional(endKind, "The upper end, which is left out."),
});

export const keyedParameter: Parameter<boolean> = optional(
  kinds.boolean,
  "Returns the buckets as an object by key, instead of a list.",
  false,
);

export const RANGE_PARAMETERS: RangeParameters = {
  ranges: optional(kinds.oneOrMany(rangeKind), "The buckets. They may overlap.", []),
  keyed: keyedParameter,
};

/** A bucket for each range, in the order of their ends. */
export function rangeBuckets(
  { ranges: given, keyed }: Values<RangeParameters>,
  context: AggregationContext,
  source: ValueSource,
  readEnd: (end: JsonScalar) => number,
): Aggregator {
  if (given.length === 0) throw illegalArgument(`[${context.name}] needs at least one of [ranges]`);
  const { format } = source;
  const textOf = (end: number): string => (Number.isFinite(end) ? format.text(end, true) : "*");
  const membersOf = (name: string, end: number): Record<string, unknown> =>
    Number.isFinite(end)
      ? { [name]: jsonDouble(end), [`${name}_as_string`]: format.isRaw ? undefined : textOf(end) }
      : {};
  const ranges = given
    .map(({ key, from: lower = null, to: upper = null }) => {
      const from = lower === null ? -Infinity : readEnd(lower);
      const to = upper === null ? Infinity : readEnd(upper);
      const ends = { ...membersOf("from", from), ...membersOf("to", to) };
      return { from, to, ends, key: key ?? `${textOf(from)}-${textOf(to)}` };
    })
    .sort((left, right) => compareKeys(left.from, right.from) || compareKeys(left.to, right.to));

  const isDisjoint = ranges.every(({ from }, at) => at === 0 || from >= ranges[at - 1].to);

  return {
    answer(selection) {
      context.budget.spend(ranges.length, context.children.size, context.placeOf());
      const numbers = selection.map((matches) => source.numbers(matches));
      const casts = selection.map(
        ({ shard }) => castOfEnds(shard, source, context, isDisjoint) ?? Number,
      );
      const buckets = ranges.map(({ key, from, to, ends }) => {
        const inside = selection.map((matches, at) => ({
          ...matches,
          docs: docsBetween(matches.docs, numbers[at], casts[at](from), casts[at](to)),
        }));
        const own = { key: keyed ? undefined : key, ...ends, doc_count: docCountOf(inside) };
        return context.children.answer(inside, own);
      });
      return {
        buckets: keyed ? new Map(ranges.map(({ key }, at) => [key, buckets[at]])) : buckets,
      };
    },
  };
}

export function docsBetween(
  docs: Uint32Array,
  numbers: NumberRows,
  from: number,
  to: number,
): Uint32Array {
  const { rows, offsets, values } = numbers;
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    let isIn = 0;
    for (let at = offsets[rows[row]], end = offsets[rows[row] + 1]; at < end; at++) {
      isIn |= Number(values[at] >= from) & Number(values[at] < to);
    }
    kept[count] = docs[row];
    count += isIn;
  }
  return kept.subarray(0, count);
}
