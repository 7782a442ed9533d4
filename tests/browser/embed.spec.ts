import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { snippets } from "../sharing/support";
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
import { startHostSite } from "./support/host-site";

let host: Awaited<ReturnType<typeof startHostSite>>;
test.beforeAll(async () => void (host = await startHostSite()));
test.afterAll(() => host.close());

const fromManual = (position: number, site = "") =>
  snippets("embedding.md", "html")[position].replaceAll("https://scorebook.example", site);
const embedded = (page: Page, index: number) =>
  cellAt(page.locator("scorebook-cell").nth(index).frameLocator("iframe"), 0);
const COUNT = fragmentOf("---\ndatasets: [books]\n---\n```console\nGET /books/_count\n```");

test("the manual's cells work on another origin, the second seeing the first", async ({
  page,
  baseURL,
}) => {
  const calls: string[] = [];
  page.on("request", (request) => request.url().includes("/api/") && calls.push(request.url()));
  await page.goto(
    host.publish(`<a href="#a">before</a>${fromManual(0, baseURL)}<a href="#b">after</a>`),
  );
  const [first, second] = [embedded(page, 0), embedded(page, 1)];
  await expectHits(second, ["1"]);
  await expect(second).toContainText("Salt & pepper");
  await expect(page.locator("scorebook-cell pre").first()).toBeHidden();
  await expect(second).toHaveCSS("color-scheme", "dark");

  const unusedHeight = async () =>
    (await page.locator("iframe").last().boundingBox())!.height -
    (await second.boundingBox())!.height;
  await expect.poll(async () => Math.abs(await unusedHeight())).toBeLessThan(2);

  await setSource(first, 'PUT /notes/_doc/7\n{ "text": "Only pepper" }');
  await expectHits(second, ["7"]);
  await expectAccessible(page);

  await page.getByText("before").focus();
  await page.keyboard.press("Tab");
  await expect(first.getByRole("button", { name: "Run", exact: true })).toBeFocused();
  const hasLeft = () => page.evaluate(() => document.activeElement?.textContent === "after");
  for (let presses = 0; presses < 60 && !(await hasLeft()); presses++)
    await page.keyboard.press("Tab");
  expect(await hasLeft()).toBe(true);

  // Neither side listens to a window that is not the other.
  await page.evaluate(() => postMessage({ scorebook: 1, kind: "edit", source: "GET /" }, "*"));
  await page.frames()[1].evaluate(() => {
    const cells = [{ source: "GET /forged", datasets: "", variables: "", strict: false }];
    parent[1].postMessage({ scorebook: 1, kind: "show", cells, original: "", theme: "auto" }, "*");
    parent[0].postMessage({ scorebook: 1, kind: "show", cells, original: "", theme: "auto" }, "*");
  });
  await run(second);
  await expectHits(second, ["7"]);
  expect(calls).toEqual([]);
});

test("twenty cells load as they near, and share one worker and a few frames", async ({
  page,
  baseURL,
}) => {
  // One is in a paragraph, as Markdown would put it.
  const cells = Array.from(
    { length: 20 },
    (_, n) =>
      `${n === 6 ? "<p>" : ""}<scorebook-cell><pre>PUT /a/_doc/${n}\n{}\nGET /a/_search\n{"from": ${n}}</pre></scorebook-cell><div style="height:900px"></div>`,
  );
  await page.goto(
    host.publish(`<script src="${baseURL}/embed.js" async></script>${cells.join("")}`),
  );
  await expectHits(embedded(page, 0), ["0"]);
  expect(await page.locator("iframe").count()).toBeLessThan(3);
  for (const n of [6, 12, 19]) {
    await page.locator("scorebook-cell").nth(n).scrollIntoViewIfNeeded();
    await expect(embedded(page, n)).toHaveAttribute("data-state", "done");
    await expectHits(embedded(page, n), [`${n}`]);
  }
  expect(page.workers()).toHaveLength(1);
  await expect(editorOf(embedded(page, 19))).toHaveCount(0);
  await embedded(page, 19)
    .getByLabel(/^Request/)
    .hover();
  await expect(editorOf(embedded(page, 19))).toBeVisible();
  expect(await page.locator("iframe").count()).toBeLessThan(6);

  await page
    .locator("scorebook-cell")
    .first()
    .evaluate((cell) => cell.remove());
  await page.locator("scorebook-cell").last().scrollIntoViewIfNeeded();
  await run(embedded(page, 18));
  await expectHits(embedded(page, 18), []);
});

test("the code stays where Scorebook cannot be reached", async ({
  page,
  baseURL,
  request,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  await page.route("**/embed", (route) => route.abort());
  const failed = page.waitForEvent("requestfailed");
  await page.goto(host.publish(fromManual(0, baseURL)));
  await failed;
  await expect(page.locator("scorebook-cell pre").first()).toBeVisible();
  await expect(page.locator("iframe").first()).toBeHidden();
  expect(gzipSync(await (await request.get("/embed.js")).body()).length).toBeLessThan(5000);
});

test("the manual's iframe runs, and opens in the playground with its edits", async ({
  page,
  baseURL,
  context,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(host.publish(fromManual(1, baseURL)));
  const frame = page.frameLocator("iframe");
  await expect(cellAt(frame, 0)).toHaveAttribute("data-state", "done");
  await expect(cellAt(frame, 0)).toHaveCSS("color-scheme", "light");
  await setSource(cellAt(frame, 0), "GET /books/_search?q=title:glass");
  const opened = context.waitForEvent("page");
  await frame.getByRole("link", { name: "Open in Scorebook" }).click();
  await expectHits(cellAt(await opened, 0), ["2"]);
});

test("an iframe sandboxed to scripts alone still runs", async ({ page, baseURL }) => {
  await page.goto(
    host.publish(
      `<iframe sandbox="allow-scripts" width="900" src="${baseURL}/embed${COUNT}"></iframe>`,
    ),
  );
  await expect(cellAt(page.frameLocator("iframe"), 0)).toHaveAttribute("data-state", "done");
});

test("Share gives both snippets with a preview, and its script works as it is, even twice", async ({
  page,
}) => {
  await openCells(page, ['PUT /a/_create/1\n\n{"t": "</pre><b>&amp;"}', "GET /a/_search"]);
  await cellAt(page, 1).getByRole("button", { name: "Share" }).click();
  await page.getByRole("tab", { name: "Embed" }).click();
  await expectHits(cellAt(page.frameLocator("iframe"), 1), ["1"]);
  await expect(page.getByRole("textbox", { name: "Iframe" })).toHaveValue(
    /^<iframe src="http.*\/embed#v1=/,
  );
  const script = await page.getByRole("textbox", { name: "Script" }).inputValue();
  await page.goto(host.publish(script + script));
  await expect(embedded(page, 0).getByLabel("Request of cell 1")).toContainText("</pre><b>&amp;");
  await expectHits(embedded(page, 1), ["1"]);
  await page.locator("scorebook-cell").nth(2).scrollIntoViewIfNeeded();
  await expect(embedded(page, 2)).toHaveAttribute("data-state", "done");
  await expect(embedded(page, 2)).toContainText("201");
});

test("only /embed may be framed", async ({ request }) => {
  for (const path of ["/", "/play", "/docs/a.md", "/embed/other", "/embedded", "/embed"]) {
    const policy = (await request.get(path)).headers()["content-security-policy"];
    expect([path, policy.includes("frame-ancestors 'none'")]).toEqual([path, path !== "/embed"]);
    expect(policy).not.toContain("'unsafe-eval'");
  }
});
