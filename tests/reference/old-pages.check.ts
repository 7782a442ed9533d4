// Pages of the 6.x manual, mapping types and all, find what their text says that they find.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openPage } from "@/lib/notebook/pages";
import { runNotebook } from "@/lib/notebook/run/headless";

const FOLDER = new URL("../../../shared/data/pages/", import.meta.url);

test.each([
  // Its first two searches come before any document, and one later search misses on purpose.
  ["term-query.asciidoc", [[], [], ["1"], [], ["1"], ["1"]]],
  ["terms-set-query.asciidoc", [["2"], ["2"]]],
  ["post-filter.asciidoc", [["1"], ["1"], ["1"]]],
])("%s runs unchanged", async (name, hits) => {
  const runs = await runNotebook(openPage(readFileSync(new URL(name, FOLDER), "utf8"), name));
  const answers = runs.flatMap(({ exchanges }) => exchanges.map(({ answer }) => answer));
  expect(answers.filter(({ status }) => status >= 300)).toEqual([]);
  expect(answers.some(({ headers }) => headers.warning?.includes("Old syntax"))).toBe(true);
  const searches = answers.flatMap(({ body }) => JSON.parse(body).hits ?? []);
  expect(searches.map((found) => found.hits.map(({ _id }) => _id))).toEqual(hits);
});
