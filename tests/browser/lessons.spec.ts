import { readdirSync, readFileSync } from "node:fs";
import { cellAt, editorOf, expect, expectAccessible, expectHits } from "./support";
import { expectNoSidewaysScroll, run, setSource, test } from "./support";
import { firstScriptBytes } from "./support/first-script";

const slugsIn = (folder) =>
  readdirSync(`content/lessons/${folder}`)
    .sort()
    .flatMap((file) => /^\d\d-(.+)\.md$/.exec(file)?.[1] ?? []);
const CHAPTERS = readdirSync("content/lessons")
  .sort()
  .filter((folder) => slugsIn(folder).length > 0);
const SLUGS = CHAPTERS.flatMap(slugsIn);
/** `.ci/run` walks them all, which is too slow for `npm test`. */
const LESSONS_PER_CHAPTER = process.env.EVERY_LESSON ? Infinity : 1;
const FIRST_SCRIPT_BYTES = 150_000;

test.beforeEach(({ context }) => context.route("**/api/**", (route) => route.abort()));

const verdictOf = (page) => page.locator("[data-exercise] [data-cell] > [role=status]").last();

const switchOffer = (page) => page.getByRole("button", { name: "Switch to OpenSearch 3.5" });

for (const chapter of CHAPTERS) {
  test(`${chapter}: each last cell runs first, is solved, and is accessible`, async ({ page }) => {
    const slugs = slugsIn(chapter).slice(0, LESSONS_PER_CHAPTER);
    test.setTimeout(30_000 + slugs.length * 15_000);
    await page.goto(`/learn/${slugs[0]}`);
    for (const slug of slugs) {
      await test.step(slug, async () => {
        if (slug !== slugs[0]) await page.locator("a[rel=next]").click();
        await expect(page).toHaveURL(`/learn/${slug}`);
        if (slug === "bitmap-filters") await switchOffer(page).last().click();
        await cellAt(page, -1).getByRole("button", { name: "Run", exact: true }).click();
        await expect(verdictOf(page)).toContainText("Not yet.");
        await page.locator("summary", { hasText: "Solution" }).last().click();
        await page.getByRole("button", { name: "Use this solution" }).last().click();
        await expect(verdictOf(page)).toContainText("Solved.");
        // Outside `main`, every lesson is the same.
        await expectAccessible(page, slug === SLUGS[0] ? undefined : "main");
        await expectNoSidewaysScroll(page);
      });
    }
    await page.goto("/learn");
    await expect(page.getByRole("img", { name: "solved" })).toHaveCount(slugs.length);
  });
}

test("editing a document changes the answers below, and survives a reload", async ({ page }) => {
  await page.goto("/learn/terms-lookup");
  const [reader, feed] = [cellAt(page, 1), cellAt(page, 2)];
  await expectHits(feed, ["1", "3"]);
  await reader.scrollIntoViewIfNeeded();
  await setSource(reader, 'PUT /readers/_doc/ann\n{ "follows": ["lev"] }');
  await run(reader);
  await expectHits(feed, ["4"]);

  await page.reload();
  await expectHits(feed, ["4"]);
  await reader.scrollIntoViewIfNeeded();
  await expect(editorOf(reader)).toContainText('["lev"]');
  await reader.getByRole("button", { name: "Reset" }).click();
  await expectHits(feed, ["1", "3"]);
});

test("an exercise accepts a query unlike its solution, even with storage blocked", async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.goto("/learn/terms");
  const exercise = cellAt(page, -1);
  await exercise.scrollIntoViewIfNeeded();
  await setSource(exercise, 'GET /products/_search\n{"query":{"regexp":{"sku":"JK.*RED"}}}');
  await run(exercise);
  await expect(verdictOf(page)).toContainText("2 hits are missing");
  await setSource(exercise, 'GET /products/_search\n{"query":{"regexp":{"sku":"JK.*(RED|BLU)"}}}');
  await run(exercise);
  await expect(verdictOf(page)).toContainText("Solved.");
  await expect(page.getByRole("link", { name: "The terms query solved" })).toBeVisible();

  await setSource(
    exercise,
    'GET /products/_search\n{"query":{"ids":{"values":[104,109,120,123]}}}',
  );
  await run(exercise);
  await expect(verdictOf(page)).toContainText(/Not yet.*have not seen.*Red Anorak/);
});

test("“Solved” goes as soon as the cell changes", async ({ page }) => {
  await page.goto("/learn/terms");
  const exercise = cellAt(page, -1);
  await exercise.scrollIntoViewIfNeeded();
  await exercise.getByRole("checkbox", { name: "Live" }).uncheck();
  await page.locator("summary", { hasText: "Solution" }).click();
  await page.getByRole("button", { name: "Use this solution" }).click();
  await expect(verdictOf(page)).toContainText("Solved.");
  await setSource(exercise, "GET /products/_search");
  await expect(verdictOf(page)).toContainText("Changed.");
  await expect(page.locator("[data-exercise]")).toHaveAttribute("data-exercise", "unsolved");
});

test("a surprise keeps its answer and its reason until it is run", async ({ page }) => {
  await page.goto("/learn/the-filter-that-adds-hits");
  const [guess, reason] = [cellAt(page, 2), page.getByText("the dog has joined")];
  await run(cellAt(page, 0));
  await expect(guess).toHaveAttribute("data-state", "idle");
  await expect(reason).toBeHidden();
  await run(guess);
  await expectHits(guess, ["1", "2"]);
  await expect(reason).toBeVisible();
});

test("the bitmap converter works in both directions", async ({ page }) => {
  await page.goto("/learn/bitmap-filters");
  const [ids, base64] = [page.getByLabel(/^Ids, and/), page.getByLabel("Base64", { exact: true })];
  await ids.fill("103 113 121");
  await expect(base64).toHaveValue("OjAAAAEAAAAAAAIAEAAAAGcAcQB5AA==");
  await base64.fill("OjAAAAEAAAAAAAMAEAAAAGUAbgB2AHcA");
  await expect(ids).toHaveValue("101, 110, 118, 119");
  await ids.fill("10-500");
  await expect(page.getByText("491 ids as runs")).toBeVisible();
  await base64.fill("OjAAAAEA");
  await expect(page.getByText("not a Roaring bitmap")).toBeVisible();
  await expectAccessible(page, "[data-widget]");
});

test("the shop shows its request, and keeps other colours only with post_filter", async ({
  page,
}) => {
  await page.goto("/learn/post-filter");
  const shop = page.locator("[data-widget=shop]");
  await shop.scrollIntoViewIfNeeded();
  await shop.getByRole("checkbox", { name: "red" }).check();
  await expect(shop.getByRole("status")).toHaveText("6 products");
  await expect(shop.locator("pre")).toContainText(/"post_filter".*"red"/s);
  await expect(shop.getByRole("checkbox", { name: "blue 7" })).toBeVisible();
  await expectAccessible(page, "[data-widget]");
  await expectNoSidewaysScroll(page);
  await shop.getByLabel("Put the choices in").selectOption("query");
  await expect(shop.getByRole("checkbox", { name: "blue" })).toHaveCount(0);
});

test("the home page has a live cell and links to every lesson, in both themes", async ({
  page,
}) => {
  await page.goto("/");
  await expect(cellAt(page, 0).locator("[data-hit]").first()).toBeInViewport();
  await run(cellAt(page, 0));
  const links = page.getByRole("region", { name: "Contents" }).getByRole("link");
  const paths = await links.evaluateAll((all) => all.map((link) => link.pathname));
  expect(paths).toEqual([...SLUGS.map((slug) => `/learn/${slug}`), "/rank-eval"]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await page.getByRole("button", { name: /Switch to light/ }).click();
  await page.getByRole("button", { name: /Switch to dark/ }).click();
  const frozen = JSON.parse(readFileSync("tests/fixtures/v1/theme.json", "utf8"));
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(frozen);
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expectAccessible(page);
});

test("a lesson that the reader's server lacks offers the switch, and keeps their edits", async ({
  page,
}) => {
  await page.goto("/learn/bitmap-filters");
  const [search, edited] = [cellAt(page, 0), cellAt(page, 2)];
  await expect(search).toHaveAttribute("data-state", "error");
  await setSource(
    edited,
    'GET /products/_search\n{ "query": { "term": { "sku": "JK-104-RED" } } }',
  );
  await run(edited);
  await expectAccessible(page, "main");
  await switchOffer(page).first().press("Enter");
  await expect(page.getByText("Elasticsearch 9.5 has no bitmap filters")).toBeHidden();
  await expectHits(search, ["104", "107", "114"]);
  await expect(edited.locator("[data-answered-as]")).toHaveText("OpenSearch 3.5");
  await expectHits(edited, ["104"]);
});

test("the reader's own answers and passages show before any script, and do not move", async ({
  page,
}) => {
  await page.addInitScript(() => localStorage.setItem("scorebook:v1:dialect", "opensearch-3"));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/**/*.js", (route) => held.then(() => route.continue()));
  await page.goto("/learn/reading-a-score", { waitUntil: "commit" });
  await expect(page.getByText("Lower scores, in the same order")).toBeVisible();
  await expect(page.locator("a[rel=next]")).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const shown = () =>
    page
      .locator("[data-cell] :is([role=tabpanel], [data-answered-as]):visible")
      .evaluateAll((parts) =>
        parts.map((part) => [part.innerText, part.getBoundingClientRect().top]),
      );
  await expect(cellAt(page, 1).getByRole("tabpanel")).toContainText("0.735");
  const before = await shown();
  release();
  await expect(page.locator("[data-cell] [data-only]")).toHaveCount(0);
  expect(await shown()).toEqual(before);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a lesson can be read, with its answers", async ({ page }) => {
    await page.goto("/learn/first-search");
    await expect(cellAt(page, 0).locator("[data-hit]").first()).toContainText("Sea Glass");
    await expect(cellAt(page, -1).getByText("night train").first()).toBeVisible();
    await expect(cellAt(page, 0).locator("[data-answered-as]:visible")).toHaveText(
      "Elasticsearch 9.5",
    );
  });
});

test("a lesson's first script stays within its budget, and comes compressed", async ({
  baseURL,
  request,
}) => {
  expect(await firstScriptBytes(`${baseURL}/learn/post-filter`)).toBeLessThan(FIRST_SCRIPT_BYTES);
  const page = await request.get("/learn/post-filter");
  const script = await request.get(/<script src="([^"]+)"/.exec(await page.text())[1]);
  for (const response of [page, script])
    expect(response.headers()["content-encoding"]).toBe("gzip");
});

test("a lesson is styled, fonts included, with no request for a stylesheet", async ({ page }) => {
  const sheets = [];
  page.on("request", (sent) => sent.resourceType() === "stylesheet" && sheets.push(sent.url()));
  await page.goto("/learn/first-search");
  await editorOf(cellAt(page, 0)).waitFor();
  await expect(editorOf(cellAt(page, 0))).toHaveCSS("font-family", /^mono,/);
  expect(await page.evaluate(async () => (await document.fonts.load("1em mono")).length)).toBe(1);
  expect(sheets).toEqual([]);
});
