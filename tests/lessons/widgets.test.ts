import fc from "fast-check";
import { expect, test } from "vitest";
import { createEngine } from "@/engine";
import { loadDataset } from "@/lib/notebook/datasets";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { fromBase64, fromIds } from "@/lib/course/lessons/bitmap-text";
import { FACETS, readShelf, shelfRequest } from "@/lib/course/lessons/facets";
import { runNotebook } from "@/lib/notebook/run/headless";

test("ids become the bytes that other Roaring libraries write", () => {
  expect(fromIds("[114, 104,107 107]").base64).toBe("OjAAAAEAAAAAAAIAEAAAAGgAawByAA==");
  expect(fromBase64("OzABAAMAAP7/AQCghgEAAQD+/wEAAACghg==").ids).toBe("1-100000");
  expect(fromIds("1-100000").base64).toBe("OzABAAMAAP7/AQCghgEAAQD+/wEAAACghg==");
});

test.each([
  ["1-100000", ["runs", "runs"]],
  ["1-99999/2", ["bitset", "bitset"]],
  ["1-3", ["array"]],
  [
    "5, 70000-70010, 140000-150000/2, 200000-200009, 300000",
    ["array", "runs", "bitset", "runs", "array"],
  ],
])("each block of %s takes its smallest form, and a search reads it", async (text, kinds) => {
  const { containers, base64, ids } = fromIds(text);
  expect(containers.map(({ kind }) => kind)).toEqual(kinds);
  const values = [1, 2, 5, 70010, 70011, 140001, 140002, 200009, 300000];
  const engine = await createEngine();
  await engine.request("PUT", "/n", '{"mappings":{"properties":{"n":{"type":"integer"}}}}');
  await engine.request(
    "POST",
    "/n/_bulk",
    values.map((n) => `{"index":{}}\n{"n":${n}}\n`).join(""),
  );
  const query = { terms: { n: [base64], value_type: "bitmap" } };
  const { body } = await engine.request("POST", "/n/_count", JSON.stringify({ query }));
  const isListed = (n) => fromIds(`${ids} ${n}`).ids === ids;
  expect(JSON.parse(body).count).toBe(values.filter(isListed).length);
});

test("ids survive the trip to base64 and back", () => {
  const id = fc.oneof(fc.nat(20), fc.nat(2 ** 31 - 1));
  fc.assert(
    fc.property(fc.uniqueArray(id, { maxLength: 30 }), (ids) => {
      const { base64 } = fromIds(ids.join(" "));
      expect(fromIds(fromBase64(base64).ids)).toMatchObject({ base64, count: ids.length });
    }),
    { seed: 1 },
  );
});

test.each([
  [fromIds, "1, two", /“two” is not a whole number/],
  [fromIds, "-4", /not a whole number/],
  [fromIds, "9-3", /backwards/],
  [fromIds, "2147483648", /integer field/],
  [fromIds, "0-2000000000", /at most/],
  [fromBase64, "???", /not base64/],
  [fromBase64, "OjAAAAEAAAAAAAIAEAAAAGgA", /not a Roaring bitmap/],
])("the converter names what is wrong with input %#", (convert, text, message) => {
  expect(convert(text).error).toMatch(message);
});

test("each of the shop's facets obeys every choice but its own", async () => {
  const target = await createEngine();
  await runNotebook({ ...EMPTY_NOTEBOOK, datasets: ["shop"] }, { target });
  const lines = (await loadDataset("shop"))[1].body.trim().split("\n");
  const products = lines.map((line) => JSON.parse(line)).filter(({ name }) => name);
  const some = (facet) => fc.subarray([...new Set(products.map((product) => product[facet]))]);
  const anyChoices = fc.record(Object.fromEntries(FACETS.map((facet) => [facet, some(facet)])));

  await fc.assert(
    fc.asyncProperty(
      anyChoices,
      fc.constantFrom("post_filter", "query"),
      async (choices, placement) => {
        const { method, path, body } = shelfRequest(choices, placement);
        const shelf = readShelf((await target.request(method, path, body)).body);
        const passing = (facets) =>
          products.filter((product) =>
            facets.every(
              (facet) => !choices[facet].length || choices[facet].includes(product[facet]),
            ),
          );
        expect(shelf.total).toBe(passing(FACETS).length);
        for (const facet of FACETS) {
          const counts = new Map();
          const obeyed = FACETS.filter((other) => placement === "query" || other !== facet);
          for (const { [facet]: value } of passing(obeyed))
            counts.set(value, (counts.get(value) ?? 0) + 1);
          expect(shelf.counts.get(facet)).toEqual(counts);
        }
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
