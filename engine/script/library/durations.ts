import { asInstance } from "../values/casts";
import { Instance, Int, type Value } from "../values/value";
import type { DateTime } from "./date-time";
import { asCount, asDate } from "./dates";
import type { Methods, Static, Statics } from "./members";

const [DURATION, PERIOD] = [["Duration", "Comparable"], ["Period"]];
const MILLIS_IN = { Millis: 1, Seconds: 1e3, Minutes: 6e4, Hours: 36e5, Days: 864e5 };

class Duration extends Instance {
  readonly classes: readonly string[] = DURATION;

  constructor(readonly millis: number) {
    super();
  }

  /** Java counts from the whole seconds, which for a negative duration are rounded down. */
  whole(unitSeconds: number): bigint {
    return BigInt(Math.trunc(Math.floor(this.millis / 1000) / unitSeconds));
  }

  override rank(): number {
    return this.millis;
  }

  override text(): string {
    const { millis } = this;
    const counts = [
      Math.trunc(millis / 36e5),
      Math.trunc((millis % 36e5) / 6e4),
      (millis % 6e4) / 1e3,
    ];
    return `PT${spelt(counts, "HMS") || "0S"}`;
  }
}

class Period extends Instance {
  readonly classes: readonly string[] = PERIOD;

  constructor(
    readonly months: number,
    readonly days: number,
  ) {
    super();
  }

  override text(): string {
    return `P${spelt([Math.trunc(this.months / 12), this.months % 12, this.days], "YMD") || "0D"}`;
  }
}

function spelt(counts: readonly number[], letters: string): string {
  return counts.map((count, at) => (count === 0 ? "" : count + letters[at])).join("");
}

function periodBetween(from: Value, to: Value): Period {
  const [start, end] = [asDate(from), asDate(to)];
  const months = start.until(end, "month");
  return new Period(months, start.plus(months, "month").until(end, "day"));
}

function moved(self: DateTime, amount: Value, sign: number): DateTime {
  if (amount instanceof Period)
    return self.plus(sign * amount.months, "month").plus(sign * amount.days, "day");
  return self.plus(sign * asInstance(amount, Duration, "TemporalAmount").millis, "millisecond");
}

export const DURATION_METHODS: Record<string, Methods<never>> = {
  Duration: {
    "toMillis/0": (self) => BigInt(self.millis),
    "getSeconds/0": (self) => self.whole(1),
    "toMinutes/0": (self) => self.whole(60),
    "toHours/0": (self) => self.whole(3600),
    "toDays/0": (self) => self.whole(86400),
    "abs/0": (self) => new Duration(Math.abs(self.millis)),
    "isNegative/0": (self) => self.millis < 0,
    "isZero/0": (self) => self.millis === 0,
  } satisfies Methods<Duration>,
  Period: {
    "getYears/0": (self) => new Int(self.months / 12),
    "getMonths/0": (self) => new Int(self.months % 12),
    "getDays/0": (self) => new Int(self.days),
    "toTotalMonths/0": (self) => BigInt(self.months),
  } satisfies Methods<Period>,
  Temporal: {
    "plus/1": (self, amount) => moved(self, amount, 1),
    "minus/1": (self, amount) => moved(self, amount, -1),
  } satisfies Methods<DateTime>,
};

export const DURATION_STATICS: Statics = {
  ...Object.fromEntries(
    Object.entries(MILLIS_IN).map(([unit, millis]): [string, Static] => [
      `Duration.of${unit}/1`,
      ["Duration", (count) => new Duration(asCount(count) * millis)],
    ]),
  ),
  "Duration.between/2": [
    "Duration",
    (from, to) => new Duration(asDate(to).millis - asDate(from).millis),
  ],
  "Period.between/2": ["Period", periodBetween],
  "Period.ofDays/1": ["Period", (count) => new Period(0, asCount(count))],
};
