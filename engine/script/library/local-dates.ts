// Dates with no zone, and making any date from its parts or from text.
import { type TimeZone, UTC } from "../../dates";
import { DAY, daysInMonth, isLeapYear, truncateLocal } from "../../dates/calendar";
import { type ParsedParts, type PartName, PARTS, resolveParts } from "../../dates/date-parts";
import { compilePattern } from "../../dates/java-pattern";
import {
  fraction,
  literal,
  optionalStep,
  sequence,
  type Step,
  zoneId,
  zoneOffset,
} from "../../dates/pattern-steps";
import { Fault, unsupported } from "../../errors";
import { meter } from "../core/meter";
import { ScriptError } from "../core/script-error";
import { asInt, asString } from "../values/casts";
import { Int, type Value } from "../values/value";
import { DateTime, INSTANT, LOCAL_DATE, LOCAL_TIME, ZONED } from "./date-time";
import {
  asCount,
  asDate,
  asZone,
  contentOf,
  type Formatter,
  FORMATTER,
  Named,
  ZONED_METHODS,
} from "./dates";
import type { Methods, Static, Statics } from "./members";

const PART_NAMES: readonly PartName[] = [
  "year",
  "month",
  "day",
  "hour",
  "minute",
  "second",
  "nano",
];

/** The wall-clock time with these parts, as if it were in UTC. */
function localOf(values: readonly number[]): number {
  const parts: ParsedParts = { hour: 0 };
  const isInRange = values.every((value, at) => {
    const [least, most] = PARTS[PART_NAMES[at]].range;
    parts[PART_NAMES[at]] = value;
    return value >= least && value <= most;
  });
  const local = isInRange ? resolveParts(parts, {}) : undefined;
  if (local === undefined)
    throw new ScriptError(Fault.impossibleDate, `There is no time [${values.join(", ")}]`);
  if ((parts.nano ?? 0) % 1e6 !== 0)
    throw unsupported("times finer than a millisecond in Painless");
  return local;
}

/** A new year or month keeps the day, as far as it has one. */
function withPart(self: DateTime, at: number, value: Value): DateTime {
  const values = PART_NAMES.map((name) => PARTS[name].of(self.local)).with(at, asInt(value));
  if (at < 2) values[2] = Math.min(values[2], daysInMonth(values[0], values[1]) || 1);
  return self.atLocal(localOf(values));
}

function setters(...names: string[]): Methods<DateTime> {
  return Object.fromEntries(
    names.map((name, at) => [
      `with${name}/1`,
      (self: DateTime, value: Value) => withPart(self, at, value),
    ]),
  );
}

function zoned(local: number, zone: TimeZone): DateTime {
  return new DateTime(ZONED, zone.toInstant(local), zone);
}

function parse(
  classes: readonly string[],
  value: Value,
  { step, zone, isSmart }: Formatter,
): DateTime {
  const text = asString(value);
  meter.step(50 + text.length);
  const parts: ParsedParts = {};
  const isRead = step.parse(text, 0, parts, 0) === text.length;
  const hasDate =
    (parts.year ?? parts.yearOfEra) !== undefined &&
    (parts.dayOfYear ?? (parts.month && parts.day));
  const hasTime = (parts.hour ?? parts.clockHour ?? parts.halfDay) !== undefined;
  if (isSmart && parts.day && parts.month) {
    parts.day = Math.min(parts.day, daysInMonth(parts.year ?? parts.yearOfEra ?? 0, parts.month));
  }
  const local = resolveParts({ ...parts, zone: UTC }, {});
  const where = classes === ZONED ? (parts.zone ?? zone) : UTC;
  if (
    !isRead ||
    !hasDate ||
    !(hasTime || classes === LOCAL_DATE) ||
    local === undefined ||
    !where
  ) {
    throw new ScriptError(
      Fault.badDate,
      `[${text.slice(0, 100)}] cannot be read as a [${classes[0]}]`,
    );
  }
  if (classes === ZONED) return zoned(local, where);
  return new DateTime(classes, classes === LOCAL_DATE ? truncateLocal(local, "day") : local);
}

/** Java's ISO formatters print seconds always, and a fraction only as far as it goes. */
function isoTime(ending: string): Step {
  const [day, seconds] = ["uuuu-MM-dd'T'HH:mm", ":ss"].map((each) => compilePattern(each));
  const decimals: Step = {
    ...optionalStep(sequence([literal("."), fraction(1, 9)])),
    print: ({ millisOfDay }) => String((millisOfDay % 1000) / 1000).slice(1),
  };
  return sequence([day, optionalStep(sequence([seconds, decimals])), compilePattern(ending)]);
}

/** The `[Europe/Oslo]` that follows an offset, for a zone that is more than its offset. */
const REGION: Step = {
  ...optionalStep(sequence([literal("["), zoneId, literal("]")])),
  print: ({ zone }) => (/^(Z|[+-].*)$/.test(zone.id) ? "" : `[${zone.id}]`),
};

const ISO_FORMATTERS: Readonly<Record<string, () => Formatter>> = {
  ISO_LOCAL_DATE: () => ({ step: compilePattern("uuuu-MM-dd") }),
  ISO_LOCAL_DATE_TIME: () => ({ step: isoTime("") }),
  ISO_OFFSET_DATE_TIME: () => ({ step: isoTime("XXX") }),
  ISO_ZONED_DATE_TIME: () => ({ step: sequence([isoTime("XXX"), REGION]) }),
  RFC_1123_DATE_TIME: () => {
    const offset = zoneOffset("", 2, "GMT");
    const zone: Step = {
      ...offset,
      parse: (text, at, parts) =>
        text.startsWith("GMT", at)
          ? ((parts.zone = UTC), at + 3)
          : offset.parse(text, at, parts, 0),
    };
    return {
      step: sequence([compilePattern("[EEE, ]d MMM uuuu HH:mm:ss ", undefined, "en"), zone]),
    };
  },
  ISO_INSTANT: () => {
    const step = isoTime("XXX");
    const print: Step["print"] = ({ days, millisOfDay }) =>
      new DateTime(INSTANT, days * DAY + millisOfDay).text();
    return { step: { ...step, print }, zone: UTC };
  },
};

const shared = (signatures: string): Methods<DateTime> =>
  Object.fromEntries(signatures.split(/\s+/).map((each) => [each, ZONED_METHODS[each]]));

const OF_DATES: Methods<DateTime> = {
  ...shared(`getYear/0 getMonthValue/0 getMonth/0 getDayOfMonth/0 getDayOfYear/0 getDayOfWeek/0 get/1
    plusYears/1 plusMonths/1 plusWeeks/1 plusDays/1 minusYears/1 minusMonths/1 minusWeeks/1
    minusDays/1 isEqual/1 format/1`),
  ...setters("Year", "Month", "DayOfMonth"),
};

const OF_TIMES: Methods<DateTime> = {
  ...setters("Year", "Month", "DayOfMonth", "Hour", "Minute", "Second", "Nano"),
  "toLocalDate/0": (self) => new DateTime(LOCAL_DATE, truncateLocal(self.localMillis, "day")),
};

export const LOCAL_DATE_METHODS: Record<string, Methods<never>> = {
  ZonedDateTime: {
    ...OF_TIMES,
    "toLocalDateTime/0": (self) => new DateTime(LOCAL_TIME, self.localMillis),
  } satisfies Methods<DateTime>,
  LocalDateTime: {
    ...OF_DATES,
    ...OF_TIMES,
    ...shared(`getHour/0 getMinute/0 getSecond/0 getNano/0 plusHours/1 plusMinutes/1 plusSeconds/1
      minusHours/1 minusMinutes/1 minusSeconds/1`),
    "atZone/1": (self, zone) => zoned(self.millis, asZone(zone)),
    "toInstant/1": (self, zone) => new DateTime(INSTANT, asZone(zone).toInstant(self.millis)),
    "toEpochSecond/1": (self, zone) =>
      BigInt(Math.floor(asZone(zone).toInstant(self.millis) / 1000)),
  } satisfies Methods<DateTime>,
  LocalDate: {
    ...OF_DATES,
    "atStartOfDay/0": (self) => new DateTime(LOCAL_TIME, self.millis),
    "atStartOfDay/1": (self, zone) => zoned(self.millis, asZone(zone)),
    "toEpochDay/0": (self) => BigInt(self.millis / DAY),
    "isLeapYear/0": (self) => isLeapYear(self.local.year),
    "lengthOfMonth/0": ({ local }) => new Int(daysInMonth(local.year, local.month)),
  } satisfies Methods<DateTime>,
};

function parser(classes: readonly string[], fallback?: string): Static {
  return [
    classes[0],
    (text, formatter) =>
      parse(classes, text, fallback ? ISO_FORMATTERS[fallback]() : contentOf(formatter, FORMATTER)),
  ];
}

function maker(classes: readonly string[]): Static {
  return [classes[0], (...parts) => new DateTime(classes, localOf(parts.map(asInt)))];
}

export const LOCAL_DATE_STATICS: Statics = {
  ...Object.fromEntries(
    Object.entries(ISO_FORMATTERS).map(([name, make]): [string, Static] => [
      `DateTimeFormatter.${name}`,
      ["DateTimeFormatter", () => (meter.step(100), new Named(FORMATTER, name, make()))],
    ]),
  ),
  "LocalDate.of/3": maker(LOCAL_DATE),
  "LocalDate.ofEpochDay/1": ["LocalDate", (days) => new DateTime(LOCAL_DATE, asCount(days) * DAY)],
  "LocalDate.parse/1": parser(LOCAL_DATE, "ISO_LOCAL_DATE"),
  "LocalDate.parse/2": parser(LOCAL_DATE),
  "LocalDateTime.of/5": maker(LOCAL_TIME),
  "LocalDateTime.of/6": maker(LOCAL_TIME),
  "LocalDateTime.of/7": maker(LOCAL_TIME),
  "LocalDateTime.parse/1": parser(LOCAL_TIME, "ISO_LOCAL_DATE_TIME"),
  "LocalDateTime.parse/2": parser(LOCAL_TIME),
  "LocalDateTime.ofInstant/2": [
    "LocalDateTime",
    (instant, zone) =>
      new DateTime(
        LOCAL_TIME,
        new DateTime(ZONED, asDate(instant).millis, asZone(zone)).localMillis,
      ),
  ],
  "ZonedDateTime.parse/2": parser(ZONED),
  "ZonedDateTime.of/2": [
    "ZonedDateTime",
    (local, zone) => zoned(asDate(local).millis, asZone(zone)),
  ],
  "ZonedDateTime.of/8": [
    "ZonedDateTime",
    (...args) => zoned(localOf(args.slice(0, 7).map(asInt)), asZone(args[7])),
  ],
  "Instant.EPOCH": ["Instant", () => new DateTime(INSTANT, 0)],
};
