import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect as expectOf } from "@playwright/test";
import { afterAll, expect, test } from "vitest";
import { writeConsoleScript } from "@/lib/relevance/evaluation/requests";
import { scoreRankings } from "@/lib/relevance/evaluation/score";
import { METRIC_NAMES, type Scoring } from "@/lib/relevance/evaluation/scoring";
import { builtInWorkspace } from "@/lib/relevance/evaluation/workspace";
import { createUrlTarget } from "@/server/url-target";
import browserConfig from "../../playwright.config";
import { expectMeans, openWorkbench } from "../browser/support/workbench";
import { cleanUp, COMMAND, newFolder, startServer } from "../server/support";
import { CRANFIELD_FILES, readCranfield } from "../workbench/cranfield";
import { ON_TEXT } from "../workbench/pantry";
import { rank, runScript } from "../workbench/support";

const MOST_FIELDS = JSON.stringify({
  query: {
    multi_match: { query: "{{query}}", type: "most_fields", fields: ["title^0.5", "text"] },
  },
});
const API: Scoring = { convention: "rank_eval", k: 10, threshold: 1 };
const ENGLISH = ["--analyzer", "english"];

afterAll(cleanUp);

function evaluate(template: string, flags: string[]) {
  const query = join(newFolder(), "query.json");
  writeFileSync(query, template);
  const [docs, topics, qrels] = CRANFIELD_FILES;
  const files = ["--docs", docs, "--topics", topics, "--qrels", qrels, "--query", query];
  return spawnSync(COMMAND[0], [COMMAND[1], "eval", ...files, ...flags], { encoding: "utf8" });
}

test("Cranfield's topic numbers are refused, with the remedy", () => {
  const { status, stderr } = evaluate(ON_TEXT, []);
  expect(stderr).toMatch(/1, 2, 4, 8, 9 … 365[^]*--topics-by-position/);
  expect(status).toBe(1);
});

// From OpenSearch 2.19.6 and trec_eval: precision, recall, MRR, MAP and NDCG, then the API's NDCG.
test.each([
  [ON_TEXT, [], "0.2164 0.3682 0.4967 0.2131 0.3493", "0.349253"],
  [ON_TEXT, ENGLISH, "0.2284 0.3909 0.5153 0.2356 0.3738", "0.373657"],
  [MOST_FIELDS, ENGLISH, "0.2373 0.4043 0.5553 0.2505 0.3933", "0.393174"],
])("the command gives Cranfield's figures for %s %j", (template, flags, trec, api) => {
  const means = (...more: string[]) =>
    JSON.parse(evaluate(template, ["--topics-by-position", "--json", ...flags, ...more]).stdout)
      .means;
  const { precision, recall, mrr, map, ndcg } = means();
  expect([precision, recall, mrr, map, ndcg].map((mean) => mean.toFixed(4)).join(" ")).toBe(trec);
  expect(means("--convention", "rank_eval").ndcg.toFixed(6)).toBe(api);
});

test.each([
  ...METRIC_NAMES.filter((name) => name !== "map").map(
    (name) => [name, "the built-in collection"] as const,
  ),
  ["ndcg", "Cranfield"] as const,
])("the exported request gives the same %s on a real server, for %s", async (metric, name) => {
  const { collection: builtIn, setup } = await builtInWorkspace();
  const [collection, variant] =
    name === "Cranfield"
      ? [readCranfield(), { template: MOST_FIELDS, analyzer: "english", k1: 1.6, b: 0.9 }]
      : [builtIn, { ...setup.sides[1], k1: 0.6, b: 0.2 }];
  const { means } = scoreRankings(await rank(collection, variant), collection, API);
  const index = "workbench-export";
  const real = createUrlTarget(new URL(process.env.OPENSEARCH_URL!));
  try {
    const script = writeConsoleScript({ collection, variant, scoring: API, metric, index });
    const answer = await runScript(real, script);
    expect(answer.failures).toEqual({});
    expect(answer.metric_score).toBeCloseTo(means[metric], 10);
  } finally {
    await real.request("DELETE", `/${index}`);
  }
});

test("Cranfield is imported and evaluated in Chromium, which goes on painting", async () => {
  const { url } = await startServer({ env: { SCOREBOOK_SITE: process.env.SCOREBOOK_SITE ?? "" } });
  const browser = await chromium.launch(browserConfig.use?.launchOptions);
  try {
    const page = await browser.newPage();
    const bench = await openWorkbench(page, url);
    await bench.getByRole("button", { name: "Import" }).click();
    const dialog = page.getByRole("dialog");
    await dialog.getByLabel("Choose files").setInputFiles(CRANFIELD_FILES);
    await dialog.getByLabel("Pair topics by their position").check();
    await expectOf(dialog).toContainText("1,400 documents · 225 topics · 1,837 ratings");

    // A frozen page paints no frames, so it would show none of the steps between start and end.
    const painted = await bench.evaluateHandle((root) => {
      const steps = new Set<string>();
      requestAnimationFrame(function look() {
        const bar = root.querySelector("[role=progressbar]");
        if (bar)
          steps.add(`${bar.getAttribute("aria-valuenow")}/${bar.getAttribute("aria-valuemax")}`);
        requestAnimationFrame(look);
      });
      return steps;
    });
    await dialog.getByRole("button", { name: "Import", exact: true }).click();
    await bench.getByLabel("Conventions").selectOption("trec_eval");
    const baseline = bench.getByRole("group", { name: "Baseline", exact: true });
    await baseline.getByRole("button", { name: "Copy to candidate" }).click();
    await bench.getByLabel("Analyzer").last().selectOption("english");
    await expectMeans(page, "NDCG", ["0.3493", "0.3738"], 60_000);
    await expectMeans(page, "MAP", ["0.2131", "0.2356"]);
    const steps = await painted.evaluate((seen) => [...seen]);
    for (const total of ["/1400", "/225"]) {
      expect(steps.filter((step) => step.endsWith(total)).length, total).toBeGreaterThan(1);
    }
  } finally {
    await browser.close();
  }
});
