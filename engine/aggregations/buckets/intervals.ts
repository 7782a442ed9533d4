import { illegalArgument } from "../../errors";
import { kinds, optional, type Parameter, type Values } from "../../parameters";
import { extentOf } from "../../shards/number-keys";
import { type KeyRows, keyRowsOf, type NumberRows } from "../../shards/rows";
import type { AggregationContext, Aggregator } from "../aggregation";
import { BucketOrder, orderParameter, type OrderRule } from "../bucket-order";
import { Groups } from "../groups";
import type { ValueSource } from "../value-source";
import { keyedParameter } from "./ranges";

type IntervalParameters = {
  readonly min_doc_count: Parameter<number>;
  readonly order: Parameter<OrderRule[]>;
  readonly keyed: Parameter<boolean>;
};

export const INTERVAL_PARAMETERS: IntervalParameters = {
  min_doc_count: optional(
    kinds.atLeast(0, kinds.integer),
    "Leaves out buckets with fewer documents. At 0, gaps are filled.",
    0,
  ),
  order: orderParameter({ by: "_key", sign: 1 }),
  keyed: keyedParameter,
};

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

/** How one kind of histogram cuts its axis. A slot is a number that stands for a bucket. */
export interface Axis {
  /** Gives each value its slot. `extent` is the least and greatest of them. */
  slots(numbers: NumberRows, extent: readonly [number, number]): KeyRows;
  next(slot: number): number;
  /** The slot of the bucket with this key. */
  slotAt(key: number): number;
  isAllowed(slot: number): boolean;
  /** The slots to which `extended_bounds` stretches the answer. */
  readonly extended: Bounds | undefined;
  /** The bucket's key, as a number and as it is printed. */
  keyOf(slot: number): readonly [number, unknown];
  slotOf(value: number): number;
  /** The values beyond which a range field's are cut off. */
  readonly hard: Bounds | undefined;
  readonly isDouble: boolean;
}

export function checkBoundsOrder({ min, max }: Bounds): void {
  if (min === undefined || max === undefined || min <= max) return;
  throw illegalArgument(`The bound [min] is ${min}, which is past [max], ${max}`);
}

export function checkBoundsNest(extended: Bounds | undefined, hard: Bounds | undefined): void {
  const isBelow = (extended?.min ?? Infinity) < (hard?.min ?? -Infinity);
  if (isBelow || (extended?.max ?? -Infinity) > (hard?.max ?? Infinity)) {
    throw illegalArgument("[extended_bounds] must lie within [hard_bounds]");
  }
}

export function intervalBuckets(
  { min_doc_count: fewest, order: rules, keyed }: Values<IntervalParameters>,
  context: AggregationContext,
  source: ValueSource,
  axis: Axis,
): Aggregator {
  const { format } = source;
  const order = new BucketOrder(rules, context);
  // A range is cut off at the bounds, and so reaches the buckets that they lie in.
  const isCutOff = source.field?.docValues.spans !== undefined;
  const describe = (slot: number, count: number): Record<string, unknown> => {
    const [value, key] = axis.keyOf(slot);
    const text = format.isRaw ? undefined : format.text(value, axis.isDouble);
    return { key_as_string: text, key, doc_count: count };
  };
  return {
    following: (key) => describe(axis.next(axis.slotAt(key)), 0),
    answer(selection) {
      const groups = new Groups(selection, (matches) => {
        const spansOf = source.spans(matches.shard);
        if (spansOf)
          return keyRowsOf(matches.docs, (doc) =>
            spansOf(doc).flatMap((span) => slotsIn(span, axis, context)),
          );
        const numbers = source.numbers(matches);
        return axis.slots(numbers, extentOf(numbers));
      });
      const slotOf = (group: number): number => groups.key(group) as number;
      const wanted = (): Uint32Array =>
        groups.all().filter((group) => {
          const count = groups.count(group);
          return count >= fewest && (count === 0 || isCutOff || axis.isAllowed(slotOf(group)));
        });
      if (fewest === 0) groups.add(slotsAcross(Array.from(wanted(), slotOf), axis, context));

      const chosen = order.first(groups, wanted(), Infinity);
      const textOf = (group: number): string =>
        format.text(axis.keyOf(slotOf(group))[0], axis.isDouble);
      const buckets = order.answer(groups, chosen, (group) =>
        describe(slotOf(group), groups.count(group)),
      );
      if (!keyed) return { buckets };
      return { buckets: new Map(buckets.map((bucket, at) => [textOf(chosen[at]), bucket])) };
    },
  };
}

/** The slots that a range field's value touches. */
function slotsIn(
  [from, to]: readonly [number, number],
  axis: Axis,
  context: AggregationContext,
): number[] {
  const { min = -Infinity, max = Infinity } = axis.hard ?? {};
  const [first, last] = [Math.max(from, min), Math.min(to, max)];
  const place = context.placeOf();
  if (!Number.isFinite(last - first)) context.budget.check(Infinity, place);
  const slots: number[] = [];
  const end = axis.slotOf(last);
  for (let slot = axis.slotOf(first); slot <= end; slot = axis.next(slot)) {
    context.budget.check(slots.push(slot), place);
  }
  return slots;
}

/**
 * Every slot from the first to the last, stopping at the bucket limit. Each gap is filled from the
 * bucket before it, which matters where a clock change has put the steps out of line.
 */
function slotsAcross(taken: readonly number[], axis: Axis, context: AggregationContext): number[] {
  const { min = Infinity, max = -Infinity } = axis.extended ?? {};
  const starts = Float64Array.from(
    taken.some((slot) => slot <= min) ? taken : [min, ...taken],
  ).sort();
  const place = context.placeOf();
  const slots: number[] = [];
  starts.forEach((start, at) => {
    const isInGap = (slot: number): boolean =>
      at + 1 < starts.length ? slot < starts[at + 1] : slot <= max;
    for (let slot = start; isInGap(slot); slot = axis.next(slot)) {
      context.budget.check(slots.push(slot), place);
    }
  });
  return slots;
}
