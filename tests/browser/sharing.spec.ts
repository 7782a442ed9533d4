import lzString from "lz-string";
import { fixture } from "../sharing/support";
import {
  cellAt,
  editorOf,
  expect,
  expectAccessible,
  expectHits,
  fragmentOf,
  openCells,
  run,
  setSource,
  test,
} from "./support";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a lesson's edited cell, shared, gives the same answer in a clean profile", async ({
  page,
  browser,
}) => {
  await page.goto("/learn/first-search");
  const cell = cellAt(page, 0);
  await setSource(
    cell,
    'GET /books/_search\n{"query": {"match": {"title": "glass winter"}}, "size": 2}',
  );
  await run(cell);
  await cell.getByRole("button", { name: "Share" }).click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(link.length).toBeLessThan(2000);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await expectAccessible(page, "dialog[open]");
  const hits = await cell.locator("[data-hit] >> visible=true").allTextContents();
  expect(hits).toHaveLength(2);

  const clean = await browser.newPage();
  await clean.goto(link);
  const ids = await cell
    .locator("[data-hit]")
    .evaluateAll((all) => all.map((hit) => hit.dataset.hit!));
  await expectHits(cellAt(clean, -1), ids);
  const scoresIn = (texts: string[]) => texts.map((text) => /\d\.\d{2,}/.exec(text)?.[0]);
  expect(scoresIn(hits)).not.toContain(undefined);
  expect(scoresIn(await clean.locator("[data-hit]").allTextContents())).toEqual(scoresIn(hits));
  await clean.close();
});

test("the frozen link opens, and so does Kibana's", async ({ page }) => {
  await page.goto(fixture("link.txt").trim());
  await expectHits(cellAt(page, 1), ["9223372036854775807"]);
  await expect(cellAt(page, 1)).toContainText("it matches");
  await page.goto(
    `/play?load_from=data:text/plain,${lzString.compressToEncodedURIComponent("GET /_cat/indices")}`,
  );
  await expect(editorOf(cellAt(page, 0))).toHaveText("GET /_cat/indices");
});

test("a cut link shows what is left, and an enormous one is refused", async ({ page }) => {
  await page.goto(fixture("link.txt").slice(0, -60));
  await expect(page.getByText("This link is cut short or corrupt")).toBeVisible();
  await expect(editorOf(cellAt(page, 0))).toContainText("PUT /books");
  await page.goto(`/play${fragmentOf("a".repeat(40_000_000))}`);
  await expect(page.getByText(/more than the limit of 16 MB/)).toBeVisible();
});

test("Copy as puts quoted curl on the clipboard", async ({ page }) => {
  await openCells(page, ['PUT /a/_doc/1\n{"t": "it\'s"} // gone']);
  await page.getByRole("button", { name: "Copy as" }).click();
  await page.getByRole("menuitem", { name: "curl" }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain(`--data-raw '{"t": "it'\\''s"}'`);
});

for (const path of ["/play", "/embed"]) {
  test(`markup in every place of a link stays text on ${path}`, async ({ page, baseURL }) => {
    const markup = "<img src=/planted onerror=alert(1)><script>alert(1)</script>";
    const json = JSON.stringify(markup);
    const cells = [
      `PUT /a/_doc/${encodeURIComponent(markup)}\n{${json}: ${json}, "t": "\${v} owl"}`,
      `GET /a/_search\n{"query": {"match": {"t": {"query": "owl", "_name": ${json}}}}, "aggs": {"k": {"terms": {"field": "t.keyword"}}}, "highlight": {"pre_tags": [${json}], "post_tags": [${json}], "fields": {"t": {}}}}`,
      `GET /_analyze\n{"tokenizer": "keyword", "text": ${json}}`,
      `GET /a/_search\n{"query": {${json}: {}}}`,
    ].map(
      (source) => `\`\`\`console\n${source}\n\`\`\`\n\`\`\`console-result\n{${json}: 1}\n\`\`\``,
    );
    const prose = `${markup}\n\n![](/planted) [a](javascript:alert(1))`;
    const file = `---\ntitle: ${json}\nvariables: {v: ${json}}\n---\n${prose}\n\n${cells.join("\n")}`;
    const events: string[] = [];
    page.on("dialog", (dialog) => void (events.push("dialog"), dialog.dismiss()));
    page.on("request", (request) => {
      if (!request.url().includes(baseURL!) || request.url().includes("planted"))
        events.push(request.url());
    });
    await page.goto(path + fragmentOf(file));
    await expect(cellAt(page, 3)).toHaveAttribute("data-state", "error");
    await expectHits(cellAt(page, 1), [markup]);
    await expect(page.locator(".prose")).toContainText(markup);
    await expect(page.locator("main :is(img, script, a[href^=javascript])")).toHaveCount(0);
    expect(events).toEqual([]);
  });
}

test("the policy stops a script or an image that did get into a page", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Content Security Policy/);
  await page.goto("/play");
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const directives = new Set<string>();
        document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
          if (directives.add(effectiveDirective).size === 2) resolve([...directives].sort());
        });
        document.body.append(Object.assign(document.createElement("script"), { text: "1" }));
        new Image().src = location.origin.replace("127.0.0.1", "localhost") + "/icon.svg";
      }),
  );
  expect(blocked).toEqual(["img-src", "script-src-elem"]);
});
