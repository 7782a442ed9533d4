import { expect, test } from "vitest";
import { parseConsole } from "@/lib/console";
import { applyFix, askWhyNot } from "@/lib/insight/why-not";
import { scratchEngine } from "../engine/support";

const { engine, load } = await scratchEngine();
const aliases = { few: { filter: { term: { rank: 9 } } } };
await load("places", { aliases }, [{ city: "New York", rank: 1 }]);

async function fixed(source, values = {}) {
  const variables = new Map<string, string>(Object.entries(values));
  const request = parseConsole(source, variables).requests.at(-1);
  const { causes } = await askWhyNot(engine, request, { _id: "1" });
  return applyFix(source, request, causes[0].fixes[0], variables);
}

test("a fix keeps comments, triple quotes, variables and other requests", async () => {
  const source = `GET /\n\n# mine\nGET places/_search
{ // why
  "size": \${size},
  "query": { "term": { /* here */ "city": """New York""" } }
}`;
  expect(await fixed(source, { size: "3" })).toBe(source.replace('"city"', '"city.keyword"'));
});

test("a removed clause leaves its neighbours' comments", async () => {
  const around = (...lines) =>
    `GET /places/_search\n{ "query": { "bool": { "must": [\n${lines.join("\n")}\n] } } }`;
  const [kept, removed] = ['  { "match_all": {} }', '  { "term": { "rank": 2 } }'];
  expect(await fixed(around(`${kept},`, removed))).toBe(around(kept));
  expect(await fixed(around(`${removed},`, kept))).toBe(around(kept));
  expect(await fixed(around(`${kept}, # all`, removed))).toBe(around(`${kept} # all`, "  "));
});

test("a fix inside a variable writes the variable out", async () => {
  const source = 'GET /places/_search\n{ "query": ${q} }';
  expect(await fixed(source, { q: '{"term":{"city":"New York"}}' })).toBe(
    'GET /places/_search\n{ "query": {"term":{"city.keyword":"New York"}} }',
  );
});

test("a fix can change the path", async () => {
  expect(await fixed("GET few/_search?pretty")).toBe("GET /places/_search?pretty");
  expect(await fixed("GET /places/_search?from=5&pretty")).toBe(
    "GET /places/_search?pretty&from=0",
  );
});
