import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ndjson, scratchEngine } from "../engine/support";
import { smallIndex } from "./support";

const { search, send, load } = await smallIndex();
const hitsOf = async (body, query?) => (await search(body, query)).json.hits.hits;

describe("hits", () => {
  test("a document without a value sorts last, at its type's extreme", async () => {
    const hits = await hitsOf({ sort: ["count", "ratio", "tags"] });
    expect(hits.map((hit) => hit.sort)).toEqual([
      [1, 1.1, "a"],
      [7, 2, "c"],
      [2147483647, "Infinity", null],
    ]);
  });

  test("named queries report their scores", async () => {
    const query = { match: { text: { query: "fox", _name: "a" } } };
    const hits = await hitsOf({ query }, "?include_named_queries_score");
    expect(hits.map((hit) => hit.matched_queries)).toEqual([{ a: 0.678038 }, { a: 0.31097984 }]);
  });

  test("post_filter narrows the hits, and not the aggregations", async () => {
    const { json } = await search({
      post_filter: { term: { tags: "c" } },
      aggs: { n: { value_count: { field: "tags" } } },
    });
    expect([json.hits.total.value, json.aggregations.n.value]).toEqual([1, 3]);
  });

  test("the total stops at track_total_hits", async () => {
    expect((await search({ track_total_hits: 1 })).json.hits.total).toEqual({
      value: 1,
      relation: "gte",
    });
  });

  test("inner hits show the nested document that matched, and where it is", async () => {
    const [hit] = await hitsOf({
      query: { nested: { path: "parts", query: { term: { "parts.name": "y" } }, inner_hits: {} } },
    });
    expect(hit.inner_hits.parts.hits.hits).toMatchObject([
      { _nested: { field: "parts", offset: 1 }, _source: { name: "y" } },
    ]);
  });

  test("highlighting marks a phrase, and not its words elsewhere", async () => {
    const [hit] = await hitsOf({
      query: { match_phrase: { text: "the dog" } },
      highlight: { fields: { text: { fragment_size: 25 } } },
    });
    expect(hit.highlight.text).toEqual(["It jumps over <em>the</em> <em>dog</em>."]);
  });

  test("an index that fails leaves the others to answer", async () => {
    await load("other", {}, [{ name: "one" }]);
    const { json } = await send("POST", "/notes,other/_search", { sort: "count" });
    expect(json._shards).toMatchObject({ total: 2, failed: 1, failures: [{ index: "other" }] });
    expect(json.hits.total.value).toBe(3);
  });

  test("one failed search of several fails alone", async () => {
    const { json } = await send(
      "POST",
      "/notes/_msearch",
      ndjson([{}, {}, { index: "absent" }, {}]),
    );
    expect(json.responses.map(({ status }) => status)).toEqual([200, 404]);
  });

  test.each([
    [{ from: 9_999, size: 1 }, 200, undefined],
    [{ from: 9_999, size: 2 }, 400, "illegal_argument_exception"],
    [{ match: { text: "fox" } }, 400, "parsing_exception"],
    [{ sort: "text" }, 400, "illegal_argument_exception"],
    [{ sort: "absent" }, 400, "query_shard_exception"],
    [{ sort: { count: { missing: "x" } } }, 400, "number_format_exception"],
    [{ collapse: { field: "tags" } }, 500, "illegal_state_exception"],
    [{ ext: {} }, 501, "unsupported_feature_exception"],
  ])("%j gets status %d", async (body, status, errorType) => {
    expect(await search(body)).toMatchObject({ status, errorType });
  });
});

test("a sorted page is that page of all the documents, sorted", async () => {
  const scratch = await scratchEngine();
  const documents = Array.from({ length: 4500 }, (_, at) => ({
    a: (at * 7919) % 13,
    b: (at * 104_729) % 1009,
  }));
  await scratch.load("many", {}, documents);
  const rule = fc.tuple(fc.constantFrom("a", "b"), fc.constantFrom(1, -1));
  const agrees = async (rules, from) => {
    const sort = rules.map(([field, sign]) => ({ [field]: sign > 0 ? "asc" : "desc" }));
    const { hits } = await scratch.ok("POST", "/many/_search", { sort, from, size: 7 });
    const expected = documents
      .map((source, at) => ({ ...source, id: String(at + 1) }))
      .sort((left, right) =>
        rules.reduce((order, [field, sign]) => order || sign * (left[field] - right[field]), 0),
      );
    expect(hits.hits.map((hit) => hit._id)).toEqual(
      expected.slice(from, from + 7).map(({ id }) => id),
    );
  };
  await fc.assert(
    fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 2 }), fc.nat(90), agrees),
    { seed: 1, numRuns: 25 },
  );
});
