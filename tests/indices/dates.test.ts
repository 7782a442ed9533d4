import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calendarRounding, dateFormat, DEFAULT_DATE_FORMAT, timeZone } from "@/engine/dates";

const seeded = { seed: 7, numRuns: 300 };
const instants = fc.integer({ min: -6e13, max: 2.5e14 });
const paris = timeZone("Europe/Paris");
const iso = (millis) => new Date(millis).toISOString();
const math = (text, options?) =>
  iso(DEFAULT_DATE_FORMAT.parseMath(text, () => Date.UTC(2024, 0, 31, 10, 20), options));

describe("dates", () => {
  test("the default format prints and reads as Date does", () => {
    fc.assert(
      fc.property(instants, (millis) => {
        expect(DEFAULT_DATE_FORMAT.format(millis)).toBe(iso(millis));
        expect(DEFAULT_DATE_FORMAT.parse(iso(millis))).toBe(millis);
        expect(DEFAULT_DATE_FORMAT.parse(iso(millis).replace("Z", "+00:00"))).toBe(millis);
      }),
      seeded,
    );
  });

  test.each(["week_date_time", "ordinal_date_time", "basic_date_time", "yyyyMMddHHmmssSSSZ"])(
    "%s reads back what it prints",
    (pattern) => {
      const format = dateFormat(pattern);
      fc.assert(
        fc.property(fc.integer({ min: 0, max: 4e12 }), (millis) => {
          expect(format.parse(format.format(millis, timeZone("+05:30")))).toBe(millis);
        }),
        seeded,
      );
    },
  );

  test.each([
    ["now+1M", {}, "2024-02-29T10:20:00.000Z"],
    ["now/w", {}, "2024-01-29T00:00:00.000Z"],
    ["now-1d/d", { roundUp: true }, "2024-01-30T23:59:59.999Z"],
    ["2024-05", { roundUp: true }, "2024-05-01T23:59:59.999Z"],
    ["2024-03-30T12:00||+1d", { zone: paris }, "2024-03-31T10:00:00.000Z"],
    ["2024-03-30T12:00||+24h", { zone: paris }, "2024-03-31T11:00:00.000Z"],
    ["2024-03-31T02:30", { zone: paris }, "2024-03-31T01:30:00.000Z"],
    ["2024-10-27T02:30", { zone: paris }, "2024-10-27T00:30:00.000Z"],
  ])("%s with %o", (text, options, expected) => expect(math(text, options)).toBe(expected));

  test.each(["now - 1d", "now-1x", "now/2d", "now+", "now+999999999999y", "2023-02-29", ""])(
    "[%s] is refused",
    (text) => expect(() => math(text)).toThrow(expect.objectContaining({ fault: "unreadable" })),
  );

  test("an instant lies in the bucket that it rounds to, across changes of offset", () => {
    const zones = fc.constantFrom("Europe/Paris", "America/Sao_Paulo", "Australia/Lord_Howe");
    const units = fc.constantFrom("hour", "day", "week", "month", "quarter" as const);
    const year2017 = fc.integer({ min: Date.UTC(2017, 0), max: Date.UTC(2018, 0) });
    fc.assert(
      fc.property(zones, units, year2017, (zone, unit, millis) => {
        const { round, next } = calendarRounding(unit, timeZone(zone));
        const start = round(millis);
        expect([start <= millis, millis < next(start), round(start)]).toEqual([true, true, start]);
      }),
      seeded,
    );
  });
});
