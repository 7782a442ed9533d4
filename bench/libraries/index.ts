import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { build, type BuildOptions } from "esbuild";
import playwright from "../../playwright.config";
import { figure, printTable } from "../report";
import type { NodeResult } from "./in-node";
import type { SideName, Timings } from "./sides";
import { makeWorkload, QUERY_COUNT } from "./workload";

const SIDE_NAMES: readonly SideName[] = ["Scorebook", "FlexSearch", "MiniSearch"];
const NODE_SCRIPT = "node_modules/.cache/bench/in-node.mjs";
const BUNDLING: BuildOptions = {
  bundle: true,
  target: "es2022",
  alias: { "roaring-wasm": "roaring-wasm/browser" },
  logLevel: "error",
};

/** Scorebook beside other in-memory libraries, and beside itself with ten times the documents. */
export async function run(): Promise<void> {
  const entryPoints = ["bench/libraries/in-node.ts"];
  await build({ ...BUNDLING, entryPoints, platform: "node", format: "esm", outfile: NODE_SCRIPT });
  const inNode = SIDE_NAMES.map((side) => measureInNode(side, 1));
  const inWorker = await measureInWorkers();
  const beside = (values: number[], at: number, unit: string): string =>
    figure(values[at], unit) + (at === 0 ? "" : ` (${figure(values[at] / values[0], "×")})`);
  printTable(`117,791 glosses, mean of ${QUERY_COUNT} match queries`, [
    ["Library", "Query, Node", "Query, Chromium worker", "Build", "Memory", "Hits"],
    ...SIDE_NAMES.map((side, at) => [
      side,
      beside(
        inNode.map((each) => each.queryMillis),
        at,
        " ms",
      ),
      beside(
        inWorker.map((each) => each.queryMillis),
        at,
        " ms",
      ),
      beside(
        inNode.map((each) => each.buildMillis / 1000),
        at,
        " s",
      ),
      beside(
        inNode.map((each) => each.megabytes),
        at,
        " MB",
      ),
      String(inNode[at].hits),
    ]),
  ]);

  const sizes = [inNode[0], measureInNode("Scorebook", 10)];
  printTable("Ten times the documents", [
    ["Documents", "Load", "Memory", "Query"],
    ...["117,791", "1,177,910"].map((count, at) => [
      count,
      beside(
        sizes.map((each) => each.buildMillis / 1000),
        at,
        " s",
      ),
      beside(
        sizes.map((each) => each.megabytes),
        at,
        " MB",
      ),
      beside(
        sizes.map((each) => each.queryMillis),
        at,
        " ms",
      ),
    ]),
  ]);
}

function measureInNode(side: SideName, copies: number): NodeResult {
  const flags = ["--expose-gc", "--max-old-space-size=4096"];
  const output = execFileSync(process.execPath, [...flags, NODE_SCRIPT, side, String(copies)]);
  return JSON.parse(String(output));
}

async function measureInWorkers(): Promise<Timings[]> {
  const entryPoints = ["bench/libraries/in-worker.ts"];
  const { outputFiles = [] } = await build({ ...BUNDLING, entryPoints, write: false });
  const workload = JSON.stringify(makeWorkload(1));
  const browser = await chromium.launch(playwright.use?.launchOptions);
  const results: Timings[] = [];
  try {
    for (const side of SIDE_NAMES) {
      const page = await browser.newPage();
      const result = await page.evaluate(
        ([script, ...message]) =>
          new Promise<Timings>((resolve, reject) => {
            const worker = new Worker(URL.createObjectURL(new Blob([script])));
            worker.addEventListener("message", (event) => resolve(event.data));
            worker.addEventListener("error", (event) => reject(new Error(event.message)));
            worker.postMessage(message);
          }),
        [outputFiles[0].text, side, workload],
      );
      results.push(result);
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return results;
}
