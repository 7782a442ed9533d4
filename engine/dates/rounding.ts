import { addLocal, type CalendarUnit, clockUnitMillis, floorMod, truncateLocal } from "./calendar";
import type { TimeZone } from "./date-format";
import { findTransition, UTC } from "./time-zone";

/** Cuts time into buckets, as `date_histogram` does. */
export interface Rounding {
  /** The start of the bucket that holds this instant. */
  round(epochMillis: number): number;
  /** The start of the bucket after the one that starts at this instant. */
  next(bucketStart: number): number;
}

export function calendarRounding(unit: CalendarUnit, zone: TimeZone = UTC): Rounding {
  const length = clockUnitMillis(unit);
  if (length === undefined) {
    const localStart = (instant: number): number =>
      truncateLocal(instant + zone.offsetAt(instant), unit);
    return {
      round: (instant) => zone.toInstant(localStart(instant)),
      next: (start) => zone.toInstant(addLocal(localStart(start), 1, unit)),
    };
  }
  const round = (instant: number): number => {
    const offset = zone.offsetAt(instant);
    const start = instant - floorMod(instant + offset, length);
    if (zone.offsetAt(start) === offset) return start;
    return round(findTransition((at) => zone.offsetAt(at), start, instant) - 1);
  };
  const next = (start: number): number => {
    const following = round(start + length);
    return following > start ? following : round(start + 2 * length);
  };
  return { round, next };
}

/** Buckets of a fixed length, counted from the epoch on the zone's wall clock. */
export function fixedRounding(intervalMillis: number, zone: TimeZone = UTC): Rounding {
  const round = (instant: number): number => {
    const offset = zone.offsetAt(instant);
    const local = instant + offset - floorMod(instant + offset, intervalMillis);
    if (zone.offsetAt(local - offset) === offset) return local - offset;
    const transition = findTransition((at) => zone.offsetAt(at), local - offset, instant);
    const wasSkipped = local >= transition + zone.offsetAt(transition - 1);
    return wasSkipped ? transition : round(transition - 1);
  };
  const next = (start: number): number => {
    let beyond = start + intervalMillis;
    while (round(beyond) <= start) beyond += intervalMillis;
    // Across a clock change a bucket is shorter or longer, so step back to the first one.
    let following = round(beyond);
    while (round(following - 1) > start) following = round(following - 1);
    return following;
  };
  return { round, next };
}
