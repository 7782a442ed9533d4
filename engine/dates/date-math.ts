import { badRequest, type EngineError, Fault } from "../errors";
import { addLocal, type CalendarUnit, clockUnitMillis, truncateLocal } from "./calendar";
import type { DateParsing, TimeZone } from "./date-format";
import { UTC } from "./time-zone";

const UNITS: ReadonlyMap<string, CalendarUnit> = new Map([
  ["y", "year"],
  ["M", "month"],
  ["w", "week"],
  ["d", "day"],
  ["h", "hour"],
  ["H", "hour"],
  ["m", "minute"],
  ["s", "second"],
]);

const OPERATION = /([+\-/])(\d*)(.?)/sy;
const LARGEST_INSTANT = 2 ** 63;

/** Applies operations such as `-1d/d` to an instant. */
export function applyDateMath(math: string, instant: number, options: DateParsing): number {
  const { zone = UTC, roundUp } = options;
  for (let offset = 0; offset < math.length; offset = OPERATION.lastIndex) {
    OPERATION.lastIndex = offset;
    const match = OPERATION.exec(math);
    if (!match) throw badMath(math, `[${math[offset]}] stands where +, - or / should`);
    const [, operator, digits, letter] = match;
    const unit = UNITS.get(letter);
    if (!unit) throw badMath(math, letter ? `[${letter}] is not a unit` : "a unit is missing");
    const count = digits ? Number(digits) : 1;
    if (operator !== "/") {
      instant = add(instant, operator === "-" ? -count : count, unit, zone);
    } else if (count !== 1) {
      throw badMath(math, "it can only round to a single unit");
    } else {
      instant = atLocal(truncateLocal(instant + zone.offsetAt(instant), unit), instant, zone);
      if (roundUp) instant = add(instant, 1, unit, zone) - 1;
    }
    if (count >= 2 ** 31 || !(Math.abs(instant) < LARGEST_INSTANT)) {
      throw badMath(math, "the result is too far away");
    }
  }
  return instant;
}

/** Days and longer units move the wall clock; shorter ones are exact durations. */
function add(instant: number, count: number, unit: CalendarUnit, zone: TimeZone): number {
  const length = clockUnitMillis(unit);
  if (length !== undefined) return instant + count * length;
  return atLocal(addLocal(instant + zone.offsetAt(instant), count, unit), instant, zone);
}

/** A wall-clock time that happens twice keeps the offset that it came from. */
function atLocal(local: number, from: number, zone: TimeZone): number {
  const offset = zone.offsetAt(from);
  return zone.offsetAt(local - offset) === offset ? local - offset : zone.toInstant(local);
}

function badMath(math: string, problem: string): EngineError {
  return badRequest(Fault.unreadable, `Cannot read the date math [${math}]: ${problem}`, {
    hint: "Date math has no spaces, as in `now-1d/d`. Its units are y, M, w, d, h, m and s.",
  });
}
