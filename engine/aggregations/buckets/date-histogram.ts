import type { Rounding } from "../../dates";
import { isNumber, type JsonScalar } from "../../json";
import { kinds, optional } from "../../parameters";
import { keysOfRounded, numbered } from "../../shards/number-keys";
import type { KeyRows, NumberRows } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { DATE_SOURCES, ValueSource } from "../value-source";
import { checkOneInterval, DATE_INTERVAL_PARAMETERS, roundingOf } from "./date-intervals";
import {
  type Bounds,
  checkBoundsNest,
  checkBoundsOrder,
  INTERVAL_PARAMETERS,
  intervalBuckets,
} from "./intervals";

const boundsKind = kinds.objectOf({
  min: optional(kinds.anything, "The earliest date, in the aggregation's format or milliseconds."),
  max: optional(kinds.anything, "The latest date."),
});

export const dateHistogram: AggregationDefinition = defineAggregation({
  name: "date_histogram",
  help: "A bucket for each day, month or other stretch of time.",
  family: "bucket",
  parameters: {
    ...sourceParameters("date"),
    ...DATE_INTERVAL_PARAMETERS,
    extended_bounds: optional(boundsKind, "Adds empty buckets out to these dates."),
    hard_bounds: optional(boundsKind, "Leaves out buckets beyond these dates."),
    ...INTERVAL_PARAMETERS,
    format: formatParameter,
  },
  check(values) {
    checkSource(values);
    checkOneInterval(values);
  },
  prepare(values, context) {
    const { offset } = values;
    const rounding = roundingOf(values, context.name);
    const plain = roundingOf({ ...values, offset: 0 }, context.name);
    const source = new ValueSource(values, context, { ...DATE_SOURCES, spans: "dates" });
    // Bounds are rounded as if there were no offset.
    const [extended, hard] = [values.extended_bounds, values.hard_bounds].map((given): Bounds => {
      const [min, max] = [given?.min, given?.max].map((end) =>
        readBound(end as JsonScalar, source),
      );
      checkBoundsOrder({ min, max });
      const round = (end?: number): number | undefined =>
        end === undefined ? end : plain.round(end);
      return { min: round(min), max: round(max) };
    });
    checkBoundsNest(extended, hard);
    const shifted = (end?: number): number | undefined => (end === undefined ? end : end + offset);

    return intervalBuckets(values, context, source, {
      slots: (numbers, extent) => bucketStarts(numbers, extent, rounding),
      slotOf: rounding.round,
      slotAt: (key) => key,
      hard,
      next: rounding.next,
      isAllowed: (start) => start >= (hard.min ?? -Infinity) && start < (hard.max ?? Infinity),
      extended: { min: shifted(extended.min), max: shifted(extended.max) },
      keyOf: (start) => [start, start],
      isDouble: false,
    });
  },
});

function readBound(
  end: JsonScalar | null | undefined,
  { format }: ValueSource,
): number | undefined {
  if (end === undefined || end === null) return undefined;
  return Math.trunc(Number(isNumber(end) ? String(end) : format.parse(String(end))));
}

/** Rounding is slow, so where buckets are fewer than values, each is worked out only once. */
export function bucketStarts(
  numbers: NumberRows,
  [least, greatest]: readonly [number, number],
  { round, next }: Rounding,
): KeyRows {
  const starts: number[] = [];
  for (
    let start = least <= greatest ? round(least) : Infinity;
    start <= greatest;
    start = next(start)
  ) {
    // After a clock change, a step can land where no bucket starts, or pass over one.
    const isInLine =
      starts.length === 0 || (round(start) === start && round(start - 1) === starts.at(-1));
    if (!isInLine || starts.push(start) > numbers.rows.length / 4) {
      return keysOfRounded(numbers, round);
    }
  }
  const last = starts.length - 1;
  if (last >= 0 && round(greatest) !== starts[last]) return keysOfRounded(numbers, round);
  const perMilli = last > 0 ? last / (starts[last] - starts[0]) : 0;
  const found = numbered(numbers, (instant) => {
    let id = Math.min(last, Math.floor((instant - starts[0]) * perMilli));
    while (starts[id] > instant) id--;
    while (id < last && starts[id + 1] <= instant) id++;
    return id;
  })!;
  return { ...found, size: starts.length, key: (id) => starts[id] };
}
