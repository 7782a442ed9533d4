import { expect, test } from "vitest";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { verdictOn } from "./support";

const SHOP = { ...EMPTY_NOTEBOOK, datasets: ["shop"], blocks: [{ kind: "cell", source: "" }] };

const search = (body) => `GET /products/_search\n${JSON.stringify(body)}`;

async function judge(source, solution, rules = {}) {
  const exercise = { index: 0, solution, unseen: [], ...rules };
  const { isSolved, message } = await verdictOn(SHOP, exercise, source);
  return isSolved || message;
}

const hats = { query: { term: { kind: "hat" } } };
const hatsBySku = { query: { prefix: { sku: "HT" } } };
const brands = { terms: { field: "brand" } };

test.each([
  ["another query with the same hits", hatsBySku, {}, true],
  ["another order, where it is free", { ...hats, sort: "price" }, {}, true],
  ["another order", { ...hats, sort: "price" }, { isOrdered: true }, /wrong order/],
  ["other scores", hatsBySku, { isScored: true }, /“Wool Hat”.*scores too low/],
  ["a stray hit", {}, {}, /“Flannel Shirt” \(id 101\) should not/],
  ["too few hits", { ...hats, size: 1 }, {}, /3 hits are missing/],
  [
    "a wider query cut short",
    { query: { bool: { should: [hats.query, { match_all: {} }] } }, size: 4 },
    {},
    /matches 24 documents, not 4/,
  ],
  ["a refused request", { query: { trem: {} } }, {}, /refused/],
])("hits: %s", async (_, body, rules, verdict) => {
  const found = await judge(search(body), search(hats), rules);
  expect(found).toEqual(verdict === true ? true : expect.stringMatching(verdict));
});

test("an aggregation may have any name and any route to its numbers", async () => {
  const solution = search({ size: 0, ...hats, aggs: { brands } });
  expect(await judge(search({ ...hats, aggs: { mine: brands } }), solution)).toBe(true);
  const filtered = { aggs: { hats: { filter: hats.query, aggs: { brands } } } };
  expect(await judge(search(filtered), solution)).toBe(true);
  expect(await judge(search({ aggs: { brands } }), solution)).toMatch(/numbers/);
  expect(await judge(search(hats), solution)).toMatch(/should have an aggregation/);
});

test("finding nothing never solves an exercise whose data has been edited away", async () => {
  const nothing = search({ query: { term: { kind: "sock" } } });
  expect(await judge(nothing, nothing)).toMatch(/Reset them/);
});

test("an answer of another kind is not mistaken for the right one", async () => {
  expect(await judge("GET /products/_count", search(hats))).toMatch(/from a search/);
  expect(await judge("", search(hats))).toMatch(/no request/);
});

test("aggregations and their buckets may come in any order, unless one is asked for", async () => {
  const [low, high] = [{ min: { field: "price" } }, { max: { field: "price" } }];
  const kinds = { terms: { field: "kind" } };
  const solution = search({ size: 0, aggs: { kinds, brands: { ...brands, aggs: { low, high } } } });
  const byKey = { terms: { field: "brand", order: { _key: "desc" } } };
  const turned = search({ aggs: { b: { ...byKey, aggs: { z: high, a: low } }, k: kinds } });
  expect(await judge(turned, solution)).toBe(true);
  expect(await judge(turned, solution, { isOrdered: true })).toMatch(/numbers/);
  const noHigh = search({ aggs: { b: { ...byKey, aggs: { low } }, k: kinds } });
  expect(await judge(noHigh, solution)).toMatch(/numbers/);
});

test("a fault on an unseen set quotes the document", async () => {
  const unseen = [{ source: 'PUT /products/_doc/1\n{ "kind": "hat", "sku": "CP-1" }' }];
  expect(await judge(search(hatsBySku), search(hats), { unseen })).toBe(
    'That works here, but not on other documents, which you have not seen. {"kind":"hat","sku":"CP-1"} is missing.',
  );
});

test("changing the documents to fit the query solves nothing", async () => {
  const cull =
    'POST /products/_delete_by_query\n{"query":{"bool":{"must_not":{"term":{"kind":"hat"}}}}}';
  expect(await judge(`${cull}\n${search({})}`, search(hats))).toMatch(/without changing/);
});
