// `npm test` runs both suites. `npm test -- unit ARGS` and `npm test -- browser ARGS` run one.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { make, PRODUCT } from "./make.mjs";
import { runTool } from "./project.mjs";

const NO_CHROMIUM = `The browser tests need Chromium, and none was found.
Run \`npx playwright install chromium\`, or put \`chromium\` on your PATH.`;

async function hasChromium() {
  const { chromium } = await import("@playwright/test");
  const onPath = (process.env.PATH ?? "").split(delimiter).map((path) => join(path, "chromium"));
  const paths = [process.env.CHROMIUM_PATH ?? "", ...onPath, chromium.executablePath()];
  return paths.some((path) => existsSync(path));
}

async function unit(args) {
  await make("command");
  runTool("vitest", "vitest", ["run", ...args]);
}

async function browser(args, isRequired) {
  await make("command");
  if (!(await hasChromium())) {
    console.error(isRequired ? NO_CHROMIUM : `${NO_CHROMIUM}\nThey were skipped.`);
    process.exit(isRequired ? 1 : 0);
  }
  await make(...PRODUCT);
  runTool("@playwright/test", "playwright", ["test", ...args]);
}

const args = process.argv.slice(2);
if (args[0] === "unit") await unit(args.slice(1));
else if (args[0] === "browser") await browser(args.slice(1), true);
else if (args.some((arg) => /tests\/browser|\.spec\b/.test(arg))) await browser(args, true);
else if (args.length > 0) await unit(args);
else {
  await make(...PRODUCT);
  await unit([]);
  await browser([], Boolean(process.env.CI));
}
