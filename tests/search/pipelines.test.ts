// What no node can confirm, worked out by hand from Elastic's manual, and the limits.
import { beforeAll, expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { scratchEngine } from "../engine/support";

const SALES = [
  { day: "2015-01-03", price: 200, buyer: "ann" },
  { day: "2015-01-09", price: 420, buyer: "bo" },
  { day: "2015-02-02", price: 56, buyer: "ann", _doc_count: 7 },
  { day: "2015-04-11", price: 324, buyer: "cy" },
];
const MONTHS = { field: "day", calendar_interval: "month" };
const total = { sum: { field: "price" } };

let engine;
beforeAll(async () => {
  engine = await scratchEngine({ dialect: "elasticsearch-9" });
  await engine.load("sales", { mappings: { properties: { buyer: { type: "keyword" } } } }, SALES);
});

const search = (aggs) => engine.send("POST", "/sales/_search", { size: 0, aggs });

async function monthly(it, others = {}, parent: object = { date_histogram: MONTHS }) {
  const { json } = await search({ months: { ...parent, aggs: { it, ...others } } });
  return json.aggregations.months.buckets.map(({ it }) => it?.values ?? it?.value);
}

test.each([
  [{}, [2, 7, 0, 1]],
  [{ unit: "year" }, [24, 84, 0, 12]],
  [{ field: "price", unit: "day" }, [20, 2, 0, 10.8]],
  [{ field: "price", unit: "quarter", mode: "value_count" }, [6, 3, 0, 3]],
])("rate %j divides by the length of each month", async (rate, expected) => {
  expect(await monthly({ rate })).toEqual(expected);
});

test.each([undefined, "yyyy-MM"])(
  "rate finds its month in a composite key as %s",
  async (format) => {
    const composite = { sources: [{ month: { date_histogram: { ...MONTHS, format } } }] };
    const rate = { field: "price", unit: "day" };
    expect(await monthly({ rate }, {}, { composite })).toEqual([20, 2, 10.8]);
  },
);

test.each([
  ["percent_of_sum", [0.62, 0.056, null, 0.324]],
  ["rescale_0_1", [1, 0, null, 268 / 564]],
  ["rescale_0_100", [100, 0, null, 26_800 / 564]],
  ["mean", [0.50827, -0.49173, null, -0.01655]],
  ["z-score", [1.2445, -1.20398, null, -0.04052]],
  ["softmax", [1, 0, null, 0]],
])("normalize by %s leaves gaps out", async (method, expected) => {
  expect(await monthly({ normalize: { buckets_path: "total", method } }, { total })).toEqual(
    expected.map((value) => (value === null ? null : expect.closeTo(value, 4))),
  );
});

test("cumulative_cardinality counts a returning value once", async () => {
  const buyers = { cardinality: { field: "buyer" } };
  const it = { cumulative_cardinality: { buckets_path: "buyers" } };
  expect(await monthly(it, { buyers })).toEqual([2, 2, 2, 3]);
});

test("moving_percentiles takes the buckets before each together", async () => {
  const prices = { percentiles: { field: "price", percents: [0] } };
  const it = { moving_percentiles: { buckets_path: "prices", window: 2 } };
  const least = (await monthly(it, { prices })).map((values) => values?.["0.0"]);
  expect(least).toEqual([undefined, 200, 56, 56]);
});

test("keep_values reads an empty bucket's sum", async () => {
  const it = { derivative: { buckets_path: "total", gap_policy: "keep_values" } };
  expect(await monthly(it, { total })).toEqual([undefined, -564, -56, 324]);
});

const named = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`n${at}`, make(at)]));
const inMonths = (aggs) => ({ months: { date_histogram: MONTHS, aggs } });

test.each([
  [{ it: { rate: {} } }, /inside a \[date_histogram\]/],
  [
    {
      days: {
        date_histogram: { field: "day", fixed_interval: "9d" },
        aggs: { it: { rate: { unit: "month" } } },
      },
    },
    /cannot be taken/,
  ],
  [
    inMonths({ total, it: { cumulative_cardinality: { buckets_path: "total" } } }),
    /\[cardinality\]/,
  ],
  [
    inMonths(
      named(200, (at) => ({ derivative: { buckets_path: at < 199 ? `n${at + 1}` : "_count" } })),
    ),
    /more than 100/,
  ],
  [
    { it: { adjacency_matrix: { filters: named(101, () => ({ match_all: {} })) } } },
    /limit of 100/,
  ],
])("refusal %# names its cause", async (aggs, reason) => {
  const { status, json } = await search(aggs);
  expect([status, json.error.reason]).toEqual([400, expect.stringMatching(reason)]);
});

test("unbounded forecasts and ranges stop at the limit of buckets, and a random fit is declined", async () => {
  const { load, send } = await scratchEngine({ dialect: "opensearch-3" });
  const mappings = { properties: { span: { type: "long_range" } } };
  await load("spans", { mappings }, [{ n: 1, span: { gte: 1 } }]);
  const status = async (field, aggs?) => {
    const body = { aggs: { steps: { histogram: { field, interval: 1 }, aggs } } };
    return (await send("POST", "/spans/_search", body)).status;
  };
  expect(await status("span")).toBe(503);
  expect(await status("n", { it: { moving_avg: { buckets_path: "_count", predict: 2e9 } } })).toBe(
    503,
  );
  expect(
    await status("n", { it: { moving_avg: { buckets_path: "_count", model: "holt_winters" } } }),
  ).toBe(501);
});

test("_doc_count survives a restart, by records or by a snapshot", async () => {
  const [first, replayed, restored] = await Promise.all(
    [1, 2, 3].map(() => createPersistentEngine({})),
  );
  await first.request("PUT", "/rolled/_doc/1", '{"_doc_count": 13}');
  await first.request("PUT", "/rolled/_doc/2", "{}");
  await replayed.replay(first.takeRecords());
  await restored.restore(structuredClone(first.snapshot()));
  for (const each of [replayed, restored]) {
    const { body } = await each.request(
      "POST",
      "/rolled/_search",
      '{"aggs": {"all": {"global": {}}}}',
    );
    expect(JSON.parse(body).aggregations.all.doc_count).toBe(14);
  }
});
