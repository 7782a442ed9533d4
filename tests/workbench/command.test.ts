import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { cleanUp, COMMAND, newFolder } from "../server/support";
import { ON_TEXT, PANTRY } from "./pantry";

afterEach(cleanUp);

function evaluate(flags: string[], files: Record<string, string> = {}) {
  const cwd = newFolder();
  for (const [name, text] of Object.entries({ ...PANTRY, "q.json": ON_TEXT, ...files })) {
    writeFileSync(join(cwd, name), text);
  }
  const usual = "eval --docs pantry.trec --topics topics.txt --qrels qrels.txt --query q.json";
  return spawnSync(COMMAND[0], [COMMAND[1], ...usual.split(" "), ...flags], {
    cwd,
    encoding: "utf8",
  });
}

test("the table follows trec_eval, and a missed minimum sets the status", () => {
  const { stdout, stderr, status } = evaluate(["--min", "ndcg=0.6", "--min", "recall=0.75"]);
  expect(stdout).toMatch(/ndcg +0\.5789\nmap +0\.6667\nprecision +0\.1500/);
  expect(stderr).toMatch(/^ndcg is 0\.5789\d+, below the minimum of 0\.6\.\n$/);
  expect(status).toBe(1);
});

test("--json is unrounded, and one Quepid file serves as topics and qrels", () => {
  const { stdout, status } = evaluate(
    "--json --convention rank_eval --min mrr=1 --topics r.csv --qrels r.csv".split(" "),
    { "r.csv": "query,docid,rating\ncoffee,d,2\ncoffee,e,3" },
  );
  expect(JSON.parse(stdout)).toMatchObject({
    means: { ndcg: 3 / 7 },
    topics: [{ query: "coffee", ndcg: 3 / 7, precision: 1 }],
  });
  expect(status).toBe(0);
});

test.each<[Record<string, string>, RegExp]>([
  [{ "topics.txt": "1\ttea\n4\tcoffee" }, /do not fit the qrels[^]*--topics-by-position/],
  [{ "qrels.txt": "1 0 a 3\n1 0 b" }, /^error: qrels\.txt, line 2: Expected 4 columns/],
  [{ "pantry.trec": PANTRY["qrels.txt"] }, /--docs needs documents.*TREC qrels/],
])("%j is refused", (files, message) => {
  const { stdout, stderr, status } = evaluate([], files);
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(message);
});

test("--dialect ranks as that server does", () => {
  // OpenSearch 3's scores are lower, so a threshold keeps fewer hits there.
  const files = { "q.json": JSON.stringify({ ...JSON.parse(ON_TEXT), min_score: 0.5 }) };
  const recall = (...flags: string[]) =>
    JSON.parse(evaluate(["--json", ...flags], files).stdout).means.recall;
  expect(recall("--dialect", "opensearch-3")).toBeLessThan(recall());
});
