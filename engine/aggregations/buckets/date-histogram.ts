import { calendarRounding, type CalendarUnit, fixedRounding, type Rounding } from "../../dates";
import { badRequest, Fault, illegalArgument } from "../../errors";
import { isNumber, type JsonScalar } from "../../json";
import { kinds, optional, type ValueKind } from "../../parameters";
import { duration, parseDuration } from "../../dates/durations";
import { keysOfRounded, numbered } from "../../shards/number-keys";
import type { KeyRows, NumberRows } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  sourceParameters,
  zoneParameter,
} from "../source-parameters";
import { DATE_SOURCES, ValueSource } from "../value-source";
import {
  type Bounds,
  checkBoundsNest,
  checkBoundsOrder,
  INTERVAL_PARAMETERS,
  intervalBuckets,
} from "./intervals";

const SHORT_NAMES: Readonly<Record<CalendarUnit, string>> = {
  year: "1y",
  quarter: "1q",
  month: "1M",
  week: "1w",
  day: "1d",
  hour: "1h",
  minute: "1m",
  second: "1s",
};

const UNITS = new Map(
  (Object.keys(SHORT_NAMES) as CalendarUnit[]).flatMap((unit) => [
    [unit as string, unit] as const,
    [SHORT_NAMES[unit], unit] as const,
  ]),
);

const calendarKind: ValueKind<CalendarUnit> = {
  shape: { kind: "choice", choices: [...UNITS.keys()] },
  read(value, reading) {
    const text = kinds.string.read(value, reading);
    const unit = UNITS.get(text);
    if (unit) return unit;
    throw illegalArgument(`[${text}] is not a calendar interval`, {
      place: reading.place,
      hint: "It must be a single unit, such as `month` or `1d`. For `2d`, use `fixed_interval`.",
    });
  },
};

const eitherKind: ValueKind<CalendarUnit | number> = kinds.refine(kinds.scalar, (value, { key }) =>
  isNumber(value)
    ? Math.trunc(Number(String(value)))
    : (UNITS.get(String(value)) ?? parseDuration(String(value), key)),
);

const offsetKind: ValueKind<number> = kinds.refine(kinds.scalar, (value, { key }) => {
  const text = String(value);
  if (isNumber(value)) return Math.trunc(Number(text));
  return (text.startsWith("-") ? -1 : 1) * parseDuration(text.replace(/^[+-]/, ""), key);
});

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
    calendar_interval: optional(calendarKind, "One unit of the calendar, whose length can vary."),
    fixed_interval: optional(duration, "A fixed length, such as `90m` or `7d`."),
    interval: optional(eitherKind, "Deprecated: use `calendar_interval` or `fixed_interval`."),
    time_zone: zoneParameter,
    offset: optional(offsetKind, "Shifts where buckets start, as in `+6h`.", 0),
    extended_bounds: optional(boundsKind, "Adds empty buckets out to these dates."),
    hard_bounds: optional(boundsKind, "Leaves out buckets beyond these dates."),
    ...INTERVAL_PARAMETERS,
    format: formatParameter,
  },
  check(values) {
    checkSource(values);
    const intervals = [values.calendar_interval, values.fixed_interval, values.interval];
    if (intervals.filter((each) => each !== undefined).length < 2) return;
    throw badRequest(Fault.badMember, "[date_histogram] takes only one interval");
  },
  prepare(values, context) {
    const { offset, time_zone: zone } = values;
    const interval = values.calendar_interval ?? values.fixed_interval ?? values.interval ?? 0;
    if (typeof interval === "number" && interval <= 0) {
      throw illegalArgument(
        `[${context.name}] needs a [calendar_interval], or a [fixed_interval] above 0`,
      );
    }
    const plain =
      typeof interval === "number"
        ? fixedRounding(interval, zone)
        : calendarRounding(interval, zone);
    const rounding: Rounding = {
      round: (instant) => plain.round(instant - offset) + offset,
      next: (start) => plain.next(start - offset) + offset,
    };
    const source = new ValueSource(values, context, DATE_SOURCES);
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
function bucketStarts(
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
