import { dateFormat, type TimeZone, timeZone, UTC } from "../../dates";
import { DAY, epochDay, truncateLocal } from "../../dates/calendar";
import { LocalTime, type PartName, PARTS } from "../../dates/date-parts";
import { compilePattern, type DateLocale } from "../../dates/java-pattern";
import type { Step } from "../../dates/pattern-steps";
import { printOffset } from "../../dates/time-zone";
import { Fault, unsupported } from "../../errors";
import type { Json } from "../../json";
import { ScriptError } from "../core/script-error";
import { meter } from "../core/meter";
import { asInstance, asLong, asString, cannotConvert, typeOf } from "../values/casts";
import { Instance, Int, type Value } from "../values/value";
import { DateTime, INSTANT, type TimeUnit, ZONED } from "./date-time";
import type { Methods, Static, Statics } from "./members";

const DAYS = "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY".split(" ");
const MONTHS = `JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER
  DECEMBER`.split(/\s+/);

/** By the plural that Java's methods and constants use. */
const UNITS: Record<string, TimeUnit> = {
  Years: "year",
  Months: "month",
  Weeks: "week",
  Days: "day",
  Hours: "hour",
  Minutes: "minute",
  Seconds: "second",
  Millis: "millisecond",
};

/** A value of Java's date library that is known by its name, and holds one of ours. */
export class Named<Content> extends Instance {
  constructor(
    readonly classes: readonly string[],
    private readonly name: string,
    readonly content: Content,
  ) {
    super();
  }

  override text(): string {
    return this.name;
  }

  override rank(): number {
    return Number(this.content);
  }

  override toJson(): Json {
    return this.name;
  }
}

const DAY_OF_WEEK = ["DayOfWeek", "Enum", "Comparable"];
const MONTH = ["Month", "Enum", "Comparable"];
const [ZONE, UNIT] = [["ZoneId", "ZoneOffset"], ["ChronoUnit"]];
export const FORMATTER: readonly string[] = ["DateTimeFormatter"];
const [LOCALE, STYLE, FIELD] = [["Locale"], ["TextStyle"], ["TemporalField"]];

/** How many pattern letters print a name in each style. */
const STYLES: Record<string, number> = { FULL: 4, SHORT: 3, NARROW: 5 };
const FIELDS: Record<string, PartName> = {
  "ChronoField.YEAR": "year",
  "ChronoField.MONTH_OF_YEAR": "month",
  "ChronoField.DAY_OF_YEAR": "dayOfYear",
  "ChronoField.DAY_OF_MONTH": "day",
  "ChronoField.DAY_OF_WEEK": "weekday",
  "ChronoField.HOUR_OF_DAY": "hour",
  "ChronoField.MINUTE_OF_HOUR": "minute",
  "ChronoField.SECOND_OF_MINUTE": "second",
  "IsoFields.QUARTER_OF_YEAR": "quarter",
  "IsoFields.WEEK_BASED_YEAR": "weekYear",
  "IsoFields.WEEK_OF_WEEK_BASED_YEAR": "week",
};

const weekday = (number: number): Value => new Named(DAY_OF_WEEK, DAYS[number - 1], number);
const month = (number: number): Value => new Named(MONTH, MONTHS[number - 1], number);
const zone = (value: TimeZone): Value => new Named(ZONE, value.id, value);
export const asDate: (value: Value) => DateTime = (value) =>
  asInstance(value, DateTime, "ZonedDateTime");
export const asCount: (value: Value) => number = (value) => Number(asLong(value));

export function contentOf<Content>(value: Value, classes: readonly string[]): Content {
  if (value instanceof Named && value.classes === classes) return value.content as Content;
  throw cannotConvert(typeOf(value), classes[0]);
}

export const asZone: (value: Value) => TimeZone = (value) => contentOf(value, ZONE);
export const asUnit: (value: Value) => TimeUnit = (value) => contentOf(value, UNIT);

const ISO_TIME =
  /^(\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.(\d{1,9}))?)?(Z|[+-]\d\d:\d\d))(?:\[(.+)\])?$/;

export function parseIso(classes: readonly string[], value: Value): DateTime {
  meter.step(50);
  const [, time, fraction = "", offset, region] = ISO_TIME.exec(asString(value)) ?? [];
  if (!time) throw new ScriptError(Fault.badDate, `[${value}] is not a time with an offset`);
  if (Number(fraction.slice(3)) > 0)
    throw unsupported("times finer than a millisecond in Painless");
  const millis = dateFormat("strict_date_optional_time").parse(time);
  return new DateTime(classes, millis, classes === INSTANT ? UTC : timeZone(region ?? offset));
}

export function getters(parts: Record<string, PartName>): Methods<DateTime> {
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [
      `get${name}/0`,
      (self: DateTime) => new Int(PARTS[part].of(self.local)),
    ]),
  );
}

export function adders(...plurals: string[]): Methods<DateTime> {
  return Object.fromEntries(
    plurals.flatMap((plural): [string, Methods<DateTime>[string]][] => [
      [`plus${plural}/1`, (self, count) => self.plus(asCount(count), UNITS[plural])],
      [`minus${plural}/1`, (self, count) => self.plus(-asCount(count), UNITS[plural])],
    ]),
  );
}

function truncate(self: DateTime, unit: TimeUnit): DateTime {
  if (unit === "millisecond") return self.plus(0, unit);
  if (unit !== "year" && unit !== "month" && unit !== "week") {
    return self.atLocal(truncateLocal(self.localMillis, unit));
  }
  throw new ScriptError(Fault.missingDateField, "A time can be cut to a day at most");
}

export interface Formatter {
  readonly step: Step;
  readonly zone?: TimeZone;
  /** Whether it reads a day past the end of a month as the last. */
  readonly isSmart?: boolean;
}

function format(date: DateTime, formatter: Value): string {
  meter.step(50);
  const { step, zone: own } = contentOf<Formatter>(formatter, FORMATTER);
  if (!own && date.classes === INSTANT) {
    throw new ScriptError(Fault.missingDateField, "An instant needs a formatter [withZone]");
  }
  const isPlaced = own && (date.classes === INSTANT || date.classes.includes("ZonedDateTime"));
  return step.print(isPlaced ? new LocalTime(date.millis, own) : date.local);
}

export function formatterOf(pattern: string, locale: DateLocale = "en"): Value {
  meter.step(50 + pattern.length);
  return new Named(FORMATTER, pattern, {
    step: compilePattern(pattern, undefined, locale),
    isSmart: true,
  });
}

/** The name of a weekday or a month, printed from a date that has it. 2024 began on a Monday. */
function displayName({ classes, content }: Named<number>, style: Value, locale: Value): string {
  const [letter, days] =
    classes === MONTH ? ["M", epochDay(2024, content, 1)] : ["E", epochDay(2024, 1, content)];
  const formatter = formatterOf(letter.repeat(contentOf(style, STYLE)), contentOf(locale, LOCALE));
  return format(new DateTime(ZONED, days * DAY), formatter);
}

const TEMPORAL: Methods<DateTime> = {
  "isBefore/1": (self, other) => self.millis < asDate(other).millis,
  "isAfter/1": (self, other) => self.millis > asDate(other).millis,
  "plus/2": (self, count, unit) => self.plus(asCount(count), asUnit(unit)),
  "minus/2": (self, count, unit) => self.plus(-asCount(count), asUnit(unit)),
  "until/2": (self, end, unit) => BigInt(self.until(asDate(end), asUnit(unit))),
  "truncatedTo/1": (self, unit) => truncate(self, asUnit(unit)),
};

export const ZONED_METHODS: Methods<DateTime> = {
  ...getters({ Year: "year", MonthValue: "month", DayOfMonth: "day", DayOfYear: "dayOfYear" }),
  ...getters({ Hour: "hour", Minute: "minute", Second: "second", Nano: "nano" }),
  ...adders("Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"),
  "getMonth/0": (self) => month(self.local.month),
  "getDayOfWeek/0": (self) => weekday(PARTS.weekday.of(self.local)),
  "getZone/0": (self) => zone(self.zone),
  "isEqual/1": (self, other) => self.millis === asDate(other).millis,
  "toInstant/0": (self) => new DateTime(INSTANT, self.millis),
  "toEpochSecond/0": (self) => BigInt(Math.floor(self.millis / 1000)),
  "withZoneSameInstant/1": (self, other) => new DateTime(ZONED, self.millis, asZone(other)),
  "format/1": format,
  "withZoneSameLocal/1": (self, other) =>
    new DateTime(ZONED, asZone(other).toInstant(self.localMillis), asZone(other)),
  "getOffset/0": ({ local }) =>
    zone(local.offset === 0 ? UTC : timeZone(printOffset(local.offset, ":", 3))),
  "getLong/1": (self, field) => BigInt(PARTS[contentOf<PartName>(field, FIELD)].of(self.local)),
  "get/1": (self, field) => new Int(PARTS[contentOf<PartName>(field, FIELD)].of(self.local)),
};

const FIELD_METHODS: Methods<DateTime> = {
  ...getters({
    DayOfWeek: "weekday",
    HourOfDay: "hour",
    MinuteOfHour: "minute",
    MonthOfYear: "month",
  }),
  ...getters({ SecondOfMinute: "second", WeekOfWeekyear: "week", Weekyear: "weekYear" }),
  "getMillis/0": (self) => BigInt(self.millis),
  "toString/1": (self, pattern) => format(self, formatterOf(asString(pattern))),
  "getDayOfWeekEnum/0": ZONED_METHODS["getDayOfWeek/0"],
};

const INSTANT_METHODS: Methods<DateTime> = {
  ...adders("Seconds", "Millis"),
  "toEpochMilli/0": FIELD_METHODS["getMillis/0"],
  "getEpochSecond/0": ZONED_METHODS["toEpochSecond/0"],
  "atZone/1": ZONED_METHODS["withZoneSameInstant/1"],
};

export const DATE_METHODS: Record<string, Methods<never>> = {
  Temporal: TEMPORAL,
  ZonedDateTime: ZONED_METHODS,
  JodaCompatibleZonedDateTime: FIELD_METHODS,
  DateShortcuts: {
    "getMillis/0": FIELD_METHODS["getMillis/0"],
    "getDayOfWeekEnum/0": FIELD_METHODS["getDayOfWeekEnum/0"],
  },
  Instant: INSTANT_METHODS,
  Enum: {
    "getValue/0": (self) => new Int(self.content),
    "ordinal/0": (self) => new Int(self.content - 1),
    "name/0": (self) => self.text(),
    "getDisplayName/2": displayName,
  } satisfies Methods<Named<number>>,
  ChronoUnit: {
    "between/2": (self: Value, from, to) => BigInt(asDate(from).until(asDate(to), asUnit(self))),
  },
  DateTimeFormatter: {
    "format/1": (self, date) => format(asDate(date), self),
    "withZone/1": (self, where) =>
      new Named(FORMATTER, self.text(), { ...self.content, zone: asZone(where) }),
  } satisfies Methods<Named<Formatter>>,
  ZoneId: {
    "getId/0": (self) => self.text(),
  } satisfies Methods<Named<TimeZone>>,
};

function constants(type: string, names: string[], make: (index: number) => Value): Statics {
  return Object.fromEntries(
    names.map((name, index): [string, Static] => [
      `${type}.${name.toUpperCase()}`,
      [type, () => make(index)],
    ]),
  );
}

function named(
  classes: readonly string[],
  prefix: string,
  table: Record<string, unknown>,
): Statics {
  return Object.fromEntries(
    Object.entries(table).map(([name, content]): [string, Static] => [
      prefix + name,
      [classes[0], () => new Named(classes, name, content)],
    ]),
  );
}

const PLURALS = Object.keys(UNITS);

export const DATE_STATICS: Statics = {
  ...constants("DayOfWeek", DAYS, (index) => weekday(index + 1)),
  ...constants("Month", MONTHS, (index) => month(index + 1)),
  ...constants(
    "ChronoUnit",
    PLURALS,
    (index) => new Named(UNIT, PLURALS[index], UNITS[PLURALS[index]]),
  ),
  ...named(STYLE, "TextStyle.", STYLES),
  ...named(FIELD, "", FIELDS),
  "Locale.ROOT": ["Locale", () => new Named(LOCALE, "", "root")],
  "Locale.ENGLISH": ["Locale", () => new Named(LOCALE, "en", "en")],
  "Locale.US": ["Locale", () => new Named(LOCALE, "en_US", "en")],
  "ZoneId.of/1": ["ZoneId", (id) => zone(timeZone(asString(id)))],
  "ZoneOffset.of/1": ["ZoneId", (id) => zone(timeZone(asString(id)))],
  "ZoneOffset.UTC": ["ZoneId", () => zone(UTC)],
  "Instant.ofEpochMilli/1": ["Instant", (millis) => new DateTime(INSTANT, asCount(millis))],
  "Instant.ofEpochSecond/1": [
    "Instant",
    (seconds) => new DateTime(INSTANT, asCount(seconds) * 1000),
  ],
  "Instant.parse/1": ["Instant", (text) => parseIso(INSTANT, text)],
  "ZonedDateTime.parse/1": ["ZonedDateTime", (text) => parseIso(ZONED, text)],
  "ZonedDateTime.ofInstant/2": [
    "ZonedDateTime",
    (instant, where) => new DateTime(ZONED, asDate(instant).millis, asZone(where)),
  ],
  "DateTimeFormatter.ofPattern/1": [
    "DateTimeFormatter",
    (pattern) => formatterOf(asString(pattern)),
  ],
  "DateTimeFormatter.ofPattern/2": [
    "DateTimeFormatter",
    (pattern, locale) => formatterOf(asString(pattern), contentOf(locale, LOCALE)),
  ],
  "System.currentTimeMillis/0": ["long", () => BigInt(Date.now())],
};
