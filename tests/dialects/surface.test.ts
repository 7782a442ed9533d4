// Statuses, error types and values are those of Elasticsearch 9.5.3 and OpenSearch 3.5.0.
import { describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const [ES, OS3, OS2] = ["elasticsearch-9", "opensearch-3", "opensearch-2"];

const MAPPING = {
  properties: {
    t: { type: "text" },
    n: { type: "long" },
    d: { type: "date" },
    g: { type: "geo_point" },
    parts: { type: "nested", properties: { v: { type: "long" } } },
  },
};

async function shop(dialect: string, strict = true) {
  const scratch = await scratchEngine({ dialect, strict });
  await scratch.load("a", { mappings: MAPPING }, [
    { t: "red fox", n: 1, d: "2020-01-01", g: { lat: 75, lon: 28 }, parts: { v: 9 } },
    { t: "red hen", n: 2, d: "2020-02-01", parts: { v: 3 } },
  ]);
  return scratch;
}

const search = (body) => ["POST", "/a/_search", body] as const;
const query = (clause) => search({ query: clause });
const agg = (body) => search({ size: 0, aggs: { x: body } });
const field = (f) => ["PUT", "/b", { mappings: { properties: { f } } }] as const;
const setting = (settings) => ["PUT", "/b", { settings }] as const;

const MONTHLY = agg({ date_histogram: { field: "d", interval: "month" } });

// prettier-ignore
test.each([
  // The request, then what Elasticsearch 9, OpenSearch 3 and OpenSearch 2 answer.
  [field({ type: "semantic_text" }), 501, "mapper_parsing", "mapper_parsing"],
  [field({ type: "text", boost: 2 }), "mapper_parsing", 200, 200],
  [field({ type: "date", format: "dateOptionalTime" }), "mapper_parsing", 200, 200],
  [setting({ nope: 1 }), "illegal_argument", "settings", "illegal_argument"],
  [setting({ "lifecycle.name": "logs" }), 200, "settings", "illegal_argument"],
  [["PUT", "/a/_doc/3", { n: "x" }], "document_parsing", "mapper_parsing", "mapper_parsing"],
  [["PUT", "/a/_doc/3", { fresh: [1, 2.5] }], 201, "illegal_argument", "illegal_argument"],
  [["POST", "/a/_pit?keep_alive=1m"], 200, 400, 400],
  [["POST", "/_plugins/_sql"], 400, 501, 501],
  [["GET", "/a?cluster_manager_timeout=1s"], "illegal_argument", 200, 200],
  [["POST", "/a/_field_caps", { fields: "n" }], 200, "x_content_parse", "x_content_parse"],
  [["GET", "/a/_doc/1", {}], "illegal_argument", 200, 200],
  [["GET", "/a,-nope/_count"], 200, 404, 404],
  [query({ function_score: { random_score: { seed: 1 } } }), 200, 200, 200],
  [query({ term: { n: "1e30" } }), 200, "query_shard", "query_shard"],
  [["PUT", "/a/_doc/3", { [`${"o.".repeat(25)}o`]: 1 }], "document_parsing", "illegal_argument", "illegal_argument"],
  [setting({ "analysis.filter.s": { type: "synonym", synonyms_set: "x" } }), 501, 400, 400],
  [["PUT", "/a/_doc/3", { "parts.v": 1 }], 501, "mapper_parsing", "mapper_parsing"],
  [["PUT", "/a/_mapping", { _source: { enabled: false } }], 501, 400, 400],
  [search("{"), "x_content_e_o_f", "json_e_o_f", "json_e_o_f"],
  [search({ sort: "parts.v" }), "query_shard", 200, 200],
  [search({ sort: "n", search_after: [1], from: 1 }), "action_request_validation", 500, 500],
  [query({ range: { n: { from: 2 } } }), "parsing", 200, 200],
  [query({ match: { t: ["a"] } }), "illegal_argument", 500, 500],
  [query({ match: { t: { query: "a", fuzziness: 3 } } }), "illegal_argument", 200, 200],
  [query({ prefix: { t: { value: "r", rewrite: "constant_score_blended" } } }), 200, 400, 400],
  [query({ terms_set: { t: { terms: ["red"], minimum_should_match: 1 } } }), 200, "parsing", "parsing"],
  [MONTHLY, "x_content_parse", 200, 200],
  [agg({ terms: { field: "n", order: { no: "asc" } } }), "invalid_path", 500, 500],
  [agg({ cardinality: { field: "n", execution_hint: "ordinals" } }), "illegal_argument", 200, 200],
  [agg({ diversified_sampler: { field: "none", missing: "x" }, aggs: { m: { max: { field: "n" } } } }), 501, 501, 501],
  [agg({ boxplot: { field: "n" } }), 200, "parsing", "parsing"],
])("%j is answered as each server does", async ([method, path, body], ...expected) => {
  const outcomes = [];
  for (const [at, dialect] of [ES, OS3, OS2].entries()) {
    const { status, errorType } = await (await shop(dialect)).send(method, path, body);
    const isNamed = status === 400 && typeof expected[at] === "string";
    outcomes.push(isNamed ? errorType.replace(/_exception$/, "") : status);
  }
  expect(outcomes).toEqual(expected);
});

test.each([
  [ES, query({ terms: { n: ["AA=="], value_type: "bitmap" } }), "Only OpenSearch has `value_type`"],
  [ES, field({ type: "flat_object" }), "Use `flattened`"],
  [OS3, field({ type: "flattened" }), "Only Elasticsearch 9.5 has `flattened`. Use `flat_object`"],
  [OS3, ["POST", "/a/_pit"], "Use `_search/point_in_time`"],
  [OS2, query({ combined_fields: {} }), "Only Elasticsearch 9.5 and OpenSearch 3.5 have"],
])("%s refuses %j, and says who has it", async (dialect, [method, path, body], hint) => {
  const answer = await (await shop(dialect)).send(method, path, body);
  expect([answer.status, answer.body]).toEqual([400, expect.stringContaining(hint)]);
});

test.each([
  [MONTHLY],
  [agg({ date_histogram: { field: "d", interval: "10d", order: { _time: "desc" } } })],
  [query({ range: { n: { from: 1, to: 2, include_lower: false } } })],
  [search({ sort: { "parts.v": { nested_path: "parts" } } })],
  [search({ indices_boost: { a: 2 } })],
])("%j is old syntax only where it was dropped, and means the same", async ([...request]) => {
  const [dropped, kept] = [
    await (await shop(ES, false)).send(...request),
    await (await shop(OS3, false)).send(...request),
  ];
  expect(dropped.headers.warning).toContain("Old syntax");
  expect(kept.headers.warning ?? "").not.toContain("Old syntax");
  expect({ ...dropped.json, took: 0 }).toEqual({ ...kept.json, took: 0 });
});

test.each([
  [OS3, MONTHLY, "`interval` is deprecated"],
  [OS3, field({ type: "text", boost: 2 }), "`boost` in a mapping is deprecated"],
  [ES, search({ _source: { include: "t" } }), "`include` is deprecated"],
  [ES, query({ bool: { mustNot: [] } }), "`mustNot` is deprecated"],
])("%s runs %j with a warning", async (dialect, [method, path, body], warning) => {
  const { status, headers } = await (await shop(dialect)).send(method, path, body);
  expect([status, headers.warning]).toEqual([200, expect.stringContaining(warning)]);
});

describe("Elasticsearch", () => {
  test("says of a plain count that it did not stop early", async () => {
    const { ok } = await shop(ES);
    expect((await ok(...search({ size: 0, track_total_hits: true }))).terminated_early).toBe(false);
    expect((await ok(...search({ size: 0 }))).terminated_early).toBeUndefined();
    expect((await ok("GET", "/a/_count")).terminated_early).toBeUndefined();
  });

  test("names itself in a header, on a refusal too", async () => {
    const { send } = await shop(ES);
    for (const path of ["/", "/nope/_search"]) {
      expect((await send("GET", path)).headers["x-elastic-product"]).toBe("Elasticsearch");
    }
  });

  test("prints the full names of days and months", async () => {
    const asked = search({ size: 1, docvalue_fields: [{ field: "d", format: "EEEE MMMM" }] });
    const printed = async (dialect) =>
      (await (await shop(dialect)).ok(...asked)).hits.hits[0].fields.d;
    expect([await printed(ES), await printed(OS3)]).toEqual([["Wednesday January"], ["Wed Jan"]]);
  });

  test("reports each action on aliases if one fails", async () => {
    const { send } = await shop(ES);
    const actions = [{ add: { index: "a", alias: "x" } }, { remove: { index: "a", alias: "no" } }];
    expect((await send("POST", "/_aliases", { actions })).json).toMatchObject({
      errors: true,
      action_results: [{ status: 200 }, { status: 404, action: { aliases: ["no"] } }],
    });
  });

  test("lists named filters that are not keyed", async () => {
    const filters = { z: { term: { n: 1 } }, b: { match_all: {} } };
    const answer = await (await shop(ES)).ok(...agg({ filters: { keyed: false, filters } }));
    expect(answer.aggregations.x.buckets).toEqual([
      { key: "b", doc_count: 2 },
      { key: "z", doc_count: 1 },
    ]);
  });

  test("finds a point on the western side of a box, which OpenSearch misses", async () => {
    const box = { geo_bounding_box: { g: { top: 76, bottom: 73, left: 28, right: 41 } } };
    expect(await (await shop(ES)).ids("a", box)).toEqual(["1"]);
    expect(await (await shop(OS3)).ids("a", box)).toEqual([]);
  });
});

test("the vocabulary offers what the dialect takes, and marks what no node confirms", async () => {
  const read = async (dialect) => (await shop(dialect)).ok("GET", "/_scorebook/vocabulary");
  const [elastic, open] = [await read(ES), await read(OS3)];
  for (const name of ["force_source", "nested_path", "include_lower", "cluster_manager_timeout"]) {
    expect(JSON.stringify(elastic)).not.toContain(`"${name}"`);
    expect(JSON.stringify(open)).toContain(`"${name}"`);
  }
  expect(JSON.stringify(open)).not.toContain('"name":"max_analyzed_offset"');
  expect(elastic.fromManual.analyzer).toContain("english");
  expect(elastic.fromManual.analyzer).not.toContain("standard");
  expect(open.fromManual.analyzer).toBeUndefined();
});

test.each([
  [ES, ["1", "2"]],
  [OS3, ["2"]],
])("%s reads a number in a date range as milliseconds, or as a year", async (dialect, ids) => {
  const { load, ok } = await scratchEngine({ dialect });
  await load("a", { mappings: MAPPING }, [{ d: "1970-01-01T00:00:02Z" }, { d: "2001-01-01" }]);
  const { hits } = await ok(...query({ range: { d: { gte: 2000 } } }));
  expect(hits.hits.map((hit) => hit._id)).toEqual(ids);
});

test("only Elasticsearch takes false in search_after", async () => {
  const answers = [];
  for (const dialect of [ES, OS3]) {
    const { load, send } = await scratchEngine({ dialect });
    await load("a", {}, [{ b: true }, { b: false }]);
    const { status, json } = await send(...search({ sort: "b", search_after: [false] }));
    answers.push(json.hits?.hits.map((hit) => hit._source) ?? status);
  }
  expect(answers).toEqual([[{ b: true }], 400]);
});

test("OpenSearch 3 passes over a single value in a forgiving range field", async () => {
  const { ok } = await scratchEngine({ dialect: OS3 });
  await ok(...field({ type: "integer_range", ignore_malformed: true }));
  await ok("PUT", "/b/_doc/1", { f: [5, { gte: 5, lte: 1 }] });
  expect((await ok("POST", "/b/_count", { query: { exists: { field: "f" } } })).count).toBe(0);
});

test("only OpenSearch 3 uses the fuzzy_rewrite of a query_string", async () => {
  const clause = { query: "rad~1", fields: ["t"], fuzzy_rewrite: "constant_score" };
  const isFlat = [];
  for (const dialect of [ES, OS3, OS2]) {
    const { ok } = await shop(dialect);
    isFlat.push((await ok(...query({ query_string: clause }))).hits.max_score === 1);
  }
  expect(isFlat).toEqual([false, true, false]);
});

test.each([OS3, OS2])("%s scores named queries only when the URL asks", async (dialect) => {
  const { ok } = await shop(dialect);
  const body = { include_named_queries_score: true, query: { match_all: { _name: "all" } } };
  const named = async (url) => (await ok("POST", url, body)).hits.hits[0].matched_queries;
  expect(await named("/a/_search")).toEqual(["all"]);
  expect(await named("/a/_search?include_named_queries_score=true")).toEqual({ all: 1 });
});

test.each([
  ["avg", undefined, 2],
  ["max", undefined, 0],
  ["max", { term: { n: 1 } }, 1],
])("a random_sampler around %s, with the query %j, counts %i", async (type, query, count) => {
  const sampler = { random_sampler: { probability: 1 }, aggs: { m: { [type]: { field: "n" } } } };
  const { body } = await (await shop(ES)).send(...search({ query, aggs: { sampler } }));
  expect(JSON.parse(body).aggregations.sampler.doc_count).toBe(count);
});

test.each([
  ["elasticsearch-9", "aGVsbG8=", "2025-06-11"],
  ["opensearch-3", "aGVsbG8", "2025-11-06"],
  ["opensearch-2", "aGVsbG8", "2025-11-06"],
])("%s prints bytes as %s, and of two date formats gives %s", async (dialect, bytes, day) => {
  const { ok } = await scratchEngine({ dialect });
  const date = { field: "at", formats: ["dd/MM/yyyy", "MM/dd/yyyy"], output_format: "yyyy-MM-dd" };
  await ok("PUT", "/_ingest/pipeline/p", { processors: [{ date }] });
  await ok("PUT", "/a", { mappings: { properties: { b: { type: "binary", doc_values: true } } } });
  await ok("PUT", "/a/_doc/1?pipeline=p", { b: "aGVsbG8=", at: "11/06/2025" });
  const [hit] = (await ok("POST", "/a/_search", { docvalue_fields: ["b"] })).hits.hits;
  expect([hit.fields.b, hit._source["@timestamp"]]).toEqual([[bytes], day]);
});
