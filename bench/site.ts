import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, expect, type Page } from "@playwright/test";
import { SEARCH_PAUSE_MILLISECONDS } from "@/components/notebook/notebook-runs";
import { cellAt, editorOf, setSource } from "@/tests/browser/support/cells";
import { firstScriptBytes } from "@/tests/browser/support/first-script";
import { startHostSite } from "@/tests/browser/support/host-site";
import { cleanUp, newFolder, startServer } from "@/tests/server/support";
import playwright from "../playwright.config";
import { readGlosses } from "./corpus";
import { figure, median, printTable } from "./report";

type Row = readonly [measure: string, result: string, goal: string];

const LESSON = "/learn/first-search";
const VISITS = 3;
const PHONE = { viewport: { width: 412, height: 823 }, deviceScaleFactor: 1.75, isMobile: true };
const SLOW_NETWORK = { latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const CPU_SLOWDOWN = 4;
const TYPED = " winter night train garden";
const PATIENT = { timeout: 90_000 };

async function inNewBrowser<T>(work: (browser: Browser) => Promise<T>): Promise<T> {
  const browser = await chromium.launch(playwright.use?.launchOptions);
  return work(browser).finally(() => browser.close());
}

/** With no service worker, whose downloads would run beside whatever is being timed. */
const newPage = (browser: Browser, options: object = {}): Promise<Page> =>
  browser.newPage({ viewport: playwright.use?.viewport, serviceWorkers: "block", ...options });

/** One number from each of the page's performance entries of this type, so far. */
function observed(page: Page, type: string, member: string): Promise<number[]> {
  return page.evaluate(
    ([type, member]) => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type, buffered: true });
      return observer.takeRecords().map((entry) => entry.toJSON()[member]);
    },
    [type, member],
  );
}

async function firstVisits(browser: Browser, site: string): Promise<Row[]> {
  const paints: number[] = [];
  const shifts: number[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await newPage(browser, PHONE);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", { offline: false, ...SLOW_NETWORK });
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
    await page.goto(site + LESSON);
    await editorOf(cellAt(page, 0)).waitFor(PATIENT);
    paints.push(Math.max(...(await observed(page, "largest-contentful-paint", "startTime"))));
    shifts.push((await observed(page, "layout-shift", "value")).reduce((a, b) => a + b, 0));
    await page.close();
  }
  return [
    [`Largest paint, throttled, median of ${VISITS}`, figure(median(paints) / 1000, " s"), "1.5 s"],
    [`Sum of layout shifts, throttled, worst of ${VISITS}`, figure(Math.max(...shifts)), "0.02"],
    ["Gzipped script", figure((await firstScriptBytes(site + LESSON)) / 1000, " kB"), "150 kB"],
  ];
}

/** From the next key's event until the frame that shows the first cell's new answer is drawn. */
function nextAnswerTime(): Promise<number> {
  const cell = document.querySelector<HTMLElement>("[data-cell]")!;
  return new Promise((resolve) => {
    let pressed = 0;
    addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true });
    new MutationObserver((_, observer) => {
      if (!pressed || cell.dataset.state !== "done") return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    }).observe(cell, { attributeFilter: ["data-state"] });
  });
}

async function typing(browser: Browser, site: string): Promise<Row> {
  const page = await newPage(browser);
  await page.goto(site + LESSON);
  const cell = cellAt(page, 0);
  const end = '"}}}';
  await setSource(cell, `GET /books/_search\n{"query":{"match":{"summary":"sea${end}`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(cell).toHaveAttribute("data-state", "done", PATIENT);
  for (let left = end.length; left > 0; left--) await page.keyboard.press("ArrowLeft");
  const times: number[] = [];
  for (const key of TYPED) {
    const waiting = await page.evaluateHandle(`({ time: (${nextAnswerTime})() })`);
    await page.keyboard.press(key);
    const time = await waiting.evaluate((held) => (held as { time: Promise<number> }).time);
    times.push(time - SEARCH_PAUSE_MILLISECONDS);
  }
  await page.close();
  const measure = `Keystroke to answer, past the debounce, median of ${times.length}`;
  return [measure, figure(median(times), " ms"), "50 ms"];
}

/** The browser reports only tasks of over 50 ms. */
async function longestTask(page: Page, work: () => Promise<void>): Promise<string> {
  const tasks = await page.evaluateHandle(() => {
    const found: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => found.push(...list.getEntries()));
    observer.observe({ type: "longtask" });
    return found;
  });
  await work();
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  const longest = await tasks.evaluate((all) => Math.max(0, ...all.map((task) => task.duration)));
  return longest > 0 ? figure(longest, " ms") : "under 50 ms";
}

async function muchData(browser: Browser, site: string): Promise<Row[]> {
  const page = await newPage(browser);
  await page.goto(`${site}/play`);
  await expect(cellAt(page, 0)).toHaveAttribute("data-state", "done", PATIENT);
  const lines = readGlosses(100_000).map((gloss) => JSON.stringify(gloss));
  // From disk, since a file handed over in memory would be decoded by the page.
  const file = join(newFolder(), "glosses.jsonl");
  writeFileSync(file, lines.join("\n"));
  const cell = cellAt(page, 0);

  await page.getByRole("button", { name: "Import data" }).click();
  const loading = await longestTask(page, async () => {
    await page.getByLabel("Choose a file").setInputFiles(file);
    await page.getByRole("button", { name: "Import", exact: true }).click(PATIENT);
    await cell.getByText("10,000+ hits").first().waitFor(PATIENT);
  });
  await setSource(cell, 'GET /glosses/_search\n{ "size": 10000 }');
  const showing = await longestTask(page, async () => {
    await page.keyboard.press("ControlOrMeta+Enter");
    await cell.getByText("of 10,000").waitFor(PATIENT);
  });
  await page.close();
  return [
    ["Longest task while 100,000 documents are imported", loading, "100 ms"],
    ["Longest task while an answer of 10,000 hits is shown", showing, "100 ms"],
  ];
}

/** Of all the browser's renderers. On Linux, memory that they share is counted once. */
async function rendererMegabytes(browser: Browser): Promise<number> {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const kilobytes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      process.platform === "linux"
        ? /Pss:\s*(\d+)/.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))?.[1]
        : execFileSync("ps", ["-o", "rss=", "-p", `${id}`]).toString(),
    );
  return kilobytes.reduce((sum, each) => sum + Number(each), 0) / 1024;
}

/** After the reader has scrolled past every cell, and the garbage has been collected. */
async function tutorialMegabytes(browser: Browser, site: string, cells: number): Promise<number> {
  const section = `<scorebook-cell datasets="books"><pre>GET /books/_search?q=sea</pre></scorebook-cell>
    <p style="height: 500px">Prose.</p>`;
  const host = await startHostSite();
  const page = await newPage(browser);
  await page.goto(host.publish(`<script src="${site}/embed.js"></script>${section.repeat(cells)}`));
  for (const element of await page.locator("scorebook-cell").all()) {
    await element.evaluate((cell) => cell.scrollIntoView());
    await element.frameLocator("iframe").locator("[data-state=done]").waitFor(PATIENT);
  }
  host.close();
  // The frames have a process of their own, which is reached through the first of them.
  const devtools = await page.context().newCDPSession(page.frames()[1]);
  await devtools.send("HeapProfiler.collectGarbage");
  return rendererMegabytes(browser);
}

async function embeds(site: string): Promise<Row[]> {
  const one = await inNewBrowser((browser) => tutorialMegabytes(browser, site, 1));
  const twenty = await inNewBrowser((browser) => tutorialMegabytes(browser, site, 20));
  return [
    ["Memory with one embedded cell", figure(one, " MB"), ""],
    [
      "Memory with twenty",
      `${figure(twenty, " MB")} (${figure(twenty / one, "×")})`,
      "little more",
    ],
  ];
}

/** The production build, served by `scorebook serve`, in Chromium. */
export async function run(): Promise<void> {
  execFileSync(process.execPath, ["scripts/build.mjs", "embed", "site"], { stdio: "inherit" });
  try {
    const { url } = await startServer({ env: { SCOREBOOK_SITE: "" } });
    // The server loads its pages on the first request, which no later reader waits for.
    await firstScriptBytes(url + LESSON);
    const rows = await inNewBrowser(async (browser) => [
      ...(await firstVisits(browser, url)),
      await typing(browser, url),
      ...(await muchData(browser, url)),
    ]);
    printTable(`The site, at ${LESSON}`, [
      ["Measure", "Result", "Goal"],
      ...rows,
      ...(await embeds(url)),
    ]);
    console.log(
      "\nThrottled: a first visit with Lighthouse's mobile settings, applied through the DevTools protocol and not simulated: a 150 ms round trip, 1.6 Mbit/s, the CPU four times slower, and a phone's viewport of 412 × 823.",
    );
  } finally {
    await cleanUp();
  }
}
