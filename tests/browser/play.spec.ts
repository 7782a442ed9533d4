import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  cellAt,
  editorOf,
  expect,
  expectAccessible,
  expectHits,
  expectNoSidewaysScroll,
  openCells,
  setSource,
  test,
} from "./support";

const press = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true }).last().click();
const titleOf = (page: Page) => page.getByLabel("Notebook title");
const expectSaved = (page: Page) => expect(page.locator("[data-save-state=saved]")).toBeVisible();

async function download(page: Page, button: string) {
  const started = page.waitForEvent("download");
  await press(page, button);
  return readFileSync(await (await started).path(), "utf8");
}

async function paste(page: Page, text: string) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

test("a notebook is built, rearranged, undone, saved and downloaded", async ({ page }) => {
  await page.goto("/play");
  await expect(cellAt(page, 0)).toHaveAttribute("data-state", "done");
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await press(page, "New");
  await titleOf(page).fill("Owls");
  await press(page, "Variables");
  await page.getByLabel("Name 1").fill("id");
  await page.getByLabel("Value 1").fill("7");
  await page.keyboard.press("Escape");
  await setSource(cellAt(page, 0), "GET /owls/_search");
  await paste(page, "curl -XPUT 'localhost:9200/owls/_doc/${id}' -d '{}'");
  await press(page, "Move cell up");
  await press(page, "Run all");
  await expectHits(cellAt(page, 1), ["7"]);

  await press(page, "Add text");
  await page.keyboard.type("They *hoot*.");
  await page.keyboard.press("Escape");
  await expect(page.locator(".prose em")).toHaveText("hoot");
  await press(page, "Delete cell");
  await expect(page.locator("[data-cell]")).toHaveCount(1);
  await page.keyboard.press("ControlOrMeta+z");
  await press(page, "books");
  await page.getByLabel("Strict mode").check();

  await expectSaved(page);
  await page.reload();
  await expectHits(cellAt(page, 1), ["7"]);
  expect(await download(page, "Download")).toBe(
    '---\nscorebook: 1\ntitle: Owls\ndialect: elasticsearch-9\ndatasets:\n  - books\nvariables:\n  id: "7"\nstrict: true\n---\n\n' +
      "```console\nPUT /owls/_doc/${id}\n{}\n```\n\n```console\nGET /owls/_search\n```\n\nThey *hoot*.\n",
  );
});

test("Reset can be taken back, and a cell says why it waits and what failed above", async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Boolean((document.body.dataset.asked = "yes"));
  });
  await openCells(page, ["PUT /Owls", "GET /products/_search"], ["shop"]);
  await expect(cellAt(page, 1)).toContainText("Cell 1 above failed");
  await cellAt(page, 1).getByRole("button", { name: "Export" }).click();
  await expect(page.getByRole("menuitem", { name: "This page of hits as CSV" })).toContainText(
    "10 of 24",
  );
  const started = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "All hits as CSV" }).click();
  expect(readFileSync(await (await started).path(), "utf8").match(/^products,/gm)).toHaveLength(24);

  await setSource(cellAt(page, 1), "GET /products/_search\n{");
  await expect(cellAt(page, 1)).toContainText("Live is waiting");
  await expect(page.locator("body")).toHaveAttribute("data-asked", "yes");

  await press(page, "Add request");
  await setSource(cellAt(page, 2), "GET /mine");
  for (const wayBack of ["Undo", "Restore my text"]) {
    await press(page, "Reset");
    await expect(editorOf(cellAt(page, 2))).not.toContainText("mine");
    await press(page, wayBack);
    await expect(editorOf(cellAt(page, 2))).toHaveText("GET /mine");
  }
  await expectAccessible(page);
});

test("neither a second tab nor a link overwrites saved work", async ({ page, context }) => {
  await page.goto("/play");
  await titleOf(page).fill("Start");
  await expectSaved(page);
  const other = await context.newPage();
  await other.goto("/play");
  await expect(titleOf(other)).toHaveValue("Start");
  await titleOf(page).fill("Left");
  await expectSaved(page);
  await titleOf(other).fill("Right");
  await other.setViewportSize({ width: 800, height: 400 });
  await other.getByRole("contentinfo").scrollIntoViewIfNeeded();
  await expect(other.getByText("Another tab changed this notebook")).toBeInViewport();

  await openCells(page, ["GET /"]);
  await titleOf(page).fill("Linked");
  await expectSaved(page);
  await other.reload();
  await expect(titleOf(other)).toHaveValue("Right");
  await press(other, "Notebooks");
  await expect(other.getByRole("dialog").getByRole("listitem")).toHaveText([
    /^Linked/,
    /^Right/,
    /^Left/,
  ]);
  await expectAccessible(other, "dialog[open]");
  await press(other, "Delete Linked");
  await press(other, "Delete for good");
  await expect(other.getByRole("dialog").getByRole("listitem").last()).toContainText("Deleted");
  await press(other, "Restore");
  await expect(other.getByRole("dialog").getByRole("button", { name: /^Linked/ })).toBeVisible();
  await expect(other.getByRole("dialog")).toContainText("stored only in this browser");
});

test("the frozen store opens at the notebook that the tab had", async ({ page }) => {
  const [store, tab] = ["browser-store.json", "tab-notebook.json"].map((name) =>
    JSON.parse(readFileSync(`tests/fixtures/v1/${name}`, "utf8")),
  );
  await page.goto("/learn");
  await page.evaluate(
    ([
      {
        database,
        version,
        stores: [
          {
            name,
            keyPath,
            records: [frozen],
          },
        ],
      },
      tab,
    ]) =>
      new Promise((resolve) => {
        Object.assign(sessionStorage, tab);
        const opening = indexedDB.open(database, version);
        opening.onupgradeneeded = () => {
          const notebooks = opening.result.createObjectStore(name, { keyPath });
          notebooks.put(frozen);
          notebooks.put({ ...frozen, id: "later", text: "Later", savedAt: frozen.savedAt + 1 });
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    [store, tab],
  );
  await page.goto("/play");
  await expect(titleOf(page)).toHaveValue("Frozen: café ☕");
});

test("full storage is said, and the work can be downloaded", async ({ page, context, baseURL }) => {
  const browser = await context.newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", { origin: baseURL!, quotaSize: 1 });
  await page.goto("/play");
  const title = randomBytes(20_000).toString("hex");
  await titleOf(page).fill(title);
  await expect(page.getByText(/storage is full/)).toBeVisible();
  expect(await download(page, "Download the notebook")).toContain(title);
});

test("blocked storage is said, and cells still run", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  await page.goto("/play");
  await setSource(cellAt(page, 0), "GET /books/_search?q=title:glass");
  await expectHits(cellAt(page, 0), ["2"]);
  await expect(page.getByText(/storage is blocked/)).toBeVisible();

  // What could not be saved is still there after a visit to another page.
  await page.getByRole("banner").getByRole("link").first().click();
  await expect(page).toHaveURL("/");
  await page.goBack();
  await expect(editorOf(cellAt(page, 0))).toContainText("title:glass");
});

test("pasted words stay in the notebook, and a pasted question becomes cells", async ({ page }) => {
  await page.goto("/play");
  await expect(cellAt(page, 0)).toHaveAttribute("data-state", "done");
  await paste(page, "Owls hunt at night.");
  await expect(page.locator(".prose").last()).toHaveText("Owls hunt at night.");
  await expect(cellAt(page, 0)).toBeVisible();
  await paste(
    page,
    "I'm stuck.\ncurl -XPUT localhost:9200/owls/_doc/7 -d '{}'\nIt's there:\nGET owls/_search\nWhy?",
  );
  await expect(page.getByText("It's there:")).toBeVisible();
  await press(page, "Run all");
  await expectHits(cellAt(page, 1), ["7"]);
});

test("a page opens by file, drop or paste, and is offered the data that it lacks", async ({
  page,
}) => {
  const asciidoc =
    '== Owls\n\n[source,js]\n----\nGET /owls/_search\n{"query": {"match": {"call": "hoot"}}} <1>\n----\n// CONSOLE\n';
  await page.goto("/play");
  await press(page, "Open");
  const buffer = Buffer.from(`\uFEFF${asciidoc.replaceAll("\n", "\r\n")}`, "utf16le");
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "owls.adoc", mimeType: "text/plain", buffer });
  await expect(
    page.getByText("This page uses the index owls, but never creates it."),
  ).toBeVisible();
  await press(page, "Add sample documents");
  await expectHits(cellAt(page, 1), ["1"]);

  await paste(
    page,
    "# Hawks\n\n```json\nGET hawks/_search?q=title:glass\n```\n{% include copy.html %}",
  );
  await expect(titleOf(page)).toHaveValue("Hawks");
  await press(page, "Use a dataset");
  await page.getByRole("menuitem", { name: "books" }).click();
  await expectHits(cellAt(page, 1), ["2"]);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["```sh\ncurl localhost:9200/_cat/indices\n```"], "dropped.md"));
    return transfer;
  });
  await editorOf(cellAt(page, 0)).dispatchEvent("drop", { dataTransfer });
  await expect(editorOf(cellAt(page, 0))).toHaveText("GET /_cat/indices");
});
