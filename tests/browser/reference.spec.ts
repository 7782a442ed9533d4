import {
  cellAt,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  run,
  setSource,
  test,
} from "./support";

test("the index leads to a page whose parameters can be tried, and errors link back", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto("/features");
  await expect(page.locator("#queries p:visible").last()).toContainText(/501.*semantic/);
  await expect(page.getByRole("heading", { name: "Known differences" })).toBeVisible();
  await expectNoSidewaysScroll(page);
  await page.locator("#query-terms_set").getByRole("link").click();

  const boost = page.locator("#parameter-boost");
  await boost.getByRole("button", { name: /^Try/ }).click();
  await expect(boost.locator("[data-cell]")).toContainText("13.552332");
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  const example = cellAt(page, 0).first();
  await setSource(example, 'GET /recipes/_search\n{"query":{"bool":{"musts":[]}}}');
  await run(example, "error");
  await expect(example.getByRole("link", { name: "Reference: bool" })).toHaveAttribute(
    "href",
    "/reference/query/bool",
  );
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a page has its answer, its description and a place in the sitemap", async ({
    page,
    request,
    baseURL,
  }) => {
    await page.goto("/reference/aggregation/geotile_grid");
    await expect(page).toHaveTitle("geotile_grid aggregation · Scorebook");
    await expect(page.locator("meta[name=description]")).toHaveAttribute("content", /\w+ \w+/);
    await expect(page.locator("[data-map]:visible").first()).toBeVisible();
    const sitemap = await (await request.get("/sitemap.xml")).text();
    expect(sitemap).toContain(`<loc>${baseURL}/reference/aggregation/geotile_grid</loc>`);
  });
});
