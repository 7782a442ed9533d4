import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { PANTRY } from "../workbench/pantry";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support";
import { expectMeans, openWorkbench } from "./support/workbench";

async function importFiles(page: Page, files: Record<string, string>, report: string) {
  await page.getByRole("button", { name: "Import", exact: true }).click();
  const dialog = page.getByRole("dialog", { name: "Import" });
  await dialog.getByLabel("Choose files").setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    })),
  );
  await expect(dialog).toContainText(report);
  await dialog.getByRole("button", { name: "Import", exact: true }).click();
}

async function download(page: Page, name: string) {
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return readFile(await (await saving).path(), "utf8");
}

test("rating, tuning, exporting and importing give the figures worked out on paper", async ({
  page,
}) => {
  const bench = await openWorkbench(page);
  await importFiles(page, PANTRY, "5 documents · 2 topics · 4 ratings");

  // Coffee scores 3/7 throughout. Tea's hits are rated 1, –, 3 and 3, 1, –: 4.5/7.6309, and 1.
  await expectMeans(page, "NDCG", ["0.5091", "0.7143"]);
  await expectMeans(page, "MAP", ["0.6667", "0.7500"]);
  await expect(
    bench.getByRole("list", { name: "Candidate ranking" }).locator("summary"),
  ).toHaveText([/Tea.*up2/, /Cakes.*down1/, /Towels.*down1/]);
  await expect(bench).toContainText("Could be noise");

  // By trec_eval tea is 2.5/3.6309 and 1, coffee 2/4.2619, and precision divides by 10.
  await bench.getByLabel("Conventions").selectOption("trec_eval");
  await expectMeans(page, "NDCG", ["0.5789", "0.7346"]);
  await expectMeans(page, "Precision", ["0.1500", "0.1500"]);
  await bench.getByLabel("Conventions").selectOption("rank_eval");

  // With the towels rated 2, tea is 6.3928/9.3928 and 9.1309/9.3928.
  await bench.getByRole("tab", { name: "To judge" }).click();
  await bench.getByRole("button", { name: "0 No use" }).press("2");
  await expect(bench).toContainText("Every hit on both sides has a rating.");
  await expectMeans(page, "NDCG", ["0.5546", "0.7003"]);

  // With no weight on the title the sides agree. With b at 0 too, the hits tie and keep their order.
  const candidate = bench.getByRole("group", { name: "Candidate", exact: true });
  await candidate.getByLabel("Boost title").press("Home");
  await expect(candidate).toContainText('"title^0"');
  await expectMeans(page, "NDCG", ["0.5546", "0.5546"]);
  await candidate.getByLabel("b: length penalty").press("Home");
  await expectMeans(page, "NDCG", ["0.5546", "0.7003"]);

  await page.reload();
  await openWorkbench(page);
  await expectMeans(page, "NDCG", ["0.5546", "0.7003"]);

  await bench.getByRole("button", { name: "Export" }).click();
  await expect(page.getByRole("dialog")).toContainText("metric_score is 0.7003");
  const script = await download(page, "Index, documents and request");
  const csv = await download(page, "Quepid CSV");
  expect(csv).toBe("query,docid,rating\ntea,a,3\ntea,b,1\ntea,c,2\ncoffee,d,2\ncoffee,e,3\n");
  await page.keyboard.press("Escape");

  // Taking the rating back undoes its effect, and the CSV brings it back.
  const towels = bench.getByRole("radiogroup", { name: "Rating of Towels" }).first();
  await towels.getByRole("radio", { checked: true }).press("Delete");
  await expectMeans(page, "NDCG", ["0.5091", "0.7143"]);
  await importFiles(page, { "ratings.csv": csv }, "This adds to the open collection");
  await expectMeans(page, "NDCG", ["0.5546", "0.7003"]);

  // The script is a whole collection, whose index has b at 0 for both sides.
  await importFiles(page, { "rank-eval.console": script }, "This makes a new collection");
  await expectMeans(page, "NDCG", ["0.7003", "0.7003"]);
});

test("a second tab follows the first, and no slip of the hand costs work", async ({
  page,
  context,
}) => {
  const bench = await openWorkbench(page);
  await importFiles(page, { ...PANTRY, "qrels.txt": "1 0 a 3\n2 0 d 2" }, "2 ratings");
  await bench.getByRole("button", { name: "Rename this collection" }).click();
  await page.keyboard.type("Larder\n");
  const other = await openWorkbench(await context.newPage());
  await expect(other.getByLabel("Collection", { exact: true })).toContainText("Larder");

  await page.bringToFront();
  await bench.getByRole("tab", { name: "To judge" }).click();
  await bench.getByRole("button", { name: "1 Related" }).dblclick();
  await expect(bench).toContainText("1 hit to go");
  await expect(other).toContainText("3 ratings");

  const candidate = bench.getByRole("group", { name: "Candidate", exact: true });
  await bench.getByRole("button", { name: "Copy to candidate" }).dblclick();
  await expect(candidate).not.toContainText('"title"');
  await expectNoSidewaysScroll(page);
  await candidate.getByRole("button", { name: "Undo copy" }).click();
  await expect(candidate).toContainText('"title"');

  await bench.getByRole("button", { name: "Import", exact: true }).click();
  const dialog = page.getByRole("dialog", { name: "Import" });
  const buffer = Buffer.from("query,docid,rating\nwings,a,0");
  await dialog
    .getByLabel("Choose files")
    .setInputFiles({ name: "air.csv", mimeType: "text/csv", buffer });
  await expect(dialog).toContainText("Were these made for another collection?");
  await expect(dialog.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await expectAccessible(page, "dialog[open]");
  await dialog.getByLabel("Make a new collection").check();
  await dialog.getByRole("button", { name: "Import", exact: true }).click();
  await expect(bench).toContainText("0 documents · 1 topic · 1 rating");
  await expect(other).toContainText("5 documents · 2 topics · 3 ratings");
});

test("it is accessible, fits a phone, and names a mistake in a template", async ({ page }) => {
  const bench = await openWorkbench(page);
  await expectAccessible(page, "[data-workbench]");
  await expectNoSidewaysScroll(page);
  await bench.getByRole("tab", { name: "To judge" }).click();
  await bench
    .getByRole("textbox", { name: "Candidate template" })
    .fill('{"query":{"mtach":{"body":"{{query}}"}}}');
  await expect(bench.getByRole("alert")).toContainText("mtach");
  await expect(bench).toContainText("No verdict");
  await expectAccessible(page, "[data-workbench]");
  for (const name of ["Import", "Export"]) {
    const button = bench.getByRole("button", { name, exact: true }).first();
    await button.click();
    await expect(page.getByRole("dialog", { name })).toBeVisible();
    await expectAccessible(page, "dialog[open]");
    await page.keyboard.press("Escape");
    await expect(button).toBeFocused();
  }
});
