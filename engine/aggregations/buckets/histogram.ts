import { illegalArgument } from "../../errors";
import { jsonDouble } from "../../json";
import { kinds, optional, type ValueKind } from "../../parameters";
import { keysOfRounded, numbered } from "../../shards/number-keys";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import {
  checkBoundsNest,
  checkBoundsOrder,
  INTERVAL_PARAMETERS,
  intervalBuckets,
} from "./intervals";

export const intervalKind: ValueKind<number> = kinds.refine(kinds.double, (interval, { place }) => {
  if (interval > 0) return interval;
  throw illegalArgument(`[interval] must be above 0, but is [${interval}]`, { place });
});

const boundsKind = kinds.refine(
  kinds.objectOf({
    min: optional(kinds.double, "The lower end."),
    max: optional(kinds.double, "The upper end."),
  }),
  (bounds) => {
    checkBoundsOrder(bounds);
    return bounds;
  },
);

export const histogram: AggregationDefinition = defineAggregation({
  name: "histogram",
  help: "Buckets of equal width over a number.",
  family: "bucket",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES),
    interval: optional(intervalKind, "The width of a bucket."),
    offset: optional(kinds.double, "Shifts where buckets start.", 0),
    extended_bounds: optional(boundsKind, "Adds empty buckets out to these values."),
    hard_bounds: optional(boundsKind, "Leaves out buckets beyond these values."),
    ...INTERVAL_PARAMETERS,
    format: formatParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const { interval, offset, extended_bounds: extended, hard_bounds: hard } = values;
    if (interval === undefined) throw illegalArgument(`[${context.name}] needs an [interval]`);
    checkBoundsNest(extended, hard);
    const { min: lowest = -Infinity, max: highest = Infinity } = hard ?? {};
    const slotOf = (value: number): number => Math.floor((value - offset) / interval) + 0;
    const boundSlot = (value?: number): number | undefined =>
      value === undefined ? undefined : slotOf(value);

    return intervalBuckets(
      values,
      context,
      new ValueSource(values, context, { ...NUMERIC_SOURCES, spans: "numbers" }),
      {
        slots(numbers, [least, greatest]) {
          const first = slotOf(least);
          const size = slotOf(greatest) - first + 1;
          const isDense = size > 0 && size <= 2 * numbers.rows.length;
          const dense = isDense && numbered(numbers, (value) => slotOf(value) - first);
          return dense
            ? { ...dense, size, key: (id) => first + id }
            : keysOfRounded(numbers, slotOf);
        },
        slotOf,
        slotAt: (key) => Math.round((key - offset) / interval),
        hard,
        next: (slot) => slot + 1,
        // The real server leaves the offset out of this comparison.
        isAllowed: (slot) => slot * interval >= lowest && slot * interval <= highest,
        extended: { min: boundSlot(extended?.min), max: boundSlot(extended?.max) },
        keyOf: (slot) => [slot * interval + offset, jsonDouble(slot * interval + offset)],
        isDouble: true,
      },
    );
  },
});
