import { cellAt, editorOf, expect, expectAccessible, expectHits } from "./support";
import { expectNoSidewaysScroll, openCells, run, setSource, test } from "./support";

const tab = (cell, name) => cell.getByRole("tab", { name, exact: true });
const button = (within, name) => within.getByRole("button", { name, exact: true });

test("an old query shows its rewrite, and keeps its hits once that is applied", async ({
  page,
}) => {
  await page.goto("/learn/old-queries");
  const cell = cellAt(page, 0);
  await expect(cell.locator("[data-old-syntax]")).toContainText("filtered became bool");
  await expect(cell.locator("del").first()).toContainText('"filtered"');
  await expect(cell.locator("ins").first()).toContainText('"bool"');
  await expectAccessible(page, '[data-cell="0"]');
  await expectNoSidewaysScroll(page);

  await button(cell, "Apply the rewrite").press("Enter");
  await expect(editorOf(cell)).toContainText('"must"');
  await expect(cell.locator("[data-old-syntax]")).toHaveCount(0);
  await expectHits(cell, ["1"]);
});

test("the stepper moves both cursors, and follows its controls", async ({ page }) => {
  await page.goto("/learn/strategies-and-caching");
  const figure = page.locator("[data-widget=stepper]");
  const track = (name) => figure.getByRole("img", { name });
  await figure.scrollIntoViewIfNeeded();
  await button(figure, "Step").click();
  await button(figure, "Step").click();
  await expect(track("Query")).toHaveAttribute("data-cursor", "0");
  await expect(track("Filter")).toHaveAttribute("data-cursor", "6");
  await button(figure, "Play").click();
  await expect(track("Query")).toHaveAttribute("data-cursor", "7");
  await button(figure, "To the end").click();
  await expect(track("Hits so far")).toHaveAccessibleName("Hits so far: 17, 18");
  await expect(track("Bitmap AND")).toHaveAccessibleName("Bitmap AND: 17, 18");
  await expectAccessible(page, "[data-widget=stepper]");
  await expectNoSidewaysScroll(page);

  await figure.getByLabel("Threshold").selectOption("5");
  await expect(figure.getByText("falls back", { exact: true })).toHaveCount(1);
  await figure.getByLabel("How many the filter matches").press("End");
  await expect(figure.getByText("falls back", { exact: true })).toHaveCount(0);
});

test("a plan follows a filter into the cache, and leads to a clause's text", async ({ page }) => {
  await page.goto("/learn/strategies-and-caching");
  const cell = cellAt(page, 2);
  const range = cell.locator("[data-clause=range]");
  await tab(cell, "Plan").click();
  await expect(range).toContainText("0 of 2 uses");
  for (const state of ["1 of 2 uses", "stored in cache", "cache hit"]) {
    await run(cell);
    await expect(range).toContainText(state);
  }
  await expectAccessible(page, '[data-cell="2"]');

  await expect(editorOf(cell)).toBeVisible();
  await range.getByRole("button").press("Enter");
  await expect
    .poll(() => page.evaluate(() => String(getSelection())))
    .toBe('{ "range": { "sold": { "gte": 300 } } }');
});

test("a fallback chain says which search answered", async ({ page }) => {
  await page.goto("/learn/fallback");
  const cell = cellAt(page, 2);
  const searches = cell.getByRole("list", { name: "The searches, in turn" }).getByRole("listitem");
  await expect(searches).toHaveText([/no hits/, /answered/, /not run/]);
  await expectHits(cell, ["3", "4"]);

  await cell.scrollIntoViewIfNeeded();
  const search = (title) => `{}\n{"query":{"match":{"title":"${title}"}}}\n`;
  await setSource(cell, `GET /jobs/_scorebook/fallback\n${search("baker")}${search("nurse")}`);
  await run(cell);
  await expect(searches).toHaveText([/answered/, /not run/]);
  await expectHits(cell, ["1"]);

  await setSource(cell, `GET /jobs/_scorebook/fallback\n${search("pilot")}{}\n{"szie":1}`);
  await run(cell, "error");
  await expect(searches).toHaveText([/no hits/, /failed/]);
});

test("the index browser shows terms, documents, the mapping and analysis", async ({ page }) => {
  await openCells(page, ['PUT /books/_doc/new\n{ "title": "Seaweed" }'], ["books"]);
  const cell = cellAt(page, 0);
  await run(cell);
  await tab(cell, "Index").click();
  const browser = cell.locator("[data-index-browser]");
  await browser.getByLabel("Field").selectOption("title");
  await button(browser, "Next terms").click();
  await expect(browser).toContainText("11–20");
  await browser.getByLabel("Terms that start with").fill("sea");
  await expect(browser.getByRole("rowheader")).toHaveText(["sea", "seaweed"]);
  await expectAccessible(page, "[data-index-browser]");
  await expectNoSidewaysScroll(page);

  await button(browser, "Documents").click();
  await button(browser, "Next documents").click();
  await expect(browser).toContainText("11–17 of 17");
  await button(browser, "Mapping").click();
  await expect(browser.getByRole("row", { name: "loans integer" })).toBeVisible();
  await button(browser, "Analyzer").click();
  await browser.getByLabel("Text", { exact: true }).fill("Sea");
  await expect(browser.locator("[data-token]").first()).toHaveText("Sea");
  await expect(browser.locator("[data-token]").last()).toHaveText("sea");
});
