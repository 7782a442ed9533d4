import { cellAt, editorOf, expect, expectAccessible } from "./support";
import { expectNoSidewaysScroll, setSource, test } from "./support";

const fence = (source) => "```console\n" + source + "\n```\n";
const pageOf = (...sources) => `# Owls\n\n## Content\n\n${sources.map(fence).join("\n")}`;

test("a served page keeps the reader's edits when its file changes", async ({ page }) => {
  let file = pageOf("GET /_cat/indices", "GET /_cat/aliases");
  const outline = { name: "birds", pages: [{ path: "owls.md", title: "Owls" }] };
  await page.route(/\/api\/docs\/?$/, (route) => route.fulfill({ json: outline }));
  await page.route("**/api/docs/owls.md", (route) => route.fulfill({ body: file }));
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto("/docs/owls.md");
  await expect(page.locator("#content")).toHaveText("Content");
  await setSource(cellAt(page, 0), "GET /_cat/indices?v");
  await setSource(cellAt(page, 1), "GET /_cat/aliases?v");

  file = pageOf("GET /", "GET /_cat/indices", "GET /_cat/count");
  const earlier = page.getByText("GET /_cat/aliases?v");
  await expect(editorOf(cellAt(page, 2))).toHaveText("GET /_cat/count");
  await expect(editorOf(cellAt(page, 1))).toHaveText("GET /_cat/indices?v");
  await expect(earlier).toBeVisible();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await page.getByRole("button", { name: "Discard them" }).click();
  await expect(earlier).toBeHidden();
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(earlier).toBeVisible();
  await cellAt(page, 1).getByRole("button", { name: "Reset" }).click();
  await expect(editorOf(cellAt(page, 1))).toHaveText("GET /_cat/indices");
});
