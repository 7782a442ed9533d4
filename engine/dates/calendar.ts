// The proleptic Gregorian calendar over "local milliseconds": a wall-clock time written as if it
// were UTC. Plain arithmetic, since `Date` is slow and stops at the year 275760.

export const SECOND = 1000;
export const MINUTE: number = 60 * SECOND;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;

export type CalendarUnit =
  "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const MONTHS_IN = { year: 12, quarter: 3, month: 1 } as const;
const MILLIS_IN = { week: 7 * DAY, day: DAY, hour: HOUR, minute: MINUTE, second: SECOND } as const;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  const leapDay = month === 2 && isLeapYear(year) ? 1 : 0;
  return DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + leapDay;
}

/** Days since 1970-01-01. Months and days count from 1. */
export function epochDay(year: number, month: number, day: number): number {
  const past = month > 2 ? year : year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - 477;
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 1;
}

export function dateOfEpochDay(days: number): CalendarDate {
  let year = 1970 + Math.floor(days / 365.2425) + 1;
  while (epochDay(year, 1, 1) > days) year--;
  let month = Math.min(12, Math.floor((days - epochDay(year, 1, 1)) / 29) + 1);
  while (epochDay(year, month, 1) > days) month--;
  return { year, month, day: days - epochDay(year, month, 1) + 1 };
}

/** From 1 for Monday to 7 for Sunday. */
export function dayOfWeek(days: number): number {
  return floorMod(days + 3, 7) + 1;
}

/** A way to number weeks. */
export interface WeekRules {
  /** As `dayOfWeek` counts. */
  readonly firstDay: number;
  /** The day of January that is always in week 1. */
  readonly anchor: number;
}

export const ISO_WEEKS: WeekRules = { firstDay: 1, anchor: 4 };
/** Java's root locale, by which the pattern letters Y, w and e count. */
export const SUNDAY_WEEKS: WeekRules = { firstDay: 7, anchor: 1 };

/** The epoch day that begins a week-based year. */
export function startOfWeekYear(weekYear: number, { firstDay, anchor }: WeekRules): number {
  const anchorDay = epochDay(weekYear, 1, anchor);
  return anchorDay - floorMod(dayOfWeek(anchorDay) - firstDay, 7);
}

export function weekDate(
  days: number,
  rules: WeekRules,
): { year: number; week: number; day: number } {
  let year = dateOfEpochDay(days).year + 1;
  while (startOfWeekYear(year, rules) > days) year--;
  const elapsed = days - startOfWeekYear(year, rules);
  return { year, week: Math.floor(elapsed / 7) + 1, day: (elapsed % 7) + 1 };
}

/** The length of a unit that is shorter than a day. */
export function clockUnitMillis(unit: CalendarUnit): number | undefined {
  return unit === "hour" || unit === "minute" || unit === "second" ? MILLIS_IN[unit] : undefined;
}

/** The start of the unit. Weeks start on Monday. */
export function truncateLocal(local: number, unit: CalendarUnit): number {
  const days = Math.floor(local / DAY);
  if (unit === "week") return (days - dayOfWeek(days) + 1) * DAY;
  if (unit !== "year" && unit !== "quarter" && unit !== "month") {
    return local - floorMod(local, MILLIS_IN[unit]);
  }
  const { year, month } = dateOfEpochDay(days);
  return epochDay(year, month - ((month - 1) % MONTHS_IN[unit]), 1) * DAY;
}

/** A day that the new month lacks becomes its last. */
export function addLocal(local: number, count: number, unit: CalendarUnit): number {
  if (unit !== "year" && unit !== "quarter" && unit !== "month") {
    return local + count * MILLIS_IN[unit];
  }
  const date = dateOfEpochDay(Math.floor(local / DAY));
  const months = date.year * 12 + date.month - 1 + count * MONTHS_IN[unit];
  const [year, month] = [Math.floor(months / 12), floorMod(months, 12) + 1];
  const day = Math.min(date.day, daysInMonth(year, month));
  return epochDay(year, month, day) * DAY + floorMod(local, DAY);
}
