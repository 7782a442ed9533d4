import { expect, test } from "vitest";
import { dialect } from "@/engine/dialects/opensearch-2";
import { Fault } from "@/engine/errors";
import { JsonObject, parseJson, printJson } from "@/engine/json";
import { Parts, takeTurn } from "@/engine/runtime";
import { compileScript } from "@/engine/script";

const FIELDS = new Map([
  ["n", { type: "long", values: () => [7, 13] }],
  ["none", { type: "long", values: () => [] }],
  ["d", { type: "date", values: () => [Date.parse("2020-03-29T00:30:15.250Z")] }],
]);
const documents = { field: (name) => FIELDS.get(name), source: () => undefined };

async function run(source, context = "field", input = {}) {
  const spec = { source, lang: "painless", params: JsonObject.of({ i: 3 }) };
  await new Parts().loadAll();
  return takeTurn({ conventions: dialect.conventions }, () =>
    printJson(compileScript(spec, context, new Map()).run({ documents, doc: 0, ...input })),
  );
}

// As OpenSearch 2.19 answers.
test.each([
  ["7 / 2", "3"],
  ["7 / 2.0", "3.5"],
  ["Math.max(1, 2)", "2.0"],
  ["1.1f * 3", "3.3000002"],
  ["2147483647 + 1", "-2147483648"],
  ["def x = 1; x += 1.5; x", "2"],
  ["params.i > 1 ? 1 : 2.0", "1.0"],
  ["return params.i > 1 ? 1 : 2.0", "1"],
  ["params.x?.y ?: 'none'", '"none"'],
  ["params.constructor", "null"],
  ["doc['n'].value * params.i", "21"],
  ["def sum = 0; for (x in doc['n']) sum += x; sum", "20"],
  ["doc['d'].value.plusMonths(11).toString()", '"2021-02-28T00:30:15.250Z"'],
  ["doc['d'].value.dayOfWeekEnum.toString()", '"SUNDAY"'],
  ["['b': 1, 'a': 2, 'zz': 3].toString()", '"{zz=3, a=2, b=1}"'],
  ["int f(int a) { a < 2 ? 1 : a * f(a - 1) } f(10)", "3628800"],
  ["[1, 2, 3].stream().filter(x -> x > 1).mapToInt(x -> x * 2).sum()", "10"],
  ["int i = 0; while (i < 999999) i++; i", "999999"],
])("%s is %s", async (source, value) => {
  expect(await run(source)).toBe(value);
});

test("an update changes ctx in place", async () => {
  const ctx = parseJson('{"_source":{"count":1,"tags":["a"],"old":1.0}}');
  await run(
    "ctx._source.count += params.i; ctx._source.tags.add('b'); ctx._source.remove('old')",
    "update",
    { ctx },
  );
  expect(printJson(ctx)).toBe('{"_source":{"count":4,"tags":["a","b"]}}');
});

test("a scoring script has _score and the scoring functions", async () => {
  const source = "_score * saturation(3, 1) * decayNumericLinear(0, 7, 0, 0.5, doc['n'].value)";
  expect(await run(source, "score", { score: 8 })).toBe("3.0");
});

test.each([
  "1 +",
  "int x = 1.5; x",
  "_score",
  "doc['none'].value",
  "doc['nope'].value",
  "'a'.constructor",
  "[].__proto__",
  "globalThis",
  "'a,b'.split(',')",
])("%s is a script_exception", async (source) => {
  await expect(run(source)).rejects.toMatchObject({ status: 400, fault: Fault.scriptFailed });
});

test.each(["new BitSet()", "'a'.sha1()", "try { 'a'.sha1() } catch (Exception e) { 1 }"])(
  "%s is a 501",
  async (source) => {
    await expect(run(source)).rejects.toMatchObject({ status: 501 });
  },
);

test.each([
  ["loops", "int i = 0; while (i < 1000000) i++; i"],
  ["nesting", `${"(".repeat(20_000)}1${")".repeat(20_000)}`],
  ["calls", "int f(int n) { f(n) } f(1)"],
  ["strings", "def s = 'a'; while (true) s += s"],
  ["items", "new int[2000000]"],
  ["steps", "def l = [1]; for (int i = 0; i < 99; i++) l = [l, l]; l.toString()"],
  ["size", " ".repeat(65_536)],
])("the limit on %s stops a script", async (_name, source) => {
  await expect(run(source)).rejects.toThrow(/limit of \d+/);
});
