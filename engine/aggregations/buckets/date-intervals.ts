// How a `date_histogram` is told to cut time, as an aggregation or as a source of `composite`.
import {
  calendarRounding,
  type CalendarUnit,
  fixedRounding,
  type Rounding,
  type TimeZone,
} from "../../dates";
import { duration, parseDuration } from "../../dates/durations";
import { badRequest, Fault, illegalArgument } from "../../errors";
import { isNumber } from "../../json";
import { kinds, optional, type Parameter, type ValueKind, type Values } from "../../parameters";
import { zoneParameter } from "../source-parameters";

const YEAR = 31_556_952_000;

/** The mean length of each unit. */
export const UNIT_MILLIS: Readonly<Record<CalendarUnit, number>> = {
  year: YEAR,
  quarter: YEAR / 4,
  month: YEAR / 12,
  week: 604_800_000,
  day: 86_400_000,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
};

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

export const CALENDAR_UNITS: ReadonlyMap<string, CalendarUnit> = new Map(
  (Object.keys(SHORT_NAMES) as CalendarUnit[]).flatMap((unit) => [
    [unit as string, unit] as const,
    [SHORT_NAMES[unit], unit] as const,
  ]),
);

const calendarKind: ValueKind<CalendarUnit> = {
  shape: { kind: "choice", choices: [...CALENDAR_UNITS.keys()] },
  read(value, reading) {
    const text = kinds.string.read(value, reading);
    const unit = CALENDAR_UNITS.get(text);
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
    : (CALENDAR_UNITS.get(String(value)) ?? parseDuration(String(value), key)),
);

const offsetKind: ValueKind<number> = kinds.refine(kinds.scalar, (value, { key }) => {
  const text = String(value);
  if (isNumber(value)) return Math.trunc(Number(text));
  return (text.startsWith("-") ? -1 : 1) * parseDuration(text.replace(/^[+-]/, ""), key);
});

type DateIntervalParameters = {
  readonly calendar_interval: Parameter<CalendarUnit | undefined>;
  readonly fixed_interval: Parameter<number | undefined>;
  readonly interval: Parameter<CalendarUnit | number | undefined>;
  readonly time_zone: Parameter<TimeZone | undefined>;
  readonly offset: Parameter<number>;
};

export type DateInterval = Values<DateIntervalParameters>;

export const DATE_INTERVAL_PARAMETERS: DateIntervalParameters = {
  calendar_interval: optional(calendarKind, "One unit of the calendar, whose length can vary."),
  fixed_interval: optional(duration, "A fixed length, such as `90m` or `7d`."),
  interval: optional(eitherKind, "Deprecated: use `calendar_interval` or `fixed_interval`."),
  time_zone: zoneParameter,
  offset: optional(offsetKind, "Shifts where buckets start, as in `+6h`.", 0),
};

export function checkOneInterval(values: DateInterval): void {
  const intervals = [values.calendar_interval, values.fixed_interval, values.interval];
  if (intervals.filter((each) => each !== undefined).length < 2) return;
  throw badRequest(Fault.badMember, "[date_histogram] takes only one interval");
}

/** A unit of the calendar, or milliseconds. */
export function intervalOf(values: DateInterval, name: string): CalendarUnit | number {
  const interval = values.calendar_interval ?? values.fixed_interval ?? values.interval ?? 0;
  if (typeof interval !== "number" || interval > 0) return interval;
  throw illegalArgument(`[${name}] needs a [calendar_interval], or a [fixed_interval] above 0`);
}

export function roundingOf(values: DateInterval, name: string): Rounding {
  const { offset, time_zone: zone } = values;
  const interval = intervalOf(values, name);
  const plain =
    typeof interval === "number" ? fixedRounding(interval, zone) : calendarRounding(interval, zone);
  return {
    round: (instant) => plain.round(instant - offset) + offset,
    next: (start) => plain.next(start - offset) + offset,
  };
}
