import {
  dateOfEpochDay,
  DAY,
  dayOfWeek,
  daysInMonth,
  epochDay,
  floorMod,
  HOUR,
  isLeapYear,
  ISO_WEEKS,
  MINUTE,
  SECOND,
  startOfWeekYear,
  SUNDAY_WEEKS,
  weekDate,
  type WeekRules,
} from "./calendar";
import type { DateParsing, TimeZone } from "./date-format";
import { UTC } from "./time-zone";

/** A wall-clock time, to be printed. */
export class LocalTime {
  readonly offset: number;
  readonly days: number;
  readonly millisOfDay: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;

  constructor(
    epochMillis: number,
    readonly zone: TimeZone,
    /** Past the millisecond. */
    readonly nanos: number = 0,
  ) {
    this.offset = zone.offsetAt(epochMillis);
    this.days = Math.floor((epochMillis + this.offset) / DAY);
    this.millisOfDay = floorMod(epochMillis + this.offset, DAY);
    ({ year: this.year, month: this.month, day: this.day } = dateOfEpochDay(this.days));
  }
}

interface Part {
  readonly range: readonly [number, number];
  of(time: LocalTime): number;
}

const YEARS = 292_000_000;
const hourOf = (time: LocalTime): number => Math.floor(time.millisOfDay / HOUR);

export const PARTS = {
  era: { range: [0, 1], of: (time) => (time.year > 0 ? 1 : 0) },
  year: { range: [-YEARS, YEARS], of: (time) => time.year },
  yearOfEra: { range: [1, YEARS], of: (time) => (time.year > 0 ? time.year : 1 - time.year) },
  quarter: { range: [1, 4], of: (time) => Math.ceil(time.month / 3) },
  month: { range: [1, 12], of: (time) => time.month },
  day: { range: [1, 31], of: (time) => time.day },
  dayOfYear: { range: [1, 366], of: (time) => time.days - epochDay(time.year, 1, 1) + 1 },
  weekYear: { range: [-YEARS, YEARS], of: (time) => weekDate(time.days, ISO_WEEKS).year },
  week: { range: [1, 53], of: (time) => weekDate(time.days, ISO_WEEKS).week },
  localWeekYear: { range: [-YEARS, YEARS], of: (time) => weekDate(time.days, SUNDAY_WEEKS).year },
  localWeek: { range: [1, 53], of: (time) => weekDate(time.days, SUNDAY_WEEKS).week },
  localWeekday: { range: [1, 7], of: (time) => (dayOfWeek(time.days) % 7) + 1 },
  weekday: { range: [1, 7], of: (time) => dayOfWeek(time.days) },
  halfDay: { range: [0, 1], of: (time) => Math.floor(hourOf(time) / 12) },
  hour: { range: [0, 23], of: hourOf },
  clockHour: { range: [1, 24], of: (time) => hourOf(time) || 24 },
  hourOfHalfDay: { range: [0, 11], of: (time) => hourOf(time) % 12 },
  clockHourOfHalfDay: { range: [1, 12], of: (time) => hourOf(time) % 12 || 12 },
  minute: { range: [0, 59], of: (time) => Math.floor(time.millisOfDay / MINUTE) % 60 },
  second: { range: [0, 59], of: (time) => Math.floor(time.millisOfDay / SECOND) % 60 },
  nano: { range: [0, 999_999_999], of: (time) => (time.millisOfDay % SECOND) * 1e6 + time.nanos },
} as const satisfies Record<string, Part>;

export type PartName = keyof typeof PARTS;

/** What a text said. */
export type ParsedParts = { [Name in PartName]?: number } & { zone?: TimeZone };

/** The instant, or `undefined` if the parts name no real date. */
export function resolveParts(parts: ParsedParts, options: DateParsing): number | undefined {
  const days = resolveDay(parts);
  const time = resolveTime(options.roundUp ? { ...END_OF_DAY, ...parts } : parts);
  if (days === undefined || time === undefined) return undefined;
  const isMonthChecked = options.roundUp && parts.dayOfYear && parts.month;
  if (isMonthChecked && parts.month !== dateOfEpochDay(days).month) return undefined;
  return (parts.zone ?? options.zone ?? UTC).toInstant(days * DAY + time);
}

/** The real server fills these in before it resolves, so `hh` can contradict the hour 23. */
const END_OF_DAY: ParsedParts = { hour: 23, minute: 59, second: 59, nano: 999_999_999 };

/** Milliseconds since midnight: 0 if no hour is known, `undefined` if the parts disagree on it. */
function resolveTime(parts: ParsedParts): number | undefined {
  const { clockHour, halfDay, minute = 0, second = 0, nano = 0 } = parts;
  const inHalf = parts.hourOfHalfDay ?? parts.clockHourOfHalfDay;
  const hours = [
    parts.hour,
    clockHour === undefined ? undefined : clockHour % 24,
    inHalf === undefined || halfDay === undefined ? undefined : halfDay * 12 + (inHalf % 12),
  ].filter((each) => each !== undefined);
  const [hour] = hours;
  if (hour === undefined) return 0;
  const agrees =
    hours.every((each) => each === hour) &&
    (inHalf ?? hour) % 12 === hour % 12 &&
    (halfDay === undefined || halfDay === Math.floor(hour / 12));
  if (!agrees) return undefined;
  return hour * HOUR + minute * MINUTE + second * SECOND + Math.floor(nano / 1e6);
}

// A missing month or day is the first, even when rounding up, as on the real server.
function resolveDay(parts: ParsedParts): number | undefined {
  const { yearOfEra, weekYear, dayOfYear, month = 1, day = 1 } = parts;
  const given = parts.year ?? (parts.era === 0 && yearOfEra ? 1 - yearOfEra : yearOfEra);
  if (given === undefined && weekYear !== undefined) {
    return resolveWeek(ISO_WEEKS, weekYear, parts.week, parts.weekday);
  }
  if (given === undefined && parts.localWeekYear !== undefined) {
    return resolveWeek(SUNDAY_WEEKS, parts.localWeekYear, parts.localWeek, parts.localWeekday);
  }
  const year = given ?? 1970;
  if (dayOfYear !== undefined) {
    return dayOfYear < 366 || isLeapYear(year) ? epochDay(year, 1, dayOfYear) : undefined;
  }
  if (day > daysInMonth(year, month)) return undefined;
  const days = epochDay(year, month, day);
  const isWhole = given !== undefined && parts.day !== undefined;
  return isWhole && parts.weekday && parts.weekday !== dayOfWeek(days) ? undefined : days;
}

function resolveWeek(
  rules: WeekRules,
  year: number,
  week: number = 1,
  day: number = 1,
): number | undefined {
  const days = startOfWeekYear(year, rules) + (week - 1) * 7 + day - 1;
  return days < startOfWeekYear(year + 1, rules) ? days : undefined;
}
