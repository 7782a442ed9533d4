import { beforeAll, describe, expect, test } from "vitest";
import { ndjson, scratchEngine } from "../engine/support";

let engine;
const exact = { type: "string", index: "not_analyzed" };
const BOATS = [
  { name: "Red Heron sailing dinghy", kind: "dinghy", tags: ["wood", "sail"], length: 4 },
  { name: "Blue Heron rowing skiff", kind: "skiff", tags: ["wood"], length: 5 },
  { name: "Kestrel sailing yacht", kind: "yacht", tags: ["sail"], length: 11 },
  { name: "Old ferry", length: 30 },
];
const term = (field, value) => ({ term: { [field]: value } });
const filtered = (filter) => ({ filtered: { filter } });

beforeAll(async () => {
  engine = await scratchEngine();
  const properties = {
    name: { type: "string" },
    kind: exact,
    tags: exact,
    length: { type: "integer" },
  };
  await engine.ok("PUT", "/boats", {
    mappings: { boat: { _all: { enabled: false }, properties } },
  });
  const lines = BOATS.flatMap((boat, at) => [{ index: { _type: "boat", _id: `${at + 1}` } }, boat]);
  await engine.ok("POST", "/boats/_bulk", ndjson(lines));
});

describe("old queries", () => {
  const optionalSail = { bool: { must: term("tags", "wood"), should: term("tags", "sail") } };

  test.each([
    [
      "filtered",
      {
        filtered: {
          query: { match: { name: "heron" } },
          filter: term("tags", "sail"),
          strategy: "random_access_7",
        },
      },
      "1",
    ],
    [
      "filtered in filtered",
      { filtered: { query: filtered(term("tags", "sail")), filter: term("kind", "yacht") } },
      "3",
    ],
    ["and", filtered({ and: [term("tags", "wood"), term("tags", "sail")] }), "1"],
    [
      "or",
      filtered({ or: { filters: [term("kind", "skiff"), term("kind", "yacht")], _cache: true } }),
      "23",
    ],
    ["not", filtered({ not: { filter: term("tags", "wood") } }), "34"],
    ["missing", filtered({ missing: { field: "kind" } }), "4"],
    ["in", filtered({ in: { kind: ["skiff"], execution: "bool", _cache_key: "k" } }), "2"],
    [
      "terms that wants all",
      filtered({ terms: { tags: ["wood", "sail"], execution: "and" } }),
      "1",
    ],
    ["limit", filtered({ limit: { value: 1 } }), "1234"],
    ["should in a bool filter", filtered(optionalSail), "1"],
    ["should in a query filter", filtered({ query: optionalSail }), "12"],
    ["should in the query of filtered", { filtered: { query: optionalSail } }, "12"],
    [
      "a typed lookup",
      { terms: { tags: { index: "boats", type: "boat", id: "3", path: "tags" } } },
      "13",
    ],
    [
      "a phrase as a type of match",
      { match: { name: { query: "heron sailing", type: "phrase" } } },
      "1",
    ],
    [
      "mlt_field",
      {
        mlt_field: {
          name: {
            like_text: "heron sailing",
            min_term_freq: 1,
            min_doc_freq: 1,
            percent_terms_to_match: 1,
          },
        },
      },
      "1",
    ],
    ["an inline script", { script: { script: { inline: "doc['length'].value > 10" } } }, "34"],
  ])("%s runs, with a warning", async (_name, query, ids) => {
    const { json, headers } = await engine.send("POST", "/boats/_search", { query });
    expect(
      json.hits.hits
        .map((hit) => hit._id)
        .sort()
        .join(""),
    ).toBe(ids);
    expect(headers.warning).toMatch(/^299 Scorebook "Old syntax: /);
  });

  test("a modern request keeps its meaning, and gets no warning", async () => {
    const { json, headers } = await engine.send("POST", "/boats/_search", {
      post_filter: optionalSail,
    });
    expect([json.hits.hits.length, headers.warning]).toEqual([2, undefined]);
  });

  test("filtered with no query scores 1", async () => {
    expect(await engine.scored("boats", filtered(term("kind", "yacht")))).toEqual([["3", 1]]);
  });

  test.each([
    [{ fuzzy_like_this: { like_text: "heron" } }, "fuzziness"],
    [{ match: { name: { query: "heron", fuzziness: "60%" } } }, "number of edits"],
    [{ filtered: { strategy: "random_access_0" } }, "never was"],
  ])("%j is refused with the nearest replacement", async (query, nearest) => {
    const { status, json } = await engine.send("POST", "/boats/_search", { query });
    expect([status, json.error.hint]).toEqual([400, expect.stringContaining(nearest)]);
  });

  test("a mistake inside old syntax is placed in the text that was sent", async () => {
    const body = '{"query": {"filtered": {\n  "filter": {"trem": {}}}}}';
    const { json } = await engine.send("POST", "/boats/_search", body);
    expect(json.error).toMatchObject({ line: 2, col: 14, hint: "Did you mean `term`?" });
  });
});

describe("an old form works wherever a query can stand", () => {
  const old = filtered({ missing: { field: "kind" } });
  const modern = {
    bool: {
      must: { match_all: {} },
      filter: { bool: { must_not: { exists: { field: "kind" } } } },
    },
  };
  const rated = (more) => ({
    id: "a",
    ratings: [{ _index: "boats", _id: "4", rating: 1 }],
    ...more,
  });
  const base64 = (query) => btoa(JSON.stringify(query));

  test.each([
    [
      "_rank_eval",
      (query) => ({ requests: [rated({ request: { query } })], metric: { precision: {} } }),
    ],
    [
      "_rank_eval",
      (query) => ({
        templates: [{ id: "t", template: { source: { query } } }],
        requests: [rated({ template_id: "t", params: { a: 1 } })],
        metric: { recall: {} },
      }),
    ],
    ["_search/template", (query) => ({ source: { query, size: "{{n}}" }, params: { n: 3 } })],
    ["_search", (query) => ({ rescore: { query: { rescore_query: query } } })],
    [
      "_search",
      (query) => ({ query: { function_score: { functions: [{ filter: query, weight: 7 }] } } }),
    ],
    ["_search", (query) => ({ size: 0, aggs: { a: { filters: { filters: { b: query } } } } })],
    ["_validate/query", (query) => ({ query })],
    ["_explain/4", (query) => ({ query })],
  ])("in %s, and the diff shows it (%#)", async (api, around) => {
    const path = `/boats/${api}`;
    const { json, headers } = await engine.send("POST", path, around(old));
    expect({ ...json, took: 0 }).toEqual({
      ...(await engine.ok("POST", path, around(modern))),
      took: 0,
    });
    expect(headers.warning).toContain("`missing` became");
    const asked = { method: "POST", path, body: JSON.stringify(around(old)) };
    const { body } = await engine.ok("POST", "/_scorebook/rewrite", asked);
    expect(JSON.parse(body)).toEqual(around(modern));
  });

  test("in a wrapper", async () => {
    expect(await engine.scored("boats", { wrapper: { query: base64(old) } })).toEqual([["4", 1]]);
  });

  test("in an alias, which keeps the modern filter", async () => {
    await engine.ok("PUT", "/boats/_alias/unsorted", { filter: old });
    expect((await engine.ok("GET", "/_alias/unsorted")).boats.aliases.unsorted.filter).toEqual(
      modern,
    );
  });

  test("a sign of 1.x counts for a bool filter that came before it", async () => {
    const post_filter = { bool: { must: term("tags", "wood"), should: term("tags", "sail") } };
    const { hits } = await engine.ok("POST", "/boats/_search", {
      post_filter,
      query: { filtered: {} },
    });
    expect(hits.hits.map((hit) => hit._id)).toEqual(["1"]);
  });
});

describe("a request that only holds an old-looking word", () => {
  const halfFuzzy = { match: { name: { query: "heron", fuzziness: 0.5 } } };

  test.each([
    ["_search", { query: halfFuzzy }],
    ["_search", { query: halfFuzzy, sort: "name.nothing" }],
    ["_search", { query: { bool: { must: [halfFuzzy, { has_child: {} }] } } }],
    ["_search", { query: term("_cache", "x"), size: -3 }],
    ["_search", { query: { range: { execution: { gte: 1 } } }, aggs: { filter: { missing: {} } } }],
    ["_validate/query", { query: { bool: { must: [halfFuzzy, term("kind", "inline")] } } }],
    ["_mapping", { mappings: { properties: {} } }],
  ])("gets the answer of strict mode: %s %j", async (api, body) => {
    const strict = await scratchEngine({ strict: true });
    const lenient = await scratchEngine();
    const answers = [];
    for (const { load, send } of [strict, lenient]) {
      await load("boats", {}, BOATS);
      const { json, headers } = await send("POST", `/boats/${api}`, body);
      answers.push({ ...json, took: 0, warning: headers.warning });
    }
    expect(answers[1]).toEqual(answers[0]);
  });

  test.each(["dinghy", "inline"])(
    "has one verdict in _validate, beside the word %s",
    async (word) => {
      const answer = await engine.ok("POST", "/boats/_validate/query", {
        query: filtered(term("kind", word)),
      });
      expect(answer.valid).toBe(true);
    },
  );
});

describe("facets", () => {
  test("answer in their old shape, beside aggregations", async () => {
    const facets = {
      words: { terms: { field: "name", size: 2 } },
      wooden: { terms: { field: "kind", order: "term" }, facet_filter: term("tags", "wood") },
      long: { filter: { range: { length: { from: 10 } } } },
      lengths: { statistical: { field: "length" }, global: true },
    };
    const aggs = { longest: { max: { field: "length" } } };
    const answer = await engine.ok("POST", "/boats/boat/_search", {
      filter: term("kind", "yacht"),
      facets,
      aggs,
    });
    expect(answer.hits.hits).toHaveLength(1);
    expect(answer.aggregations).toEqual({ longest: { value: 30 } });
    expect(answer.facets).toMatchObject({
      words: {
        _type: "terms",
        missing: 0,
        total: 13,
        other: 9,
        terms: [
          { term: "sailing", count: 2 },
          { term: "heron", count: 2 },
        ],
      },
      wooden: { total: 2, terms: [{ term: "dinghy" }, { term: "skiff" }] },
      long: { _type: "filter", count: 2 },
      lengths: { _type: "statistical", count: 4, total: 50, mean: 12.5 },
    });
  });
});

describe("mapping types", () => {
  test("leave the paths of documents", async () => {
    const { ok } = await scratchEngine();
    await ok("PUT", "/ports/port/1", { name: "Oslo" });
    await ok("POST", "/ports/port/1/_update", { doc: { inline: true } });
    expect((await ok("GET", "/ports/port/1"))._source).toEqual({ name: "Oslo", inline: true });
  });

  test("`_doc` before an API is a type, unless the request can be for a document", async () => {
    const { ok } = await scratchEngine();
    await ok("POST", "/ports/_doc/_bulk", ndjson([{ index: {} }, { name: "Oslo" }]));
    expect((await ok("POST", "/ports/_doc/_count", { name: "Riga" }))._id).toBe("_count");
    expect((await ok("GET", "/ports/_doc/_count?q=oslo")).count).toBe(1);
  });

  test("a forgotten underscore is not taken for one", async () => {
    expect(
      (await engine.send("POST", "/boats/search", { query: {} })).status,
    ).toBeGreaterThanOrEqual(400);
    expect((await engine.ok("GET", "/boats/_count")).count).toBe(4);
  });

  test("several in one index are refused", async () => {
    const mappings = { a: { properties: {} }, b: { properties: {} } };
    expect((await engine.send("PUT", "/two", { mappings })).json.error.hint).toContain(
      "index of its own",
    );
  });
});

test("strict mode refuses old syntax as the real server does", async () => {
  const { load, send } = await scratchEngine({ strict: true });
  await load("boats", {}, BOATS);
  const { status, errorType } = await send("POST", "/boats/_search", {
    query: filtered(term("kind", "yacht")),
  });
  expect([status, errorType]).toEqual([400, "parsing_exception"]);
  expect((await send("PUT", "/boats/boat/1", {})).status).toBe(400);
});

test("the rewrite can be asked for without running it", async () => {
  const body = JSON.stringify({ filter: { missing: { field: "kind" } } });
  const answer = await engine.ok("POST", "/_scorebook/rewrite", {
    method: "GET",
    path: "/boats/boat/_search?pretty",
    body,
  });
  expect(answer.path).toBe("/boats/_search?pretty");
  expect(JSON.parse(answer.body)).toEqual({
    post_filter: { bool: { must_not: { exists: { field: "kind" } } } },
  });
  expect(answer.notes.map((note) => note.old)).toEqual(["type", "filter", "missing"]);
});
