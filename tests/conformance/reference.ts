// Compares the engine with a real OpenSearch on generated requests.
// Usage: npm run test:reference -- [SEED...] [--count N] [--only SUITE] [--url SCRATCH_SERVER]
import { parseArgs } from "node:util";
import { compareSeed } from "./compare-seed";
import { printFinding, summarize, totalOf } from "./judge";
import { startOpenSearch } from "./reference-server";

const FLOOR = 0.99;

const { values, positionals } = parseArgs({
  options: {
    count: { type: "string", default: "200" },
    only: { type: "string", default: "" },
    url: { type: "string" },
  },
  allowPositionals: true,
});
const seeds = positionals.length > 0 ? positionals.map(Number) : [Date.now() % 1_000_000];
if (![...seeds, Number(values.count)].every(Number.isInteger)) {
  console.error("Seeds and --count must be whole numbers.");
  process.exit(2);
}

const server = values.url ? undefined : startOpenSearch(9290);
let hasFailed = false;
try {
  for (const seed of seeds) {
    const tally = await compareSeed(
      values.url ?? server.url,
      seed,
      Number(values.count),
      values.only,
    );
    for (const found of tally.findings) console.log(printFinding(found, true));
    console.log(`seed ${seed}: ${summarize(tally)}`);
    hasFailed ||=
      !(tally.same / totalOf(tally) >= FLOOR) || tally.exactScores < FLOOR * tally.scores;
  }
} finally {
  server?.stop();
}
process.exit(hasFailed ? 1 : 0);
