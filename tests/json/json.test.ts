import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createEngine } from "@/engine";
import { doubleToString, floatToString, locate, parseJson, printJson } from "@/engine/json";

async function failureOf(text: string) {
  const { body } = await (await createEngine()).request("POST", "/_search", text);
  return JSON.parse(body).error;
}

describe("JSON", () => {
  test("reads what JSON.parse reads, and prints it back", () => {
    const roundTrips = fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      const text = JSON.stringify(value);
      expect(printJson(parseJson(text))).toBe(text);
      expect(printJson(parseJson(text), "  ")).toBe(JSON.stringify(JSON.parse(text), null, 2));
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 300 });
  });

  test.each([
    '{"n":9223372036854775807}',
    "[1.0,1e3,-0,0.10]",
    '{"b":1,"2":2,"1":3}',
    '{"__proto__":{"constructor":1}}',
  ])("keeps %s as it was written", (text) => {
    expect(printJson(parseJson(text))).toBe(text);
  });

  test("allows comments, as the real server does", () => {
    expect(printJson(parseJson('{ /* a */ "a": 1 // b\n}'))).toBe('{"a":1}');
  });

  test.each([
    ['{\n  "a": 1\n  "b": 2\n}', { type: "json_parse_exception", line: 3, col: 3 }],
    ['{"a": 1,}', { col: 9, hint: expect.stringContaining("comma") }],
    ["{“a”: 1}", { col: 2, hint: expect.stringContaining("straight") }],
    ['{"a": 1, "a": 2}', { col: 10, reason: expect.stringContaining("twice") }],
    ['{"a": "b', { type: "json_e_o_f_exception", col: 7 }],
  ])("places the fault in %j", async (text, expected) => {
    expect(await failureOf(text)).toMatchObject(expected);
  });

  test("finds a member's key and value again", () => {
    const text = '{"first": [1, {"x": 2}], "second": {"x": 13}}';
    const object = parseJson(text).get("second");
    const marked = (part) => {
      const { start, end } = locate(text, { object, key: "x", part });
      return [start, text.slice(start, end)];
    };
    expect([marked("key"), marked("value")]).toEqual([
      [36, '"x"'],
      [41, "13"],
    ]);
  });
});

describe("numbers are spelt as in Java", () => {
  test.each([
    [1, "1.0"],
    [0.001, "0.001"],
    [0.0001, "1.0E-4"],
    [1e7, "1.0E7"],
    [1234567.5, "1234567.5"],
  ])("the double %d is %s", (value, text) => expect(doubleToString(value)).toBe(text));

  test("a float's spelling reads back as the same float", () => {
    const readsBack = fc.property(fc.float({ noNaN: true }), (value) => {
      expect(Math.fround(Number(floatToString(value)))).toBe(value);
    });
    fc.assert(readsBack, { seed: 2, numRuns: 2000 });
    expect(floatToString(0.1)).toBe("0.1");
    expect(floatToString(1.01953125)).toBe("1.0195312");
  });

  test("a score is spelt with the fewest digits that read back", () => {
    const score = fc.noBias(fc.float({ min: Math.fround(0.001), max: 1e6, noNaN: true }));
    const isShortest = fc.property(score, (value) => {
      let digits = 1;
      while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
      const spelt = Number(floatToString(value));
      expect(Math.fround(spelt)).toBe(value);
      expect(Number(spelt.toPrecision(digits))).toBe(spelt);
      const error = Math.abs(Number(value.toPrecision(digits)) - value);
      expect(Math.abs(spelt - value)).toBeLessThanOrEqual(error * (1 + 1e-6));
    });
    fc.assert(isShortest, { seed: 3, numRuns: 5000 });
  });
});
