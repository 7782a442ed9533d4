import { Fault, unsupported } from "../../errors";
import { type CalendarUnit, dateFormat, type TimeZone, UTC } from "../../dates";
import { addLocal, clockUnitMillis, DAY, floorMod } from "../../dates/calendar";
import { LocalTime } from "../../dates/date-parts";
import { printOffset } from "../../dates/time-zone";
import type { Json } from "../../json";
import { conventions } from "../../runtime";
import { ScriptError } from "../core/script-error";
import { Instance } from "../values/value";

export const ZONED: readonly string[] = ["ZonedDateTime", "Temporal", "Comparable"];
export const INSTANT: readonly string[] = ["Instant", "Temporal", "Comparable"];
/** These two have no zone, and are held as if they were in UTC. */
export const LOCAL_DATE: readonly string[] = ["LocalDate", "Temporal", "Comparable"];
export const LOCAL_TIME: readonly string[] = ["LocalDateTime", "Temporal", "Comparable"];
/** A field's value, which also has the getters of an older library. */
const OF_FIELD = ["JodaCompatibleZonedDateTime", ...ZONED];

const WITH_SHORTCUTS = [...ZONED, "DateShortcuts"];

export type TimeUnit = CalendarUnit | "millisecond";

function unitMillis(unit: TimeUnit): number | undefined {
  return unit === "millisecond" ? 1 : clockUnitMillis(unit);
}

/** A `ZonedDateTime`, an `Instant`, a `LocalDateTime` or a `LocalDate`, to the millisecond. */
export class DateTime extends Instance {
  constructor(
    readonly classes: readonly string[],
    readonly millis: number,
    readonly zone: TimeZone = UTC,
  ) {
    super();
    if (!(Math.abs(millis) < 2 ** 53))
      throw unsupported("dates so far from the present in Painless");
  }

  static ofField(millis: number): DateTime {
    const { hasJodaDates, hasDateShortcuts } = conventions();
    return new DateTime(
      hasJodaDates ? OF_FIELD : hasDateShortcuts ? WITH_SHORTCUTS : ZONED,
      millis,
    );
  }

  get local(): LocalTime {
    return new LocalTime(this.millis, this.zone);
  }

  get localMillis(): number {
    return this.millis + this.zone.offsetAt(this.millis);
  }

  /** At another wall-clock time. Where that comes twice, the present offset is kept. */
  atLocal(local: number): DateTime {
    const offset = this.zone.offsetAt(this.millis);
    const canKeepOffset = this.zone.offsetAt(local - offset) === offset;
    return this.at(canKeepOffset ? local - offset : this.zone.toInstant(local));
  }

  plus(count: number, unit: TimeUnit): DateTime {
    const length = unitMillis(unit);
    if (length && this.classes === LOCAL_DATE) {
      throw new ScriptError(Fault.missingDateField, "A date has no time of day");
    }
    if (length) return this.at(this.millis + count * length);
    if (Math.abs(count) > 1e8) throw unsupported("dates so far from the present in Painless");
    return this.atLocal(addLocal(this.localMillis, count, unit as CalendarUnit));
  }

  /** Whole units from this time to `end`. */
  until(end: DateTime, unit: TimeUnit): number {
    const length = unitMillis(unit);
    if (length) return Math.trunc((end.millis - this.millis) / length);
    const [from, to] = [this.local, new LocalTime(end.millis, this.zone)];
    const sinceMidnight = to.millisOfDay - from.millisOfDay;
    if (unit === "day" || unit === "week") {
      return Math.trunc(
        ((to.days - from.days) * DAY + sinceMidnight) / (unit === "day" ? DAY : 7 * DAY),
      );
    }
    const months = (to.year - from.year) * 12 + to.month - from.month;
    const whole = Math.trunc(months + ((to.day - from.day) * DAY + sinceMidnight) / (32 * DAY));
    return Math.trunc(whole / (unit === "year" ? 12 : 1));
  }

  override as(type: string): DateTime {
    return type === "ZonedDateTime" ? this.at(this.millis) : this;
  }

  override rank(): number {
    return this.millis;
  }

  override text(): string {
    if (this.classes === OF_FIELD) return dateFormat("strict_date_time").format(this.millis);
    if (this.classes === LOCAL_DATE) return dateFormat("uuuu-MM-dd").format(this.millis);
    const hasSeconds = this.classes === INSTANT || floorMod(this.millis, 60_000) !== 0;
    const seconds = floorMod(this.millis, 1000) !== 0 ? ":ss.SSS" : hasSeconds ? ":ss" : "";
    const offset = this.zone.offsetAt(this.millis);
    const offsetText = offset === 0 ? "Z" : printOffset(offset, ":", 3);
    const region = this.zone.id === offsetText ? "" : `[${this.zone.id}]`;
    const time = dateFormat(`uuuu-MM-dd'T'HH:mm${seconds}`).format(this.millis, this.zone);
    return this.classes === LOCAL_TIME ? time : time + offsetText + region;
  }

  override toJson(): Json {
    if (this.classes === LOCAL_DATE || this.classes === LOCAL_TIME) return this.text();
    return dateFormat("strict_date_optional_time").format(this.millis, this.zone);
  }

  private at(millis: number): DateTime {
    return new DateTime(
      this.classes.includes("ZonedDateTime") ? ZONED : this.classes,
      millis,
      this.zone,
    );
  }
}
