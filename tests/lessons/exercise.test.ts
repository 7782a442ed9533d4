import { beforeAll, expect, test } from "vitest";
import { createEngine } from "@/engine";
import { checkExercise } from "@/notebook/exercise/check";
import { EMPTY_NOTEBOOK } from "@/notebook/file";
import { runNotebook } from "@/notebook/run/headless";

let target;
beforeAll(async () => {
  target = await createEngine();
  await runNotebook({ ...EMPTY_NOTEBOOK, datasets: ["shop"] }, { target });
});

const search = (body) => `GET /products/_search\n${JSON.stringify(body)}`;

async function judge(source, solution, rules = {}) {
  const notebook = { ...EMPTY_NOTEBOOK, blocks: [{ kind: "cell", source }] };
  const [run] = await runNotebook(notebook, { target });
  const { isSolved, message } = await checkExercise({ solution, ...rules }, run, target);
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
