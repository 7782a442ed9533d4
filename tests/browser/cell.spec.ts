import { readFileSync } from "node:fs";
import {
  cellAt,
  editorOf,
  expect,
  expectAccessible,
  expectHits,
  expectNoSidewaysScroll,
  openCells,
  run,
  setSource,
  test,
} from "./support";

const write = (second = "Grey heron") => `POST /birds/_bulk?refresh
{ "index": { "_id": "1" } }
{ "name": "Little grey owl", "ring": 9007199254740993, "grams": 180, "home": "wood" }
{ "index": { "_id": "2" } }
{ "name": "${second}", "grams": 1500, "home": "marsh" }
{ "index": { "_id": "3" } }
{ "name": "Barn owl", "grams": 330, "home": "wood" }`;
const search = (words) => `GET /birds/_search\n{ "query": { "match": { "name": "${words}" } } }`;

/** Minutes of work, in many small documents' scripts, none of which passes a limit by itself. */
const documents = Array.from({ length: 1000 }, () => '{"index":{}}\n{"n":1}').join("\n");
const loop = "double x = 0; for (int i = 0; i < 900000; i++) { x += doc['n'].value } return x";
const endless = `GET /many/_search
{ "sort": { "_script": { "type": "number", "script": "${loop}" } } }`;

test("a search follows the typing, and the answers below follow a write", async ({ page }) => {
  await openCells(page, [write(), search("grey")]);
  const [first, second] = [cellAt(page, 0), cellAt(page, 1)];
  // A first run also loads code, and may not count as quick.
  await run(second);
  await run(second);
  await expectHits(second, ["2", "1"]);
  await expect(second.locator("mark")).toHaveText(["Grey", "grey"]);

  await setSource(second, search("owl"));
  await expectHits(second, ["3", "1"]);
  await expect(second.locator('[data-hit="3"]')).toContainText("new");
  await expect(second.locator("[data-gone]")).toContainText("Grey heron");

  await setSource(first, write("Owl"));
  await expectHits(second, ["2", "3", "1"]);
  await run(first);
  await run(first);
  await expect(first).toContainText("3 documents created");

  await second.getByRole("tab", { name: "JSON" }).click();
  await expect(second.getByRole("tabpanel")).toContainText('"ring": 9007199254740993');
  await second.getByRole("button", { name: "Reset" }).click();
  await expect(editorOf(second)).toContainText('"grey"');
});

test("with Live off an edit waits for the keys that run it", async ({ page }) => {
  const stored = JSON.parse(readFileSync("tests/fixtures/v1/live-preference.json", "utf8"));
  await page.addInitScript((items) => Object.assign(localStorage, items), stored);
  await openCells(page, [write(), search("grey")]);
  const cell = cellAt(page, 1);
  await expect(cell.getByRole("checkbox")).not.toBeChecked();
  await run(cell);
  await setSource(cell, 'get birds/_search\n{"query":{"match":{"name":"barn"}}} # note');
  await expect(cell).toContainText("out of date");
  await expect(cell).toHaveAttribute("data-state", "stale");

  await page.keyboard.press("ControlOrMeta+i");
  await expect(editorOf(cell).locator(".cm-line")).toHaveText([
    "GET birds/_search",
    "{",
    '  "query": { "match": { "name": "barn" } }',
    "} # note",
  ]);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expectHits(cell, ["3"]);

  await page.keyboard.press("ControlOrMeta+/");
  await expect(cell).toContainText("Previous or next request");
  await page.keyboard.press("ControlOrMeta+ArrowUp");
  await editorOf(cell).evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "curl -XDELETE localhost:9200/birds/_doc/3");
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(editorOf(cell)).toContainText(/^DELETE \/birds\/_doc\/3/);
  await page.keyboard.press("Tab");
  await expect(cell.getByRole("tab", { name: "Answer" })).toBeFocused();
});

test("a mistake is marked, explained and mended", async ({ page }) => {
  await openCells(page, [write(), 'GET /birds/_search\n{ /* why */ "query": { "trem": {} } }']);
  const cell = cellAt(page, 1);
  await run(cell, "error");
  await expect(cell.locator(".cm-lintRange-error")).toHaveText('"trem"');
  await expect(cell.getByRole("tabpanel")).toContainText(/did you mean term/i);
  await expectAccessible(page, "[data-cell]");

  await setSource(cell, "{ “query”:\u00a0{ “ids”: { “values”: [“2”] } } }");
  await cell.getByRole("button", { name: "Use straight quotes and plain spaces" }).click();
  await run(cell, "error");
  await cell.getByRole("button", { name: "Add GET /_search" }).click();
  await expectHits(cell, ["2"]);

  await setSource(cell, "GET /_snapshot");
  await run(cell, "error");
  await expect(cell).toContainText("Scorebook cannot answer this");
});

test("charts and tokens are accessible, and fit a phone", async ({ page }) => {
  const aggs = {
    homes: {
      terms: { field: "home.keyword" },
      aggs: { mean: { avg: { field: "grams" } }, first: { top_hits: { size: 1 } } },
    },
    sizes: { histogram: { field: "grams", interval: 500 } },
    spread: { extended_stats: { field: "grams" } },
  };
  const requests = `GET /birds/_search\n${JSON.stringify({ size: 0, aggs })}
GET /_analyze\n{ "text": "Barn-Owl!" }
GET /_mget\n{ "docs": [{ "_index": "birds", "_id": "9" }, { "_index": "bats", "_id": "1" }] }
GET /birds/_msearch\n{}\n{ "size": 1 }`;
  await openCells(page, [write(), requests]);
  const cell = cellAt(page, 1);
  await run(cell);
  await expect(cell.getByRole("row", { name: "wood 2 255" })).toBeVisible();
  await expect(cell.getByRole("img", { name: /from 0 to 1500; highest at 0: 2/ })).toBeVisible();
  await expect(cell.locator("[data-token]")).toHaveText(["barn", "owl"]);
  await expect(cell).toContainText(/no document 9 in birds.*no index bats.*Search 1 · 3 hits/);
  await expectAccessible(page, "[data-cell]");
  await expectNoSidewaysScroll(page);
});

test("Stop ends a long run, and the next one is answered", async ({ page }) => {
  await openCells(page, [`POST /many/_bulk\n${documents}`, "GET /many/_count", "GET /many/_count"]);
  const [counting, slow] = [cellAt(page, 1), cellAt(page, 2)];
  await run(counting);
  await setSource(slow, endless);
  await page.keyboard.press("ControlOrMeta+Enter");
  const [worker] = page.workers();
  const ended = worker.waitForEvent("close");
  await slow.getByRole("button", { name: "Stop" }).click();
  await expect(slow).toContainText("Stopped");
  await ended;
  await expect(editorOf(slow)).toContainText("_script");
  await run(counting);
  await expect(counting).toContainText("1,000 documents match");
});

test("a killed worker is replaced, and its data rebuilt", async ({ page }) => {
  await openCells(page, [write(), search("grey")]);
  const cell = cellAt(page, 1);
  await run(cell);
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), worker.evaluate("setTimeout(() => close())")]);
  await setSource(cell, search("barn"));
  await run(cell);
  await expectHits(cell, ["3"]);
  expect(page.workers()).toHaveLength(1);
});
