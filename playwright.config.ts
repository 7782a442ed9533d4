import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const port = Number(process.env.SCOREBOOK_TEST_PORT ?? 3100);
const isCi = Boolean(process.env.CI);

/** `CHROMIUM_PATH`, then `chromium` on the PATH; with neither, Playwright's own download. */
const executablePath =
  process.env.CHROMIUM_PATH ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find((path) => existsSync(path));

const disabledFeatures = [
  // Each test's window would build its address bar's pop-ups, which cost more than our page does.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI"],
  ...["PreloadTopChromeWebUI", "SpareRendererForSitePerProcess"],
  // This list replaces Playwright's, from which these keep tests steady and off the network.
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "AvoidCorsURLLoaderRestartOnRedirect"],
  ...["DestroyProfileOnBrowserClose", "PaintHolding", "ThirdPartyStoragePartitioning"],
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter"],
  ...["OptimizationHints", "NetworkTimeServiceQuerying", "AimEnabled", "PreconnectToSearch"],
];
// Emulating a graphics card costs more than drawing without one.
const args = [
  "--disable-gpu",
  "--disable-software-rasterizer",
  `--disable-features=${disabledFeatures.join()}`,
];

// Playwright empties its output folder before it starts the server, so the data is always new.
const outputDir = "test-results";
const data = join(outputDir, "data");

export default defineConfig({
  testDir: "tests/browser",
  outputDir,
  fullyParallel: true,
  workers: 2,
  forbidOnly: isCi,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath, args },
    // Each test has a new profile, into which the worker would download the whole site.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: {
    command: `node bin/scorebook.mjs serve --port ${port} --data ${data}`,
    url: `http://127.0.0.1:${port}/api/health`,
    reuseExistingServer: !isCi,
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  },
});
