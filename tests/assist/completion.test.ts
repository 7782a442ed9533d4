import fc from "fast-check";
import { expect, test } from "vitest";
import { accept } from "@/lib/assist/accept";
import { complete } from "@/lib/assist/complete";
import { helpAt } from "@/lib/assist/help";
import { indexFacts } from "@/lib/assist/index-facts";
import { applyEdits } from "@/lib/console";
import { atCursor, knowledge, shop } from "./support";

async function labels(marked: string, isAsked = true, known = knowledge) {
  const found = await complete(known, ...atCursor(marked), isAsked);
  return found?.suggestions.map(({ label }) => label) ?? [];
}

// prettier-ignore
test.each([
  ["g|", "GET POST", "_search"],
  ["GET /|", "shop store _search _cat/indices", "_bulk"],
  ["POST /shop/|", "_search _doc _update", "shop _cat/indices"],
  ["GET /logs,s|/_search", "shop", ""],
  ["GET /shop/_search?size=1&|", "q pretty", "size"],
  ['{ "size": 1, "|" }', "query aggs sort suggest", "size ext match"],
  ['{ "query": { "ma|', "match bool", "query"],
  ['{ "query": { "bool": { "must": [{ "match_all": {} }, |] } } }', "term", "must"],
  ['{ "query": { "match": { "city": { "|" } } } }', "query operator", "city"],
  ['{ "query": { "terms": { | } } }', "colour boost", "values"],
  ['{ "query": { "terms": { "colour": [], | } } }', "boost", "price"],
  ['{ "query": { "terms": { "colour": { | } } } }', "index id path", "colour"],
  ['{ "query": { "prefix": { | } } }', "city colour maker.name", "price maker"],
  ['{ "aggs": { "a": { | } } }', "terms avg aggs", "match"],
  ['{ "aggs": { "a": { "composite": { "sources": [{ "b": { | } }] } } } }', "terms histogram", "avg"],
  ['{ "aggs": { "a": { |, "terms": {} } } }', "aggs", "avg"],
  ['{ "aggs": { "a": { "terms": { "field": "|" } } } }', "city.raw price", "city"],
  ['{ "aggs": { "a": { "aggs": { "b": { "filter": { | } } } } } }', "range match", "avg"],
  ['{ "sort": [{ "|" }] }', "price _score", "city"],
  ['{ "highlight": { "fields": { "city": {}, | } } }', "colour", "city price"],
  ['{ "query": { "match": { "city": { "analyzer": "|" } } } }', "folded english", "custom"],
  ['GET /${where}/_search\n{ "query": { "term": { | } } }', "level", "colour"],
  ['GET /store/_count\n{ "query": { "term": { | } } }', "colour", "level"],
  ['PUT /new\n{ "mappings": { "properties": { "a": { "type": "|" } } } }', "text nested", "match"],
  ['PUT /new\n{ "mappings": { "properties": { "a": { |, "type": "text" } } } }', "analyzer", "ignore_above"],
  ['PUT /new\n{ "settings": { "analysis": { "filter": { "mine": {} }, "analyzer": { "a": { "filter": ["|"] } } } } }', "mine stop", "folded"],
  ['PUT /shop/_doc/1\n{ "|" }', "city maker", "city.raw maker.name"],
  ['POST /shop/_bulk\n{ "delete": { "_id": 1 } }\n{ "|" }', "index delete", "city"],
  ['POST /shop/_bulk\n{ "index": { "_index": "logs" } }\n{ "|" }', "level", "city index"],
  ['POST /shop/_bulk\n{ "index": {\n{ "a": 1 }\n{ "update": {} }\n{ "doc": { | } }', "city", "doc"],
  ['GET /_msearch\n{ "index": "logs" }\n{ "query": { "exists": { "field": "|" } } }', "level", "city"],
  ['GET /shop/_rank_eval\n{ "requests": [{ "request": { "query": { | } } }] }', "match", "id"],
])("%s offers %s, and not %s", async (marked, offered, absent) => {
  const found = await labels(marked);
  expect(found).toEqual(expect.arrayContaining(offered.split(" ")));
  expect(found.filter((label) => absent.split(" ").includes(label))).toEqual([]);
});

// prettier-ignore
test.each([
  ['{ "query": { "term": { "colour": "|" } } }', ["red", "Rose (pale)", "blue"]],
  ['{ "query": { "term": { "colour": { "value": "R|" } } } }', ["red", "Rose (pale)"]],
  ['{ "query": { "term": { "colour": "rose (|" } } }', ["Rose (pale)"]],
  ['{ "query": { "terms": { "colour": ["red", "|"] } } }', ["Rose (pale)", "blue"]],
  ['{ "query": { "term": { "sale": | } } }', ["true", "false"]],
  ['{ "query": { "match": { "city": "|" } } }', []],
  ['{ "query": { "nested": { "path": "|" } } }', ["reviews"]],
  ['{ "query": { "nested": { "query": { "term": { | } }, "path": "reviews" } } }', ["reviews.by"]],
  ['{ "query": { "term": { "reviews.by": "|" } } }', ["Ann"]],
  ['{ "aggs": { "a": { "date_histogram": { "field": "|" } } } }', ["added"]],
  ['{ "aggs": { "a": { "nested": { "path": "reviews" }, "aggs": { "b": { "terms": { "field": "|" } } } } } }', ["reviews.by"]],
  ['PUT /shop/_doc/1\n{ "maker": { | } }', ["name"]],
  ['GET /missing/_search\n{ "query": { "term": { | } } }', []],
  ['{ // "qu|\n}', []],
])("%s offers exactly %j", async (marked, offered) => {
  expect(await labels(marked)).toEqual(offered);
});

test("text comes first for match, and last but for nested fields for term", async () => {
  expect((await labels('{ "query": { "match": { | } } }'))[0]).toBe("city");
  expect((await labels('{ "query": { "term": { | } } }')).slice(-2)).toEqual([
    "city",
    "reviews.by",
  ]);
});

test.each(["GET /shop/_search|", "{ | }", '{ "size": 1 }|', '{ "explain": true| }', '{ "size"| }'])(
  "%s offers nothing unasked",
  async (marked) => expect(await labels(marked, false)).toEqual([]),
);

test.each([
  ["nothing", []],
  ["definitions", ["GET /shop/_mapping"]],
  ["documents", ["GET /shop/_mapping", "POST /shop/_search"]],
] as const)("with a reach of %s, it sends %j", async (reach, expected) => {
  const sent: string[] = [];
  const request = (method, path, body) => {
    sent.push(`${method} ${path}`);
    return shop.engine.request(method, path, body);
  };
  const facts = indexFacts({ request }, reach);
  await labels('{ "query": { "term": { "colour": "|" } } }', true, { ...knowledge, facts });
  expect(sent).toEqual(expected);
});

// prettier-ignore
test.each([
  ["g|", "GET", "GET /|"],
  ["GET /sh|o/_search", "shop", "GET /shop|/_search"],
  ["GET /shop/_d|", "_doc", "GET /shop/_doc/|"],
  ['{ "qu|" }', "query", '{ "query": { | } }'],
  ["{ qu| }", "query", '{ "query": { | } }'],
  ['{ "qu| }', "query", '{ "query": { | } }'],
  ['{ "si|z": 3 }', "size", '{ "size"|: 3 }'],
  ['{ "from": 1\n "si|"\n "query": {} }', "size", '{ "from": 1,\n "size": |,\n "query": {} }'],
  ['{ "query": |}', "match_all", '{ "query": { "match_all": {}| }}'],
  ['{ "query": { "bool": { | } } }', "must", '{ "query": { "bool": { "must": [{ | }] } } }'],
  ['{ "query": { "term": { "|" } } }', "colour", '{ "query": { "term": { "colour": "|" } } }'],
  ['{ "query": { "term": { "|" } } }', "price", '{ "query": { "term": { "price": | } } }'],
  ['{ "query": { "term": { "colour": "r|" } } }', "red", '{ "query": { "term": { "colour": "red"| } } }'],
])("%s with %s becomes %s", async (marked, label, expected) => {
  const [source, position] = atCursor(marked);
  const { from, suggestions } = (await complete(knowledge, source, position, true))!;
  const taken = accept(source, from, position, suggestions.find((each) => each.label === label)!);
  expect([applyEdits(source, taken.edits), taken.cursor]).toEqual(atCursor(expected));
});

// prettier-ignore
test.each([
  ["GET /shop/_sea|rch", { title: "/_search", detail: "API" }],
  ['{ "query": { |"bool": {} } }', { title: "bool", lesson: "/learn/bool", reference: "/reference/query/bool" }],
  ['{ "query": { "bool": { "sho|uld": [] } } }', { detail: "query list", lesson: "/learn/bool" }],
  ['{ "aggs": { "a": { "ter|ms": {} } } }', { detail: "aggregation", lesson: "/learn/aggregations" }],
  ['{ "query": { "term": { "ci|ty": "a" } } }', { title: "city", detail: "field · text" }],
  ['{ "si|ze": 3 }', { detail: "search option · default 10" }],
  ['POST /_analyze\n{ "analyzer": "eng|lish" }', { lesson: "/learn/analyzers" }],
])("help at %s is %j", async (marked, expected) => {
  expect(await helpAt(knowledge, ...atCursor(marked))).toMatchObject(expected);
});

test("any half-typed text is completed within its bounds", async () => {
  const pieces = '{ } [ ] : , " "query" "bool" "must" "term" "colour" "__proto__" \n // GET'.split(
    " ",
  );
  const half = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(""));
  const property = fc.asyncProperty(half, half, async (before, after) => {
    const [source, position] = atCursor(`{ "query": ${before}|${after}`);
    await helpAt(knowledge, source, position);
    const found = await complete(knowledge, source, position, true);
    if (!found) return;
    const { edits, cursor } = accept(source, found.from, position, found.suggestions[0]);
    expect(edits.every(({ start, end }) => start <= end && end <= source.length)).toBe(true);
    expect(applyEdits(source, edits).slice(0, cursor)).toContain(found.suggestions[0].label);
  });
  await fc.assert(property, { seed: 9, numRuns: 300 });
});
