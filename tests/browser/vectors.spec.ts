import { cellAt, editorOf, expect, expectHits, openCells, run, test } from "./support";
import { expectMeans, openWorkbench } from "./support/workbench";

test("the query is dragged, and moved by keys", async ({ page }) => {
  await page.goto("/learn/vectors");
  const figure = page.locator("[data-widget=nearest]");
  await figure.scrollIntoViewIfNeeded();
  const status = figure.getByRole("status");
  await expect(status).toHaveText("Cocoa is first for [3, 3]");
  await figure.getByRole("button", { name: /^The query/ }).hover();
  const { x, y } = await figure.locator("svg").first().boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 1, y + 1, { steps: 3 });
  await page.mouse.up();
  await expect(status).toHaveText("Milkshake is first for [-5, 5]");
  for (let step = 0; step < 6; step++) await page.keyboard.press("ArrowDown");
  await expect(status).toHaveText("Lemonade is first for [-5, 2]");
});

test("words become a folded vector, which finds their meaning", async ({ page }) => {
  // A link that names no dialect opens as OpenSearch 2.
  const query = { knn: { embedding: { vector: "reimbursement", k: 1 } } };
  await openCells(page, [`GET /articles/_search\n${JSON.stringify({ query })}`], ["help-vectors"]);
  const cell = cellAt(page, 0);
  await editorOf(cell).click();
  await cell.getByRole("button", { name: "Turn the words into a vector" }).click();
  await expect(editorOf(cell)).toContainText(/words: reimbursement.*98 more/);
  await run(cell);
  await expectHits(cell, ["24"]);
});

test("the workbench sweeps a blend's weight", async ({ page }) => {
  await openWorkbench(page);
  const side = page.getByRole("group", { name: "Candidate" });
  await side.getByLabel("Start from a template").selectOption("Hybrid by score");
  await side.getByRole("button", { name: "Sweep" }).click();
  await expect(side.getByText(/is highest at/)).toBeVisible();
  const row = side.getByRole("button", { name: /^Weight 0:/ });
  const mean = (await row.getAttribute("aria-label")).split(" ").at(-1);
  await row.click();
  await expectMeans(page, "NDCG", ["0.5716", mean]);
});
