import { type EngineError, illegalArgument, unsupported } from "../errors";
import type { PartName } from "./date-parts";
import {
  anyOf,
  digits,
  fraction,
  literal,
  optionalStep,
  sequence,
  type Step,
  twoDigitYear,
  word,
  zoneId,
  zoneOffset,
} from "./pattern-steps";

const MAX_OPTIONAL_DEPTH = 100;

const MONTHS =
  "January February March April May June July August September October November December";
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";
const QUARTERS = ["1st quarter", "2nd quarter", "3rd quarter", "4th quarter"];

const YEAR_LETTERS: Readonly<Record<string, PartName>> = {
  u: "year",
  y: "yearOfEra",
  Y: "localWeekYear",
};
const TWO_DIGIT_LETTERS: Readonly<Record<string, PartName>> = {
  d: "day",
  w: "localWeek",
  H: "hour",
  k: "clockHour",
  K: "hourOfHalfDay",
  h: "clockHourOfHalfDay",
  m: "minute",
  s: "second",
};
const OTHER_JAVA_LETTERS = "gWFBANvzOpZ";

const TOKEN = /([A-Za-z])\1*|'(?:[^']|'')*'|\{\w+\}|[^]/g;

/** Mappings and requests use the root locale. A script's default is English. */
export type DateLocale = "root" | "en";

/**
 * Compiles a pattern of Java's `DateTimeFormatter`. `extras` gives steps for `{names}`, which only
 * the built-in formats use.
 */
export function compilePattern(
  pattern: string,
  extras?: ReadonlyMap<string, Step>,
  locale: DateLocale = "root",
): Step {
  const open: Step[][] = [[]];
  const close = (): void => {
    const section = optionalStep(sequence(open.pop() ?? []));
    open[open.length - 1].push(section);
  };
  for (const [token, letter] of pattern.matchAll(TOKEN)) {
    if (token === "[") {
      if (open.push([]) - 1 > MAX_OPTIONAL_DEPTH) {
        throw badPattern(pattern, `it has over ${MAX_OPTIONAL_DEPTH} levels of optional sections`);
      }
    } else if (token === "]") {
      if (open.length === 1) throw badPattern(pattern, "a ] closes nothing");
      close();
    } else {
      const step = letter ? letterStep(letter, token.length, locale) : otherStep(token, extras);
      if (!step) throw badPattern(pattern, `[${token}] has no meaning there`);
      open[open.length - 1].push(step);
    }
  }
  while (open.length > 1) close();
  return sequence(open[0]);
}

function otherStep(token: string, extras?: ReadonlyMap<string, Step>): Step | undefined {
  if (token === "'" || /^[{}#]/.test(token)) return extras?.get(token.slice(1, -1));
  if (token === "''") return literal("'");
  return literal(token.startsWith("'") ? token.slice(1, -1).replaceAll("''", "'") : token);
}

function letterStep(letter: string, count: number, locale: DateLocale): Step | undefined {
  if (letter in YEAR_LETTERS) {
    const name = YEAR_LETTERS[letter];
    return count === 2 ? twoDigitYear(name) : digits(name, count, 19, count >= 4);
  }
  if (letter in TWO_DIGIT_LETTERS) return shortNumber(TWO_DIGIT_LETTERS[letter], count);
  if ("ML".includes(letter))
    return shortNumber("month", count) ?? names("month", MONTHS, count, locale);
  if ("ec".includes(letter) && count < 3) return digits("localWeekday", count, count);
  if ("Eec".includes(letter)) return names("weekday", WEEKDAYS, count, locale);
  if ("Qq".includes(letter) && count < 3) return shortNumber("quarter", count);
  if ("Qq".includes(letter) && count < 6) {
    if (count === 5) return digits("quarter", 1, 1);
    return word("quarter", count === 4 && locale === "en" ? QUARTERS : ["Q1", "Q2", "Q3", "Q4"]);
  }
  if (letter === "G" && count < 4) return word("era", ["BC", "AD"]);
  if (letter === "G" && count < 6) {
    if (locale === "root") return word("era", ["BCE", "CE"]);
    return word("era", count === 4 ? ["Before Christ", "Anno Domini"] : ["B", "A"]);
  }
  if (letter === "D" && count < 4) return digits("dayOfYear", count, 3);
  if (letter === "a" && count === 1) return word("halfDay", ["AM", "PM"]);
  if (letter === "S" && count < 10) return fraction(count, count);
  if (letter === "n" && count < 19) return digits("nano", count, 19);
  if (letter === "V" && count === 2) return zoneId;
  if (letter === "Z" && count < 4) return zoneOffset("", 2, "+0000");
  if (letter === "Z" && count === 5) return zoneOffset(":", 3, "Z");
  if ("Xx".includes(letter) && count < 6) {
    const separator = count === 3 || count === 5 ? ":" : "";
    const zero = letter === "X" ? "Z" : count === 1 ? "+00" : `+00${separator}00`;
    return zoneOffset(separator, Math.floor(count / 2) + 1, zero);
  }
  if (OTHER_JAVA_LETTERS.includes(letter) && count < 6) {
    throw unsupported(`[${letter.repeat(count)}] in a date format`);
  }
  return undefined;
}

function shortNumber(name: PartName, count: number): Step | undefined {
  return count > 2 ? undefined : digits(name, count, count === 1 ? 19 : 2);
}

function names(name: PartName, list: string, count: number, locale: DateLocale): Step | undefined {
  if (count > 5) return undefined;
  const cutTo = (length?: number): Step =>
    word(
      name,
      list.split(" ").map((each) => each.slice(0, length)),
    );
  if (count === 5 && name === "month" && locale === "root") return digits(name, 1, 2);
  if (count !== 4) return cutTo(count === 5 ? 1 : 3);
  if (locale === "en") return cutTo();
  // The root locale has only the short names, but servers that are set to English read full ones.
  return { parse: anyOf(cutTo(), cutTo(3)).parse, print: cutTo(3).print };
}

function badPattern(pattern: string, problem: string): EngineError {
  return illegalArgument(`[${pattern}] is not a date format: ${problem}`, {
    hint: "Use a built-in name such as `strict_date`, or a pattern such as `yyyy-MM-dd'T'HH:mm`.",
  });
}
