import type { Locator, Page } from "@playwright/test";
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

/** Reaches a control as a reader without a pointer does. */
async function tabTo(page: Page, control: Locator, key = "Tab") {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

async function activate(page: Page, control: Locator, key = "Tab") {
  await tabTo(page, control, key);
  await page.keyboard.press("Enter");
}

test("by keyboard alone: from an empty answer to its fix, two hits compared, a field completed", async ({
  page,
}) => {
  const search = 'GET /books/_search\n// by the water\n{ "query": { "term": { "title": "Sea" } } }';
  await openCells(page, [search], ["books"]);
  const cell = cellAt(page, 0);
  await tabTo(page, editorOf(cell));
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(cell).toContainText("No document matches");

  await activate(page, cell.getByRole("button", { name: "Why not?" }));
  await expect(cell.locator("[data-cause=analyzed_text]")).toContainText("is analyzed text");
  await expect(cell.locator("[data-why-not] dd")).toHaveText(["Sea", "seaglass"]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await activate(page, cell.getByRole("button", { name: "Use match 4 hits" }));
  await expectHits(cell, ["2", "1", "10", "3"]);
  await expect(editorOf(cell)).toContainText(
    '// by the water{ "query": { "match": { "title": "Sea"',
  );
  await expect(cell.getByRole("button", { name: "Why not?" })).toBeFocused();

  const hit = cell.locator('[data-hit="2"]');
  await activate(page, hit.getByRole("button", { name: "Why this score?" }), "Shift+Tab");
  await expect(hit).toContainText("It is in 4 of 16 documents");
  await expectAccessible(page);
  await tabTo(page, hit.getByRole("combobox", { name: "Compare with" }));
  await page.keyboard.press("ArrowDown");
  await expect(hit.locator("[data-comparison]")).toContainText(
    "has a shorter field, 2 terms against 3",
  );
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await tabTo(page, editorOf(cell), "Shift+Tab");
  await page.keyboard.press("ControlOrMeta+End");
  const pressOver = async (text, key) => {
    for (let left = text.length; left > 0; left--) await page.keyboard.press(key);
  };
  await pressOver('": "Sea" } } }', "ArrowLeft");
  await pressOver("title", "Backspace");
  await page.keyboard.type("summ");
  await expect(page.getByRole("option", { name: /^summary/ })).toBeVisible();
  // This also outlasts the moment in which a list that has just opened ignores Enter.
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expectHits(cell, ["4", "14", "1", "3"]);
});

test("any document can be asked about by its id, and _explain is drawn", async ({ page }) => {
  const query = '{ "query": { "match": { "title": "sea" } } }';
  await openCells(
    page,
    [`GET /books/_search?size=3\n${query}`, `GET /books/_explain/2\n${query}`],
    ["books"],
  );
  const [search, explain] = [cellAt(page, 0), cellAt(page, 1)];
  await run(search);
  await search.getByRole("button", { name: "Why not?" }).click();
  await expect(search.locator("[data-cause=paging]")).toContainText("is hit 4");

  const id = search.getByLabel("Or an id");
  for (const [asked, answer] of [
    ["99", "has a document 99"],
    ["14", "holds salt"],
    ["2", "as hit 1"],
  ]) {
    await id.fill(asked);
    await id.press("Enter");
    await expect(search.locator("[data-why-not]")).toContainText(answer);
  }

  await run(explain);
  await expect(explain).toContainText("Document 2 scores 1.611708");
  await expect(explain.getByRole("img", { name: /This document is at 1.61/ })).toBeVisible();
});
