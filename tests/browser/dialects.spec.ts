import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { cellAt, expect, expectAccessible, expectNoSidewaysScroll } from "./support";
import { fragmentOf, openCells, test } from "./support";

const control = (page: Page) => page.getByRole("banner").getByRole("combobox");
const answeredAs = (page: Page) => cellAt(page, 0).locator("[data-answered-as]");

test("the choice is remembered, shared between tabs, and taken by new notebooks only", async ({
  page,
  context,
}) => {
  await page.goto("/play");
  await expect(answeredAs(page)).toHaveText("Elasticsearch 9.5");
  const other = await context.newPage();
  await other.goto("/features");
  await control(other).selectOption("opensearch-3");
  await expect(other.getByText(/^Scorebook gives the answer/)).toContainText(
    "answer of OpenSearch 3.5,",
    { useInnerText: true },
  );
  const frozen = JSON.parse(readFileSync("tests/fixtures/v2/dialect-choice.json", "utf8"));
  expect(await other.evaluate(() => ({ ...localStorage }))).toMatchObject(frozen);
  await other.close();

  await expect(page.getByRole("button", { name: "Switch it to OpenSearch 3.5" })).toBeVisible();
  await expect(control(page)).toHaveValue("elasticsearch-9");
  await page.reload();
  await expect(answeredAs(page)).toHaveText("OpenSearch 3.5");
});

test("a link keeps its dialect until the control changes it, and that can be undone", async ({
  page,
}) => {
  await openCells(page, ["GET /"]);
  await expect(control(page)).toHaveValue("opensearch-2");
  await expect(cellAt(page, 0)).toContainText("2.19.");
  await control(page).selectOption("elasticsearch-9");
  await expect(page.getByText("This notebook now answers as Elasticsearch 9.5")).toBeVisible();
  await expect(cellAt(page, 0)).toContainText("9.5.");
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(answeredAs(page)).toHaveText("OpenSearch 2.19");
  await expect(control(page)).toHaveValue("opensearch-2");
});

test("a cell is compared on other servers, whose engines load only then", async ({
  page,
  context,
}) => {
  const scripts: Promise<string>[] = [];
  context.on("response", (response) => {
    if (response.url().endsWith(".js")) scripts.push(response.text().catch(() => ""));
  });
  const hasElasticsearch = async () =>
    (await Promise.all(scripts)).some((text) => /number:"9\.5\.\d"/.test(text));
  const search = '```console\nGET /books/_search\n{"query":{"match":{"summary":"sea"}}}\n```';
  await page.goto(
    `/embed${fragmentOf(`---\ndialect: opensearch-3\ndatasets: books\n---\n${search}`)}`,
  );
  await expect(cellAt(page, 0)).toHaveAttribute("data-state", "done");
  await expect(answeredAs(page)).toHaveText("OpenSearch 3.5");
  expect(await hasElasticsearch()).toBe(false);

  await page.getByRole("button", { name: "On other servers" }).click();
  const dialog = page.getByRole("dialog", { name: "On other servers" });
  await expect(dialog.getByRole("group", { name: "OpenSearch 2.19" })).toContainText(
    "Scores scaled",
  );
  await expect(dialog).toContainText("k1 + 1");
  expect(await hasElasticsearch()).toBe(true);
  await expectAccessible(page, "dialog[open]");
  await expectNoSidewaysScroll(page);
});

test("a cluster of another dialect is named, and so is the difference", async ({ page }) => {
  const cluster = {
    host: "search.example",
    allowsWrites: false,
    product: "Elasticsearch",
    version: "8.15.1",
    dialect: "elasticsearch-9",
  };
  const json = { status: "ready", progress: 1, role: "owner", cluster };
  await page.route("**/api/health", (route) => route.fulfill({ json }));
  await page.route("**/api/cluster/**", (route) => route.fulfill({ json: [] }));
  await openCells(page, ["GET /"]);
  await page.getByRole("button", { name: /^Target:/ }).click();
  await page.getByRole("radio", { name: /^Cluster.*Elasticsearch 8\.15\.1/ }).check();
  await page.keyboard.press("Escape");
  await expect(page.getByText("The cluster is Elasticsearch 8.15.1")).toHaveCount(1);
  await expect(answeredAs(page)).toHaveText("Elasticsearch 8.15.1");
});
