import { readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { cellAt, expect, expectHits, fragmentOf, run, setSource, test } from "./support";
import { startReleaseHost } from "./support/release-host";

test.use({ serviceWorkers: "allow" });
test.describe.configure({ timeout: 120_000 });

let host: Awaited<ReturnType<typeof startReleaseHost>>;
test.beforeEach(async ({ baseURL }) => void (host = await startReleaseHost(baseURL!)));
test.afterEach(() => host.close());

const LESSONS = readdirSync("content/lessons", { recursive: true, encoding: "utf8" }).flatMap(
  (file) => /\d\d-([\w-]+)\.md$/.exec(file)?.[1] ?? [],
);
/** Scripts and regular expressions are parts of the engine that load on demand. */
const RARE_SEARCH = `GET /books/_search
{"query":{"script_score":{"query":{"regexp":{"title":"glas+"}},"script":{"source":"1 + 1"}}}}`;

async function visit(page: Page, path: string) {
  await page.goto(host.url + path);
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 200 });
}

const cachedVersions = (page: Page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.split(":").at(-1)));

/** Has the browser look for a release now, and tells how its installation ended. */
const update = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing!;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    }
    return worker.state;
  });

async function expectRareSearch(page: Page) {
  await setSource(cellAt(page, 0), RARE_SEARCH);
  await run(cellAt(page, 0));
  await expectHits(cellAt(page, 0), ["2"]);
}

test("after one visit, every lesson, the playground and that reference page work offline", async ({
  page,
  expectedErrors,
}) => {
  await visit(page, "/reference/query/terms_set");
  await expect
    .poll(() => page.evaluate(async () => Boolean(await caches.match(location.href))))
    .toBe(true);
  await page.goto(`${host.url}/learn/first-search`);
  expect(
    host.asked.filter((path) => /^\/(api|docs|embed|reference\/query\/bool)/.test(path)),
  ).toEqual([]);
  await page.evaluate(() => fetch("/api/health").then(({ ok }) => ok));
  host.isUp = false;

  await expectRareSearch(page);
  expect(await page.evaluate(async () => (await fetch("/lessons.json")).ok)).toBe(true);
  await page.locator("a[rel=next]").click();
  await expect(page).not.toHaveURL(/first-search/);
  await run(cellAt(page, 0));
  const missing = await page.evaluate(async (slugs) => {
    const pages = await Promise.all(slugs.map((slug) => caches.match(`/learn/${slug}`)));
    return slugs.filter((_, at) => !pages[at]);
  }, LESSONS);
  expect([LESSONS.length > 30, missing]).toEqual([true, []]);

  await page.goto(`${host.url}/reference/query/terms_set`);
  await run(cellAt(page, 0));

  const notebook = `---\ndatasets: [books]\n---\n\`\`\`console\n${RARE_SEARCH}\n\`\`\``;
  await page.goto(`${host.url}/play${fragmentOf(notebook)}`);
  await expectHits(cellAt(page, 0), ["2"]);

  expectedErrors.push(/\/api\/health$/);
  await expect(page.evaluate(() => fetch("/api/health"))).rejects.toThrow("Failed to fetch");
});

test("a release replaces the cached one whole, and an open tab keeps working", async ({
  page,
  context,
}) => {
  const { first, second } = host.versions;
  await visit(page, "/learn/first-search");

  host.release = "half deployed";
  expect(await update(page)).toBe("redundant");
  expect(await cachedVersions(page)).toEqual([first]);

  host.release = "second";
  expect(await update(page)).toBe("activated");
  expect(await cachedVersions(page)).toEqual([first, second]);
  await expectRareSearch(page);

  host.isUp = false;
  await page.close();
  const fresh = await context.newPage();
  const scripts: string[] = [];
  fresh.on("request", (request) => request.url().endsWith(".js") && scripts.push(request.url()));
  const response = await fresh.goto(`${host.url}/learn/first-search`);
  expect(await response!.text()).toContain(second);
  await expectRareSearch(fresh);
  expect(new Set(scripts.flatMap((url) => /static\/(\w+)/.exec(url)?.[1] ?? []))).toEqual(
    new Set(["second"]),
  );
  await expect.poll(() => cachedVersions(fresh)).toEqual([second]);
});

test("an embed starts no service worker", async ({ page }) => {
  await page.clock.install();
  await page.goto(`${host.url}/embed${fragmentOf("```console\nGET /\n```")}`);
  await expect(cellAt(page, 0)).toHaveAttribute("data-state", "done");
  await page.clock.runFor(10_000);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  expect(host.asked).not.toContain("/sw.js");
});
