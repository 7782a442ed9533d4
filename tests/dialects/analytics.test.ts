// What only Elasticsearch's modules have, which no node confirms. The values follow its manual.
import { beforeAll, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

let es;
const search = (body) => es.ok("POST", "/runs/_search", body);
const answer = async (a) => (await search({ size: 0, aggs: { a } })).aggregations.a;
const execute = (body) => es.send("POST", "/_scripts/painless/_execute", body);

beforeAll(async () => {
  es = await scratchEngine({ dialect: "elasticsearch-9" });
  const properties = { group: { type: "keyword" }, day: { type: "date" } };
  await es.load("runs", { mappings: { properties } }, [
    { group: "aa", before: 102, after: 89, day: "2020-01-03" },
    { group: "aa", before: 99, after: 93, day: "2020-01-01" },
    { group: "aa", before: 111, after: 72, day: "2020-01-02" },
    { group: "bbbb", before: 97, after: 98, day: "2020-01-06" },
    { group: "bbbb", before: 101, after: 102, day: "2020-01-05" },
    { group: "bbbb", before: 99, after: 98, day: "2020-01-04" },
  ]);
});

test("a box plot's whiskers leave out an outlier", async () => {
  expect(await answer({ boxplot: { field: "before" } })).toEqual({
    ...{ min: 97, max: 111, q1: 99, q2: 100, q3: 101.75 },
    ...{ lower: 97, upper: 102 },
  });
});

test("t_test gives the p-value of paired and of filtered populations", async () => {
  const paired = { a: { field: "before" }, b: { field: "after" }, type: "paired" };
  expect((await answer({ t_test: paired })).value).toBeCloseTo(0.1914368843365979, 12);
  const of = (group) => ({ field: "before", filter: { term: { group } } });
  const welch = await answer({ t_test: { a: of("aa"), b: of("bbbb") } });
  expect(welch.value).toBeCloseTo(0.2981858007281437, 12);
});

test("string_stats measures lengths and characters", async () => {
  expect(await answer({ string_stats: { field: "group", show_distribution: true } })).toEqual({
    ...{ count: 6, min_length: 2, max_length: 4, avg_length: 3 },
    entropy: expect.closeTo(Math.log2(3) - 2 / 3, 12),
    distribution: { b: 2 / 3, a: 1 / 3 },
  });
});

test("top_metrics gives the latest values, and orders buckets and feeds pipelines", async () => {
  const latest = { top_metrics: { metrics: { field: "before" }, sort: { day: "desc" } } };
  const twice = {
    bucket_script: { buckets_path: { n: "latest[before]" }, script: "params.n * 2" },
  };
  const terms = { field: "group", order: { "latest.before": "asc" } };
  const { buckets } = await answer({ terms, aggs: { latest, twice } });
  expect(buckets.map((each) => [each.key, each.latest.top, each.twice.value])).toEqual([
    ["bbbb", [{ sort: ["2020-01-06T00:00:00.000Z"], metrics: { before: 97 } }], 194],
    ["aa", [{ sort: ["2020-01-03T00:00:00.000Z"], metrics: { before: 102 } }], 204],
  ]);
});

test("pinned puts its ids first, in their order", async () => {
  const query = { pinned: { ids: ["5", "2"], organic: { term: { group: "aa" } } } };
  const hits = await es.scored("runs", query);
  expect(hits.map(([id]) => id)).toEqual(["5", "2", "1", "3"]);
  expect(hits.slice(0, 2).map(([, score]) => score)).toEqual([1.7014124e38, 1.7014122e38]);
});

test("field() and $() forgive a missing field", async () => {
  const script = "$('before', 0) + $('nothing', 7) + field('group').get('').length()";
  const { hits } = await search({ size: 1, script_fields: { x: { script } } });
  expect(hits.hits[0].fields.x).toEqual([111]);
});

test("grok and dissect give a runtime field its values, or null for a line that does not fit", async () => {
  const runtime_mappings = {
    g: {
      type: "keyword",
      script:
        "def m = grok('a%{NOTSPACE:x.y}').extract(doc.group.value); emit(m == null ? '-' : m['x.y'])",
    },
    d: { type: "keyword", script: "emit(dissect('%{y}-%{m}-%{d}').extract(params._source.day).d)" },
  };
  const { hits } = await search({ runtime_mappings, fields: ["g", "d"], from: 2, size: 2 });
  expect(hits.hits.map(({ fields }) => fields)).toEqual([
    { g: ["a"], d: ["02"] },
    { g: ["-"], d: ["06"] },
  ]);
});

test("_execute lists what a runtime field emits, and stores nothing", async () => {
  const { json } = await execute({
    script: { source: "emit(doc['day'].value.plusDays(1).toInstant().toEpochMilli())" },
    context: "date_field",
    context_setup: { index: "runs", document: { day: "2021-02-28" } },
  });
  expect(json).toEqual({ result: ["2021-03-01T00:00:00.000Z"] });
  expect((await es.ok("GET", "/runs/_count")).count).toBe(6);
});

test.each([
  "try { while (params.isEmpty()) { int x = 1 } } catch (Exception e) { return 1 }",
  "def n = BigInteger.TEN; for (int i = 0; i < 20; i++) n = n.multiply(n); n",
  "String.format('%999999999d', new def[] {1})",
])("%s meets a limit", async (source) => {
  expect((await execute({ script: { source } })).body).toContain("limit of");
});

test("a scripted metric's state is limited over all its documents", async () => {
  const scripted_metric = {
    init_script: "state.all = []",
    map_script: "state.all.addAll(Arrays.asList(new def[400000]))",
    combine_script: "1",
    reduce_script: "1",
  };
  const { body } = await es.send("POST", "/runs/_search", { aggs: { a: { scripted_metric } } });
  expect(body).toContain("limit of 2000000 items");
});
