import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { DATASETS, loadDataset } from "@/lib/notebook/datasets";

// Links in the wild name these datasets. Add a line for a new one, and never change an old one.
const RELEASED = {
  books: "210d5ef925241484",
  recipes: "72f4f3f527d414d7",
  shop: "ae9ef34e90299aa7",
  logs: "4df22096293af66c",
  "help-centre": "92e5cefc2cd26492",
  traffic: "334ffe5d6eea9cce",
  places: "22aff7a964c222c0",
  zones: "9a7610c51fdd3a9a",
  forum: "a2ffb3aba641dd96",
  threads: "3ca36b0c77f9492c",
  drinks: "3b91b940a798a3ce",
  "help-vectors": "c14ac62678781386",
};

test("released datasets send exactly what they always have", async () => {
  const hashes = {};
  for (const { name } of DATASETS) {
    const requests = JSON.stringify(await loadDataset(name));
    hashes[name] = createHash("sha256").update(requests).digest("hex").slice(0, 16);
  }
  expect(hashes).toEqual(RELEASED);
});

test.each(["opensearch-3", "opensearch-2"])("so do those with vectors, in %s", async (dialect) => {
  const requests = await Promise.all(
    ["drinks", "help-vectors"].map((name) => loadDataset(name, dialect)),
  );
  expect(createHash("sha256").update(JSON.stringify(requests)).digest("hex")).toMatch(
    /^6ad75bcd35595931/,
  );
});

test.each(DATASETS)("$name creates the indices that it lists", async ({ name, indices }) => {
  const created = (await loadDataset(name)).filter(({ method }) => method === "PUT");
  expect(created.map(({ path }) => path.slice(1))).toEqual(indices);
});

test("an unknown dataset is refused, with the names that exist", async () => {
  await expect(loadDataset("constructor")).rejects.toThrow(/"constructor".*books, recipes/);
});
