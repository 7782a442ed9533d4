import { compilePattern } from "./java-pattern";
import {
  anyOf,
  digits,
  fraction,
  literal,
  sequence,
  type Step,
  zoneId,
  zoneOffset,
} from "./pattern-steps";

const DATE = "{year}-{month}-{day}";
const WEEK_DATE = "{weekYear}-'W'{week}-{weekday}";
const ORDINAL_DATE = "{year}-{dayOfYear}";
const CLOCK = "{hour}:{minute}:{second}";
const TIME = `${CLOCK}.{fraction}{zone}`;
const OPTIONAL_TIME =
  "{isoYear}[-{month}[-{day}]]['T'[{hour}[:{minute}[:{second}[{point}{fraction}]]][{zone}]]]";
const FULL = `${DATE}'T'${TIME}`;

/** Each has a `strict_` form too, whose numbers need their leading zeros. [printed, read] */
const FORMATS: Readonly<Record<string, string | readonly [string, string]>> = {
  date_optional_time: [FULL, OPTIONAL_TIME],
  date: DATE,
  date_hour: `${DATE}'T'{hour}`,
  date_hour_minute: `${DATE}'T'{hour}:{minute}`,
  date_hour_minute_second: `${DATE}'T'${CLOCK}`,
  date_hour_minute_second_fraction: `${DATE}'T'${CLOCK}.{fraction}`,
  date_hour_minute_second_millis: `${DATE}'T'${CLOCK}.{fraction}`,
  date_time: [FULL, `${DATE}'T'${CLOCK}[.{fraction}]{zone}`],
  date_time_no_millis: `${DATE}'T'${CLOCK}{zone}`,
  hour: "{hour}",
  hour_minute: "{hour}:{minute}",
  hour_minute_second: CLOCK,
  hour_minute_second_fraction: `${CLOCK}.{fraction}`,
  hour_minute_second_millis: `${CLOCK}.{fraction}`,
  ordinal_date: ORDINAL_DATE,
  ordinal_date_time: `${ORDINAL_DATE}'T'${TIME}`,
  ordinal_date_time_no_millis: `${ORDINAL_DATE}'T'${CLOCK}{zone}`,
  time: TIME,
  time_no_millis: `${CLOCK}{zone}`,
  t_time: `'T'${TIME}`,
  t_time_no_millis: `'T'${CLOCK}{zone}`,
  week_date: WEEK_DATE,
  week_date_time: `${WEEK_DATE}'T'${TIME}`,
  week_date_time_no_millis: `${WEEK_DATE}'T'${CLOCK}{zone}`,
  weekyear: "{weekYear}",
  weekyear_week: "{weekYear}-'W'{week}",
  weekyear_week_day: WEEK_DATE,
  year: "{year}",
  year_month: "{year}-{month}",
  year_month_day: DATE,
  basic_week_date: "{basicWeekDate}",
  basic_week_date_time: "{basicWeekDate}'T'HHmmss.{fraction}{zone}",
  basic_week_date_time_no_millis: "{basicWeekDate}'T'HHmmss{zone}",
};

/** Where the form without `strict_` is looser in more than its zeros. */
const LOOSE_FORMATS: typeof FORMATS = {
  date: [DATE, "{isoYear}[-{month}[-{day}]]"],
  date_time: FULL,
  date_time_no_millis: [`${DATE}'T'${CLOCK}{zoneId}`, `${DATE}'T'${CLOCK}[{zone}]`],
};

/** These have one form only. */
const SINGLE_FORMATS: typeof FORMATS = {
  iso8601: [FULL, OPTIONAL_TIME],
  strict_date_optional_time_nanos: [FULL, OPTIONAL_TIME],
  rfc3339_lenient: [FULL, OPTIONAL_TIME],
  basic_date: "uuuuMMdd",
  basic_date_time: "uuuuMMdd'T'HHmmss.{fraction}{zone}",
  basic_date_time_no_millis: "uuuuMMdd'T'HHmmss{zone}",
  basic_ordinal_date: "uuuuDDD",
  basic_ordinal_date_time: "uuuuDDD'T'HHmmss.{fraction}{zone}",
  basic_ordinal_date_time_no_millis: "uuuuDDD'T'HHmmss{zone}",
  basic_time: "HHmmss.{fraction}{zone}",
  basic_time_no_millis: "HHmmss{zone}",
  basic_t_time: "'T'HHmmss.{fraction}{zone}",
  basic_t_time_no_millis: "'T'HHmmss{zone}",
};

export const DATE_FORMAT_NAMES: readonly string[] = [
  "epoch_millis",
  "epoch_second",
  ...Object.keys(FORMATS).flatMap((name) => [name, `strict_${name}`]),
  ...Object.keys(SINGLE_FORMATS),
];

function extras(isStrict: boolean, isPrinting: boolean): Map<string, Step> {
  const width = (full: number): number => (isStrict ? full : 1);
  const offset = zoneOffset(":", 2, "Z");
  return new Map([
    ["year", digits("year", width(4), 10, isStrict)],
    ["isoYear", digits("year", width(4), isStrict ? 4 : 9)],
    ["weekYear", digits("weekYear", width(4), 10, isStrict)],
    ["dayOfYear", digits("dayOfYear", width(3), 3)],
    ...(["month", "day", "week", "hour", "minute", "second"] as const).map(
      (name) => [name, digits(name, width(2), 2)] as const,
    ),
    ["weekday", digits("weekday", 1, 1)],
    [
      "basicWeekDate",
      sequence([
        digits("weekYear", 4, 4),
        literal("W"),
        digits("week", 2, 2),
        digits("weekday", 1, 1),
      ]),
    ],
    ["zoneId", zoneId],
    ["point", anyOf(literal("."), literal(","))],
    ["fraction", fraction(isPrinting ? 3 : 1, 9)],
    ["zone", isPrinting ? offset : anyOf(zoneId, zoneOffset("", 1, "Z"))],
  ]);
}

/** The step that reads and prints a built-in format, if there is one by this name. */
export function namedFormat(spelling: string): Step | undefined {
  // OpenSearch still takes the old camel-case names, such as `dateOptionalTime`.
  const name = spelling.replace(/(?<=[a-zT])[A-Z]/g, (capital) => `_${capital}`).toLowerCase();
  if (!DATE_FORMAT_NAMES.includes(name) || !/^[a-z]/.test(spelling)) return undefined;
  const isSingle = Object.hasOwn(SINGLE_FORMATS, name);
  const format =
    SINGLE_FORMATS[name] ?? LOOSE_FORMATS[name] ?? FORMATS[name.replace(/^strict_/, "")];
  const [printed, read] = typeof format === "string" ? [format, format] : format;
  return {
    parse: compilePattern(read, extras(isSingle || name.startsWith("strict_"), false)).parse,
    print: compilePattern(printed, extras(true, true)).print,
  };
}
