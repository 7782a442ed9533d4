import { expect, test } from "vitest";
import { smallIndex } from "./support";

const { search } = await smallIndex();
const run = (aggregation) => search({ size: 0, aggs: { a: aggregation } });
const counts = (...pairs) => ({ buckets: pairs.map(([key, doc_count]) => ({ key, doc_count })) });

test.each([
  [{ terms: { field: "ratio" } }, counts([1.100000023841858, 1], [2, 1])],
  [{ terms: { field: "count", missing: 1.5 } }, counts([1, 1], [1.5, 1], [3, 1], [7, 1])],
  [
    { terms: { field: "count", include: { partition: 0, num_partitions: 2 } } },
    counts([3, 1], [7, 1]),
  ],
  [{ terms: { field: "count", script: "_value * 1.5" } }, counts([1.5, 1], [4.5, 1], [10.5, 1])],
  [
    {
      terms: { field: "tags", order: { top: "asc" }, size: 1 },
      aggs: { top: { max: { field: "count" } } },
    },
    { sum_other_doc_count: 2, buckets: [{ key: "a", top: { value: 3 } }] },
  ],
  [
    { histogram: { field: "count", interval: 2, hard_bounds: { min: 1, max: 6 } } },
    counts([2, 1], [4, 0], [6, 1]),
  ],
  [
    { date_histogram: { field: "at", calendar_interval: "1M", time_zone: "America/New_York" } },
    counts([1704085200000, 1], [1706763600000, 0], [1709269200000, 1]),
  ],
  [
    { range: { field: "ratio", ranges: [{ from: 1.1 }, { to: 1.1, key: "x" }, {}] } },
    counts(["x", 0], ["*-*", 2], ["1.1-*", 2]),
  ],
  [{ avg: { field: "count", format: "0.00" } }, { value: 3.5, value_as_string: "3.50" }],
  [
    { extended_stats: { field: "count" } },
    { sum_of_squares: 68, variance: 4.75, std_deviation_sampling: 2.516611478423583 },
  ],
  [
    { nested: { path: "parts" }, aggs: { back: { reverse_nested: {} } } },
    { doc_count: 3, back: { doc_count: 2 } },
  ],
  [{ filter: { range: { at: { gte: "2020-01-01" } } } }, { meta: {}, doc_count: 2 }],
])("%j", async (aggregation, expected) => {
  expect((await run(aggregation)).json.aggregations.a).toMatchObject(expected);
});

test.each([
  [{ terms: { field: "text" } }, 400, "illegal_argument_exception"],
  [{ terms: { field: "tags", size: 0 } }, 400, "x_content_parse_exception"],
  [{ terms: { field: "tags", order: { absent: "asc" } } }, 500, "aggregation_execution_exception"],
  [{ trems: {} }, 400, "parsing_exception"],
  [{ significant_terms: { field: "tags", missing: "x" } }, 501, "unsupported_feature_exception"],
])("%j gets status %d", async (aggregation, status, errorType) => {
  expect(await run(aggregation)).toMatchObject({ status, errorType });
});

test("an answer may hold 65,535 buckets, and a billion are refused", async () => {
  const upTo = (max) =>
    run({ histogram: { field: "count", interval: 1, extended_bounds: { min: 1, max } } });
  expect((await upTo(65_535)).json.aggregations.a.buckets).toHaveLength(65_535);
  for (const max of [65_536, 1e9]) {
    expect(await upTo(max)).toMatchObject({
      status: 503,
      json: { error: { caused_by: { type: "too_many_buckets_exception" } } },
    });
  }
});
