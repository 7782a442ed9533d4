import type { Page } from "@playwright/test";
import { cellAt, expect, expectAccessible, expectNoSidewaysScroll } from "./support";
import { fragmentOf, openCells, run, test } from "./support";

async function openPicker(page: Page) {
  await page.getByRole("button", { name: /^Target:/ }).click();
  return page.getByRole("dialog", { name: "Where cells run" });
}

test("a notebook moves to the server, is compared there, and deletes only when told twice", async ({
  page,
  request,
  expectedErrors,
}) => {
  expectedErrors.push(/404.*\/api\/opensearch-2\/books$/);
  await request.delete("/api/opensearch-2/books");
  const search = 'GET /books/_search\n{"query":{"match":{"summary":"the"}}}';
  await openCells(page, [search, "DELETE /books"], ["books"]);

  const picker = await openPicker(page);
  await expect(picker.getByRole("radio", { name: /^Cluster.*--cluster/ })).toBeDisabled();
  await picker.getByRole("radio", { name: /^Server/ }).check();
  // The copy goes on when the dialog is closed.
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/_bulk*", (route) => released.then(() => route.continue()));
  await picker.getByRole("button", { name: "Copy to the server" }).click();
  await page.keyboard.press("Escape");
  await expect(page.getByText("Copying books to the server")).toBeVisible();
  release!();
  await expect(page.getByText("Copied books to the server")).toBeVisible();
  await openPicker(page);
  await expect(picker.getByRole("row", { name: /^books \d+ [\d.]+ kB$/ })).toBeVisible();
  await expectAccessible(page, "dialog[open]");
  await expectNoSidewaysScroll(page);
  await page.keyboard.press("Escape");

  const [searching, deleting] = [cellAt(page, 0), cellAt(page, 1)];
  await expect(searching).toHaveAttribute("data-state", "idle");
  await run(searching);
  await expect(searching).toContainText("on the server");

  await searching.getByRole("button", { name: "Compare" }).click();
  await page.getByRole("button", { name: "Run on both" }).click();
  await expect(page.getByText("The same answer")).toBeVisible();
  await request.put("/api/opensearch-2/books/_doc/extra", { data: { summary: "the the" } });
  await page.getByRole("button", { name: "Run on both" }).click();
  await expect(page.getByRole("row", { name: /^hits\.hits\[0\] id .* id extra/ })).toBeVisible();
  await expectAccessible(page, "dialog[open]");
  await page.keyboard.press("Escape");

  for (const [choice, status] of [
    ["Keep it", 200],
    ["Delete", 404],
  ] as const) {
    await deleting.getByRole("button", { name: "Run", exact: true }).click();
    await page.getByRole("dialog").getByRole("button", { name: choice }).click();
    await expect(deleting).toHaveAttribute("data-state", status === 200 ? "error" : "done");
    expect((await request.head("/api/opensearch-2/books")).status()).toBe(status);
  }

  // A link that arrives while the server is chosen opens in the browser all the same.
  const planted = "---\ntarget: server\n---\n\n```console\nPUT /planted\n```\n";
  await page.goto(`/play${fragmentOf(planted)}`);
  await expect(cellAt(page, 0)).toContainText("planted");
  await expect(page.getByRole("button", { name: "Target: Browser" })).toBeVisible();
  expect((await request.head("/api/opensearch-2/planted")).status()).toBe(404);
});

test("a short link is made only on request, and opens the notebook", async ({ page, context }) => {
  const sent: string[] = [];
  page.on("request", (request) => request.url().includes("/api/") && sent.push(request.url()));
  await openCells(page, ["GET /a-cell-for-a-short-link"]);
  await page.getByRole("button", { name: "Share" }).first().click();
  const make = page.getByRole("button", { name: "Make a short link" });
  await expect(make).toBeVisible();
  expect(sent).toEqual([]);
  await make.click();
  const other = await context.newPage();
  await other.goto((await page.getByRole("textbox", { name: "Short link" }).inputValue()) + ".");
  await expect(cellAt(other, 0)).toContainText("a-cell-for-a-short-link");
});

test("the lesson on scale says what to start, and with a server races the filters", async ({
  page,
  request,
  expectedErrors,
}) => {
  expectedErrors.push(/\/api\/health$/, /404.*\/api\/opensearch-2\/scale-orders$/);
  await request.delete("/api/opensearch-2/scale-orders");
  await page.route("**/api/**", (route) => route.abort());
  await page.goto("/learn/scale");
  const figure = page.locator("[data-widget=scale]");
  await figure.scrollIntoViewIfNeeded();
  const generate = figure.getByRole("button", { name: "Generate the orders" });
  await generate.click();
  await expect(figure).toContainText(/server does not answer.*npx scorebook serve/);

  await page.unrouteAll();
  await generate.click();
  await figure.getByRole("button", { name: "Cancel" }).click();
  await expect(figure).toContainText("Cancelled");
  expect((await request.head("/api/opensearch-2/scale-orders")).status()).toBe(404);

  await generate.click();
  await figure.getByRole("button", { name: "Time both" }).click({ timeout: 45_000 });
  await expect(figure.getByRole("cell", { name: "150,000" })).toHaveCount(2);
  await expectAccessible(page, "[data-widget=scale]");
  await figure.getByRole("slider").press("ArrowLeft");
  await expect(figure.getByRole("cell", { name: "150,000" })).toHaveCount(0);
});
