// Needs the Cranfield collection in ../shared, and Java and Maven.
import { existsSync } from "node:fs";
import { writeRankEvalBody } from "@/lib/relevance/evaluation/requests";
import { loadIndex } from "@/lib/relevance/evaluation/search";
import { expectSuccess, type Target } from "@/lib/targets/target";
import { createUrlTarget } from "@/server/url-target";
import { startOpenSearch } from "@/tests/conformance/reference-server";
import { cleanUp, startServer } from "@/tests/server/support";
import { CRANFIELD_FILES, readCranfield } from "@/tests/workbench/cranfield";
import { figure, median, printTable, timed } from "./report";

const WARM_UP_ROUNDS = 5;
const ROUNDS = 7;

interface Timing {
  readonly load: number;
  readonly evaluation: number;
  readonly score: number;
}

async function time(target: Target): Promise<Timing> {
  const collection = readCranfield();
  const { index } = collection;
  const body = writeRankEvalBody({
    collection,
    variant: { template: '{"query":{"match":{"text":"{{query}}"}}}' },
    scoring: { convention: "rank_eval", k: 10, threshold: 1 },
    metric: "ndcg",
    index,
  });
  const loads: number[] = [];
  const evaluations: number[] = [];
  let answer = "";
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    loads.push(await timed(() => loadIndex(target, collection)));
    evaluations.push(
      await timed(async () => {
        answer = expectSuccess(await target.request("POST", `/${index}/_rank_eval`, body));
      }),
    );
    await target.request("DELETE", `/${index}`);
  }
  const [load, evaluation] = [loads, evaluations].map((all) => median(all.slice(WARM_UP_ROUNDS)));
  return { load, evaluation, score: JSON.parse(answer).metric_score };
}

/** Cranfield's 225 topics in one `_rank_eval` request, on the durable server and on OpenSearch. */
export async function run(): Promise<void> {
  if (!CRANFIELD_FILES.every((file) => existsSync(file))) {
    console.log("\nSkipping rank-eval: the Cranfield collection is not in ../shared/data.");
    return;
  }
  const reference = startOpenSearch(9270);
  try {
    const ours = await time(createUrlTarget(new URL("/api/engine", (await startServer()).url)));
    const theirs = await time(createUrlTarget(new URL(reference.url)));
    const row = (work: string, key: keyof Timing): string[] => [
      work,
      figure(ours[key], " ms"),
      figure(theirs[key], " ms"),
      figure(theirs[key] / ours[key], "×"),
    ];
    if (Math.abs(ours.score - theirs.score) > 1e-9) process.exitCode = 1;
    printTable(`Cranfield over HTTP, median of ${ROUNDS}`, [
      ["Work", "Scorebook", "OpenSearch", "Faster by"],
      row("Index 1,400 documents", "load"),
      row("Evaluate 225 topics", "evaluation"),
      ["NDCG at 10", ours.score.toFixed(6), theirs.score.toFixed(6), ""],
    ]);
  } finally {
    reference.stop();
    await cleanUp();
  }
}
