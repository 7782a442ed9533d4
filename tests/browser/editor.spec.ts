import {
  cellAt,
  editorOf,
  expect,
  expectAccessible,
  expectHits,
  expectNoSidewaysScroll,
  openCells,
  run,
  test,
} from "./support";

const TRIPS = `POST /trips/_bulk?refresh
{ "index": { "_id": "1" } }
{ "city": "New York", "nights": 7 }
{ "index": { "_id": "2" } }
{ "city": "York", "nights": 13 }`;

/** A list ignores keys for a moment after it opens, so that fast typing takes nothing by chance. */
async function take(page, label: string, written: string, key = "Enter") {
  const chosen = page.getByRole("option", { selected: true }).locator(".cm-completionLabel");
  await expect(chosen).toHaveText(label);
  await page.waitForTimeout(150);
  await page.keyboard.press(key);
  await expect(editorOf(cellAt(page, 0))).toContainText(written);
}

test("a search is written by completion, from what the same cell wrote", async ({ page }) => {
  await openCells(page, [TRIPS]);
  const cell = cellAt(page, 0);
  await editorOf(cell).press("ControlOrMeta+End");
  await page.keyboard.insertText("\n\nGET /");
  await page.keyboard.type("tr");
  await take(page, "trips", "GET /trips");
  await page.keyboard.type('/_search\n{"que');
  await take(page, "query", '"query": {');
  await page.keyboard.type("term");
  await take(page, "term", '"term": {', "Tab");
  await expect(page.getByRole("option", { name: /^city\.keyword/ })).toBeVisible();
  await expectAccessible(page, "[data-cell]");
  await page.keyboard.type("key");
  await take(page, "city.keyword", '"city.keyword": ""');
  await page.keyboard.type("new");
  await take(page, "New York", '{"query": { "term": { "city.keyword": "New York" } }}');
  await page.keyboard.press("ControlOrMeta+Enter");
  await expectHits(cell, ["1"]);
});

test("advice is followed by keyboard, and help links to the lesson", async ({ page }) => {
  const search = 'GET /trips/_search\n{ "query": { "term": { "city": "New York" } } } // mine';
  await openCells(page, [TRIPS, search]);
  const cell = cellAt(page, 1);
  await editorOf(cell).focus();
  const advice = cell.getByRole("status", { name: "Advice" });
  await expect(advice).toContainText("would be indexed as new, york");
  await page.keyboard.press("ControlOrMeta+/");
  await expect(cell.getByRole("link", { name: "Reference" })).toHaveAttribute(
    "href",
    "/reference/api/_search",
  );
  await expect(cell.getByText("Run the cell")).toBeVisible();
  await expectAccessible(page, "[data-cell]");
  await page.keyboard.press("Escape");

  await page.keyboard.press("Tab");
  await expect(advice.getByRole("button", { name: "Search city.keyword" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(editorOf(cell)).toContainText('"city.keyword": "New York" } } } // mine');
  await expect(advice).toBeHidden();
  await run(cell);
  await expectHits(cell, ["1"]);

  await editorOf(cell).getByText('"term"').hover();
  const link = cell.locator(".cm-tooltip").getByRole("link", { name: "Read the lesson" });
  await expect(link).toHaveAttribute("href", "/learn/term-and-match");
});

test("Ctrl+K searches the lessons, and fetches them only then", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(new URL(request.url()).pathname));
  await page.goto("/learn");
  const box = page.getByRole("combobox", { name: "Words to find" });
  await expect(async () => {
    expect(fetched).not.toContain("/lessons.json");
    await page.keyboard.press("ControlOrMeta+k");
    await expect(box).toBeFocused({ timeout: 3000 });
  }).toPass();
  await page.keyboard.type("typing mistakes");
  const best = page.getByRole("dialog").getByRole("option", { selected: true });
  await expect(best.locator("mark")).toContainText(["Typing", "mistakes"]);
  expect(fetched).toContain("/lessons.json");
  await expectAccessible(page, "dialog[open]");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/learn\/match-options#typing-mistakes$/);
  await expect(box).toBeHidden();
});

test("letters typed while the search is loading go to it, and not to the cell", async ({
  page,
}) => {
  await openCells(page, ["GET /_search"]);
  const editor = editorOf(cellAt(page, 0));
  await editor.focus();
  let release;
  const typed = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/**", (route) => typed.then(() => route.continue()));
  await page.keyboard.press("Control+k");
  await page.keyboard.type("pagix");
  await page.keyboard.press("Backspace");
  release();
  const box = page.getByRole("combobox", { name: "Words to find" });
  await expect(box).toBeFocused();
  await page.keyboard.type("nation");
  await expect(box).toHaveValue("pagination");
  await expect(page.getByRole("dialog").getByRole("option", { selected: true })).toContainText(
    /pagination/i,
  );
  await expect(editor).toHaveText("GET /_search");
});

test("completion and its help stay on a phone's screen", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await openCells(page, ["GET /_search"]);
  await editorOf(cellAt(page, 0)).press("ControlOrMeta+End");
  for (const text of ['\n{"que', 'ry": {"bool": {"must": {"ma']) {
    await page.keyboard.type(text);
    await expect(page.locator(".cm-completionInfo")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".cm-tooltip-autocomplete")).toBeInViewport({ ratio: 1 });
    await expectNoSidewaysScroll(page);
  }
});
