import { expect, test } from "vitest";
import { adviceFor } from "@/lib/assist/advice";
import { applyEdits, parseConsole } from "@/lib/console";
import { shop } from "./support";

const search = (query: string) => `GET /shop/_search\n{ "query": ${query} }`;
const adviceOn = (source: string) =>
  adviceFor(source, parseConsole(source).requests, () => shop.engine);

async function fixed(source: string, label: string) {
  const fixes = (await adviceOn(source)).flatMap((piece) => piece.fixes);
  return applyEdits(source, fixes.find((fix) => fix.label === label)!.edits);
}

async function hits(source: string) {
  const [{ path, body }] = parseConsole(source).requests;
  return (await shop.ok("POST", path, body)).hits.hits.map((hit) => hit._id).sort();
}

const RANGE = '{ "range": { "price": { "gt": 9 } } }';
const MATCH = '{ "match": { "city": "york" } }';
const RED = '{ "term": { "colour": "red" } }';

// prettier-ignore
test.each([
  ['{ "term": { "city": "New York" } }', "Search city.raw", '{ "term": { "city.raw": "New York" } }', "1"],
  ['{ "term": { "city": { "value": "Hull" /* ! */ } } }', "Change to match", '{ "match": { "city": { "query": "Hull" /* ! */ } } }', "4"],
  ['{ "terms": { "city": ["Hull"] } }', "Search city.raw", '{ "terms": { "city.raw": ["Hull"] } }', "4"],
  ['{ "wildcard": { "colour": "*bl*" } }', "Match only from the start", '{ "wildcard": { "colour": "bl*" } }', "4"],
  ['{ "regexp": { "colour": { "value": ".*b.*" } } }', "Match only from the start", '{ "regexp": { "colour": { "value": "b.*" } } }', "4"],
  [`{ "bool": { "should": ${MATCH}, "filter": ${RANGE} } }`, "Require one should clause", `{ "bool": { "should": ${MATCH}, "minimum_should_match": 1, "filter": ${RANGE} } }`, "2"],
  [`{ "bool": { "must": [${RED}] } }`, "Move to filter", `{ "bool": { "filter": [${RED}] } }`, "1 2"],
  [`{ "bool": { "must": [${MATCH}, ${RANGE}] } }`, "Move to filter", `{ "bool": { "filter": [${RANGE}], "must": [${MATCH}] } }`, "2"],
  [`{ "bool": { "must": ${RANGE}, "filter": ${RED} } }`, "Move to filter", `{ "bool": { "filter": [${RED}, ${RANGE}] } }`, "2"],
  [`{ "bool": { "filter": [], "must": [${RANGE}, ${MATCH}] } }`, "Move to filter", `{ "bool": { "filter": [${RANGE}], "must": [${MATCH}] } }`, "2"],
  [`{ "bool": { "filter": [${RED}], "must": [ // dear\n${RANGE}] } }`, "Move to filter", `{ "bool": { "filter": [${RED}, ${RANGE}], "must": [ // dear\n] } }`, "2"],
])("%s, after “%s”, is %s and finds %s", async (query, label, expected, ids) => {
  const source = await fixed(search(query), label);
  expect(source).toBe(search(expected));
  expect(await hits(source)).toEqual(ids.split(" "));
});

// prettier-ignore
test.each([
  [RED, ""],
  ['{ "term": { "unmapped": "A" } }', ""],
  ['{ "term": { "city": ', ""],
  ['{ "wildcard": { "colour": "r*d" } }', ""],
  ['{ "wildcard": { "colour": "*" } }', ""],
  ['{ "query_string": { "query": "a city:*ork" } }', '"query"'],
  ['{ "query_string": { "query": "*:york \\"a *b\\"" } }', ""],
  [`{ "bool": { "should": ${RED} } }`, ""],
  [`{ "bool": { "should": ${RED}, "must": ${MATCH}, "filter": ${RANGE} } }`, ""],
  [`{ "bool": { "should": ${RED}, "filter": ${RANGE}, "minimum_should_match": 0 } }`, ""],
  [`{ "constant_score": { "filter": { "bool": { "should": ${RED}, "must": ${RANGE} } } } }`, '"should"'],
  ['{ "bool": { "must": { "exists": { "field": "price", "boost": 2 } } } }', ""],
  [`{ "function_score": { "query": { "bool": { "must": ${RANGE} } }, "weight": 2 } }`, ""],
  [`{ "bool": { "must": ${RANGE} } }, "min_score": 1`, ""],
  [`{ "bool": { "must": [${RANGE}, { "term": { "city": "york" } }] } }`, '"range" "term"'],
])("in %s, the advice is about: %s", async (query, expected) => {
  const source = `GET /\n\n${search(query)}`;
  const about = (await adviceOn(source)).map(({ start, end }) => source.slice(start, end));
  expect(about.join(" ")).toBe(expected);
});

test("advice on a term says what the analyzer makes of it", async () => {
  const [{ message }] = await adviceOn(search('{ "term": { "city": "New York" } }'));
  expect(message).toContain("“New York” would be indexed as `new`, `york`.");
});

test("a moved clause takes its own line, and comments stay", async () => {
  const bool = (must: string, filter: string) =>
    search(`{ "bool": {\n  "must": [\n    ${must}\n  ],\n  "filter": [\n    ${filter}\n  ]\n} }`);
  const before = bool(`${RANGE},\n    # the words\n    ${MATCH}`, RED);
  const after = bool(`# the words\n    ${MATCH}`, `${RED},\n    ${RANGE}`);
  expect(await fixed(before, "Move to filter")).toBe(after);
});
