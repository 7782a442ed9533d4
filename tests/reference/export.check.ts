import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { chromium, expect as expectOf } from "@playwright/test";
import { afterAll, expect, test } from "vitest";
import browserConfig from "../../playwright.config";
import { cellAt, setSource } from "../browser/support/cells";
import { startHostSite } from "../browser/support/host-site";
import { cleanUp, newFolder } from "../server/support";
import { snippets } from "../sharing/support";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};
const SLOW = { timeout: 30_000 };

afterAll(cleanUp);

/** As plain as a file server comes: no headers, no rewrites, and a slash added to folders. */
function serveFiles(root: string) {
  return createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url!, "http://host").pathname);
    const file = join(root, path, path.endsWith("/") ? "index.html" : "");
    if (!existsSync(file)) response.writeHead(404).end();
    else if (statSync(file).isDirectory()) response.writeHead(301, { location: `${path}/` }).end();
    else
      response
        .setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream")
        .end(readFileSync(file));
  }).listen(0, "127.0.0.1");
}

const normalBuild = () => existsSync(".next/BUILD_ID") && readFileSync(".next/BUILD_ID", "utf8");

test("the export will not replace a folder of other files", () => {
  const folder = newFolder();
  writeFileSync(join(folder, "mine.txt"), "kept");
  const { status, stderr } = spawnSync(process.execPath, ["scripts/export.mjs", "--out", folder]);
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining("not from an export")]);
  expect(readFileSync(join(folder, "mine.txt"), "utf8")).toBe("kept");
});

test(
  "the manual's export works from a plain file server",
  { timeout: 900_000 },
  async ({ onTestFinished }) => {
    const root = newFolder();
    const before = normalBuild();
    const [program, ...args] = snippets("embedding.md", "sh")[0].split(" ");
    execFileSync(program, [...args, "--out", join(root, "scorebook")]);
    expect(normalBuild()).toBe(before);

    const licences = readFileSync(join(root, "scorebook/licences.txt"), "utf8");
    for (const name of ["roaring-wasm", "@codemirror/view", "@fontsource-variable/inter"]) {
      expect(licences).toContain(`\n${name} `);
    }

    const files = serveFiles(root);
    await once(files, "listening");
    const site = `http://127.0.0.1:${(files.address() as AddressInfo).port}/scorebook`;
    const host = await startHostSite();
    const browser = await chromium.launch(browserConfig.use?.launchOptions);
    onTestFinished(async () => {
      await browser.close();
      host.close();
      files.close();
    });
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on(
      "console",
      (message) =>
        message.type() === "error" && errors.push(`${message.text()} ${message.location().url}`),
    );
    const expectOneHit = (cell: ReturnType<typeof cellAt>, id: string) =>
      expectOf(cell.locator("[data-hit]:only-child")).toHaveAttribute("data-hit", id, SLOW);

    await page.goto(`${site}/`);
    await page
      .getByRole("navigation", { name: "Site" })
      .getByRole("link", { name: "Learn" })
      .click();
    await page.waitForURL(/learn/);
    await page.locator("main a[href*=first-search]").first().click();
    await page.waitForURL(/first-search/);
    expect(await (await fetch(page.url())).text()).toMatch(
      /<meta http-equiv="Content-Security-Policy" content="[^"]*'sha256-/,
    );
    await setSource(cellAt(page, 0), "GET /books/_search?q=title:glass");
    await expectOneHit(cellAt(page, 0), "2");

    await cellAt(page, 0).getByRole("button", { name: "Share" }).click();
    await page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
    await expectOneHit(cellAt(page, -1), "2");

    const cells = snippets("embedding.md", "html")[0].replaceAll("https://scorebook.example", site);
    await page.goto(host.publish(cells));
    await expectOneHit(
      cellAt(page.locator("scorebook-cell").last().frameLocator("iframe"), 0),
      "1",
    );
    expect(errors).toEqual([]);

    await page.goto(`${site}/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, {
      timeout: 120_000,
    });

    await page.goto(host.publish(`<iframe src="${site}/play/"></iframe>`));
    await expect.poll(() => page.frames()[1]?.url(), SLOW).toBe("about:blank");

    files.close().closeAllConnections();
    await page.goto(`${site}/learn`);
    await page.locator("main a[href*=first-search]").first().click();
    await page.waitForURL(`${site}/learn/first-search/`);
    await setSource(cellAt(page, 0), "GET /books/_search?q=title:glass");
    await expectOneHit(cellAt(page, 0), "2");
  },
);
