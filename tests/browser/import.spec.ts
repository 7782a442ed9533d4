import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { FLIGHT_TYPES, MOVIE_TYPES, vega } from "../import/support";
import {
  cellAt,
  expect,
  expectAccessible,
  expectHits,
  expectNoSidewaysScroll,
  openCells,
  run,
  setSource,
  test,
} from "./support";

const LONG = { timeout: 50_000 };
const dialogOf = (page: Page) => page.getByRole("dialog", { name: "Import data" });
const press = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true }).last().click();
const csv = (name: string, text: string) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(text),
});

async function choose(page: Page, file: string | ReturnType<typeof csv>) {
  await press(page, "Import data");
  await page.getByLabel("Choose a file").setInputFiles(file);
}

async function finish(page: Page, button = "Import") {
  await press(page, button);
  await expect(dialogOf(page)).toBeHidden(LONG);
}

async function downloaded(page: Page, start: () => Promise<void>) {
  const started = page.waitForEvent("download");
  await start();
  return readFileSync(await (await started).path(), "utf8");
}

async function bring(page: Page, how: "drop" | "paste", text: string, name = "") {
  await page.evaluate(
    ([how, text, name]) => {
      const data = new DataTransfer();
      if (how === "drop") data.items.add(new File([text], name));
      else data.setData("text/plain", text);
      const init = { dataTransfer: data, clipboardData: data, bubbles: true };
      document.body.dispatchEvent(
        how === "drop" ? new DragEvent(how, init) : new ClipboardEvent(how, init),
      );
    },
    [how, text, name],
  );
}

test.beforeEach(({ page }) => openCells(page, ["GET /"]));

test("the movies and the flights import, and stay with the notebook", async ({ page }) => {
  for (const [file, types, hits] of [
    ["movies.json", MOVIE_TYPES, "3,201 hits"],
    ["flights-2k.json", FLIGHT_TYPES, "2,000 hits"],
  ] as const) {
    await bring(page, "drop", readFileSync(vega(file), "utf8"), file);
    for (const [name, type] of Object.entries(types)) {
      await expect(page.getByLabel(`Type of ${name}`, { exact: true })).toHaveValue(type, LONG);
    }
    await finish(page);
    await expect(cellAt(page, 0)).toContainText(hits, LONG);
  }
  await expect(page.locator("[data-save-state=saved]")).toBeVisible();
  await page.reload();
  await expect(cellAt(page, 1)).toContainText("3,201 hits", LONG);

  const file = await downloaded(page, () => press(page, "Download"));
  await press(page, "New");
  await expect(page.getByRole("button", { name: "Remove movies" })).toBeHidden();
  await bring(page, "drop", file, "notebook.md");
  await expect(cellAt(page, 0)).toContainText("2,000 hits", LONG);
});

test("pasted rows are asked about, retyped, counted and exported", async ({ page }) => {
  await bring(
    page,
    "paste",
    "code\tday\tnote\n7\t03/04/2024\t=1+1\nx\t05/04/2024\tno\n13\t06/04/2024\tyes\n",
  );
  await expect(dialogOf(page)).toContainText("is ambiguous", LONG);
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await expectAccessible(page, "dialog[open]");
  await expectNoSidewaysScroll(page);
  await page.getByLabel("Day first: 3 April 2024").check();
  await page.getByLabel("Type of code").selectOption("long");
  await page.getByLabel("Document ids").selectOption("code");
  await press(page, "Import");
  await expect(dialogOf(page)).toContainText('Line 3In code, "x" is not a whole number', LONG);
  await finish(page, "Import 2 rows");
  await expectHits(cellAt(page, 0), ["7", "13"]);

  await cellAt(page, 0).getByRole("button", { name: "Export" }).click();
  const text = await downloaded(page, () =>
    page.getByRole("menuitem", { name: "Hits as CSV" }).click(),
  );
  expect(text).toContain("pasted,7,1,7,2024-04-03,'=1+1\n");
});

test("a cancelled import keeps the data that it would replace", async ({ page }) => {
  await choose(page, csv("rows.csv", `name\n${"x\n".repeat(7)}`));
  await finish(page);
  await choose(page, csv("rows.csv", `name\n${"x\n".repeat(200_000)}`));
  await press(page, "Import");
  await expect(page.getByRole("progressbar", { name: "Importing" })).toBeVisible();
  await press(page, "Cancel");
  await expect(dialogOf(page)).toContainText("Nothing was imported");
  await press(page, "Cancel");
  await setSource(cellAt(page, 0), "GET /rows/_search?size=1");
  await run(cellAt(page, 0));
  await expect(cellAt(page, 0)).toContainText("7 hits");
});

test("large data offers the server, and a sample for its link", async ({ page }) => {
  await choose(
    page,
    csv(
      "noise.csv",
      `code\n${randomBytes(100_001 * 16)
        .toString("hex")
        .replace(/.{32}/g, "x$&\n")}`,
    ),
  );
  await finish(page);
  await expect(page.getByText("noise is large for a browser tab")).toBeVisible();
  await press(page, "Share notebook");
  await expect(page.getByText("This is too large for a link")).toBeVisible();
  await press(page, "Link with a sample");
  await expect(page.getByText("the first 500 documents of noise")).toBeVisible();
  await page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(cellAt(page, 0)).toContainText("500 hits", LONG);
});

test("the import of a wrapped list says so, and can take the whole object", async ({ page }) => {
  await page.goto("/play");
  await choose(page, csv("wrapped.json", '{"data":[{"a":1},{"a":2}],"count":2}'));
  await expect(dialogOf(page)).toContainText('Its list "data" is read as 2 documents');
  await page.getByText("How the file is read").click();
  await page.getByLabel("The documents are").selectOption("The whole object");
  await expect(dialogOf(page)).toContainText("1 row · 2 fields");
});
