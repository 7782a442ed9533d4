import { expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

const { load, send } = await scratchEngine();
await load("notes", { mappings: { properties: { n: { type: "integer" } } } }, [
  { text: "a".repeat(200), n: 1 },
]);
const search = (query) => send("POST", "/notes/_search", { query });
const words = (count, from = 0) => Array.from({ length: count }, (_, at) => `w${from + at}`);
const match = (count, from = 0) => ({ match: { text: words(count, from).join(" ") } });

test.each([
  [{ term: { text: ["a"] } }, 400, "parsing_exception"],
  [{ term: { n: "x" } }, 400, "query_shard_exception"],
  [{ bool: { must: [{}] } }, 400, "x_content_parse_exception"],
  [{ match: { text: { query: "a", operator: "x" } } }, 400, "illegal_argument_exception"],
  [{ terms: { n: ["OjAAAAEAAAAAAAEAEAAA"], value_type: "bitmap" } }, 400, "query_shard_exception"],
  [{ terms: { n: { index: "absent", id: "1", path: "n" } } }, 404, "index_not_found_exception"],
  [{ query_string: { query: "a AND" } }, 400, "query_shard_exception"],
  [{ script_score: { query: { match_all: {} } } }, 400, "illegal_argument_exception"],
])("%j is refused as %i %s", async (query, status, errorType) => {
  expect(await search(query)).toMatchObject({ status, errorType });
});

test("an unknown query is marked, with the nearest name", async () => {
  const { json } = await search({ trem: { text: "a" } });
  expect(json.error).toMatchObject({ line: 1, col: 11, length: 6, hint: "Did you mean `term`?" });
});

const bracketed = (depth) => `${"(".repeat(depth)}a${")".repeat(depth)}`;
test.each([
  ["clauses", (n) => match(n), 1024, 1025],
  ["clauses in all", (n) => ({ dis_max: { queries: [match(600), match(n, 600)] } }), 424, 426],
  ["terms", (n) => ({ terms: { text: words(n) } }), 65536, 65537],
  ["a regexp's length", (n) => ({ regexp: { text: "a".repeat(n) } }), 1000, 1001],
  ["a regexp's states", (n) => ({ regexp: { text: `[ab]*a[ab]{${n}}` } }), 10, 20],
  ["a query string's length", (n) => ({ query_string: { query: "a".repeat(n) } }), 32000, 32001],
  ["brackets", (n) => ({ query_string: { query: bracketed(n) } }), 199, 10000],
  ["simple brackets", (n) => ({ simple_query_string: { query: bracketed(n) } }), 199, 20000],
])("there is a limit on %s", async (_, make, under, past) => {
  expect((await search(make(past))).status).toBe(400);
  expect((await search(make(under))).status).toBe(200);
});

test("a pattern that would make a backtracking matcher hang simply answers", async () => {
  expect((await search({ regexp: { text: "(a+)+b" } })).json.hits.total.value).toBe(0);
  expect((await search({ regexp: { text: "(a+)+" } })).json.hits.total.value).toBe(1);
});

test("a terms_set script also runs on the document after a match, as on a real server", async () => {
  const { load, send, ids } = await scratchEngine();
  const mappings = { properties: { tags: { type: "keyword" }, needed: { type: "integer" } } };
  await load("t", { mappings }, [
    { tags: "a", needed: 1 },
    { tags: "z" },
    { tags: "z", needed: 1 },
  ]);
  const minimum_should_match_script = { source: "doc['needed'].value" };
  const query = { terms_set: { tags: { terms: ["a"], minimum_should_match_script } } };
  const refused = await send("POST", "/t/_search", { query });
  expect([refused.status, refused.errorType]).toEqual([400, "script_exception"]);
  const guarded = { bool: { must: query, filter: { exists: { field: "needed" } } } };
  expect(await ids("t", guarded)).toEqual(["1"]);
});
