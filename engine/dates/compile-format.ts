import { badRequest, Fault, illegalArgument } from "../errors";
import { warnIfDeprecated } from "../parameters";
import { conventions, isRunning } from "../runtime";
import { dateOfEpochDay, epochDay } from "./calendar";
import type { DateFormat, DateParsing, TimeZone } from "./date-format";
import { applyDateMath } from "./date-math";
import { LocalTime, type ParsedParts, resolveParts } from "./date-parts";
import { parseCommonIsoDate } from "./iso-date";
import { compilePattern } from "./java-pattern";
import { namedFormat } from "./named-formats";
import { UTC } from "./time-zone";

const MAX_CACHED_FORMATS = 200;
const EPOCH = /^(-?)(\d{1,19})(?:\.(\d{0,9}))?$/;

/** One of the formats between `||`. */
interface Alternative {
  read(text: string, options: DateParsing): number | undefined;
  /** Only for a text that it can read. */
  nanosIn(text: string, options: DateParsing): number;
  print(epochMillis: number, zone: TimeZone, nanos?: number): string;
}

const CAMEL_CASE = /(^|\|)(basic|date|epoch|hour|ordinal|strict|tTime|time|week(year)?|year)[A-Z]/;

/** The built-in formats that print more than milliseconds. */
const FINE_FORMATS = /_nanos$|^strict_date_time$/;

const formats = new Map<string, DateFormat>();

/** Throws an `Fault.badArgument` for a pattern that means nothing. */
export function dateFormat(pattern: string): DateFormat {
  const isCamelCase = isRunning() && CAMEL_CASE.test(pattern);
  if (isCamelCase) warnIfDeprecated("form", "camelCaseDate");
  if (isCamelCase && !conventions().takesCamelCaseDates) {
    throw illegalArgument(`[${pattern}] is not a date format`, {
      hint: "Only OpenSearch takes names in camel case. Write it as in `date_optional_time`.",
    });
  }
  let format = formats.get(pattern);
  if (!format) {
    format = compile(pattern);
    if (formats.size >= MAX_CACHED_FORMATS) formats.clear();
    formats.set(pattern, format);
  }
  return format;
}

export const DEFAULT_DATE_FORMAT: DateFormat = dateFormat(
  "strict_date_optional_time||epoch_millis",
);

function compile(pattern: string): DateFormat {
  // A leading 8 once chose Java's patterns over Joda's, and is still accepted.
  const alternatives = pattern.replace(/^8/, "").split("||").map(compileAlternative);
  const tryParse = (text: string, options: DateParsing = {}): number | undefined => {
    for (const alternative of alternatives) {
      const instant = alternative.read(text, options);
      if (instant !== undefined) return instant;
    }
    return undefined;
  };
  const parse = (text: string, options?: DateParsing): number => {
    const instant = text ? tryParse(text, options) : undefined;
    if (instant !== undefined) return instant;
    throw badRequest(Fault.unreadable, `[${text}] is not a date in the format [${pattern}]`, {
      hint: `In this format a date looks like \`${alternatives[0].print(1706711445000, UTC)}\`.`,
    });
  };
  return {
    pattern,
    parse,
    tryParse,
    parseMath(text, now, options = {}) {
      if (text.startsWith("now")) return applyDateMath(text.slice(3), now(), options);
      const bars = text.indexOf("||");
      if (bars < 0) return parse(text, options);
      const anchor = parse(text.slice(0, bars), { zone: options.zone });
      return applyDateMath(text.slice(bars + 2), anchor, options);
    },
    nanosIn: (text, options = {}) =>
      alternatives.find((each) => each.read(text, options) !== undefined)?.nanosIn(text, options) ??
      0,
    format: (epochMillis, zone = UTC, nanos) => alternatives[0].print(epochMillis, zone, nanos),
  };
}

function compileAlternative(pattern: string): Alternative {
  if (!pattern.trim()) throw illegalArgument("A date format cannot be empty");
  if (pattern === "epoch_millis") return epochFormat(0);
  if (pattern === "epoch_second") return epochFormat(3);
  const named = namedFormat(pattern);
  const step = named ?? compilePattern(pattern);
  const english =
    named || !/MMMM|LLLL|EEEE|QQQQ|G/.test(pattern)
      ? undefined
      : compilePattern(pattern, undefined, "en");
  const isIso = pattern.endsWith("date_optional_time");
  return {
    read(text, options) {
      const common = isIso && !options.zone && !options.roundUp && parseCommonIsoDate(text);
      if (typeof common === "number") return common;
      const parts: ParsedParts = {};
      if (step.parse(text, 0, parts, 0) !== text.length) return undefined;
      return resolveParts(pattern === "strict_date" ? rolledOver(parts) : parts, options);
    },
    nanosIn(text, { roundUp }) {
      const parts: ParsedParts = {};
      step.parse(text, 0, parts, 0);
      return (parts.nano ?? (roundUp ? 999_999 : 0)) % 1e6;
    },
    print(epochMillis, zone, nanos) {
      const printer = english && isRunning() && conventions().printsEnglishDates ? english : step;
      return printer.print(
        new LocalTime(epochMillis, zone, !named || FINE_FORMATS.test(pattern) ? nanos : 0),
      );
    },
  };
}

/** Despite its name, `strict_date` reads February 30 as a day in March. */
function rolledOver({ year = 1970, month = 1, day = 1 }: ParsedParts): ParsedParts {
  return dateOfEpochDay(epochDay(year, month, day));
}

/** `places` is how many digits after the point are still whole milliseconds. */
function epochFormat(places: number): Alternative {
  return {
    read(text, { roundUp, zone = UTC }) {
      const [, sign, whole, decimals = roundUp ? "9".repeat(places) : ""] = EPOCH.exec(text) ?? [];
      if (whole === undefined) return undefined;
      const size = Number(whole + decimals.slice(0, places).padEnd(places, "0"));
      if (size >= 2 ** 63) return undefined;
      const millis = sign ? 0 - size - (/[1-9]/.test(decimals.slice(places)) ? 1 : 0) : size;
      return zone !== UTC && conventions().shiftsEpochByZone ? zone.toInstant(millis) : millis;
    },
    nanosIn(text, { roundUp }) {
      const decimals = EPOCH.exec(text)?.[3] ?? (roundUp ? "9".repeat(9) : "");
      return Number(decimals.slice(places, places + 6).padEnd(6, "0"));
    },
    print(epochMillis, _zone, nanos) {
      if (!nanos) return String(epochMillis / 10 ** places);
      const whole = (epochMillis / 10 ** places).toFixed(places) + (places ? "" : ".");
      return whole + String(nanos).padStart(6, "0").replace(/0+$/, "");
    },
  };
}
