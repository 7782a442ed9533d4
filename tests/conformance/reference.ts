// Compares the engine with real servers on generated requests.
// Usage: npm run test:reference -- [SEED...] [--dialect NAME]... [--count N] [--only SUITE]
//   [--url SCRATCH_SERVER]
import { parseArgs } from "node:util";
import { DEFAULT_DIALECT, DIALECT_NAMES, isDialectName } from "@/engine/dialects/names";
import { generateCases } from "./generator";
import { printFinding, summarize, totalOf } from "./judge";
import { compareWith } from "./live";
import { startServer } from "./reference-server";

const FLOOR = 0.99;
const PORT = 9290;

const { values, positionals } = parseArgs({
  options: {
    dialect: { type: "string", multiple: true },
    count: { type: "string", default: "200" },
    only: { type: "string", default: "" },
    url: { type: "string" },
  },
  allowPositionals: true,
});
const seeds = positionals.length > 0 ? positionals.map(Number) : [Date.now() % 1_000_000];
const count = Number(values.count);
const dialects = values.dialect ?? [DEFAULT_DIALECT];

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}
if (![...seeds, count].every(Number.isInteger)) refuse("Seeds and --count must be whole numbers.");
if (!dialects.every(isDialectName)) refuse(`--dialect is one of ${DIALECT_NAMES.join(", ")}.`);
if (values.url && dialects.length > 1) refuse("--url is one server, so it takes one --dialect.");

let hasFailed = false;
for (const [at, dialect] of dialects.entries()) {
  const server = values.url ? undefined : await startServer(dialect, PORT + at);
  try {
    for (const seed of seeds) {
      const cases = generateCases(seed, count, dialect).filter(({ name }) =>
        name.includes(values.only),
      );
      const tally = await compareWith({ dialect, url: values.url ?? server.url }, cases);
      for (const found of tally.findings) console.log(printFinding(found, true));
      console.log(`${dialect}, seed ${seed}: ${summarize(tally)}`);
      hasFailed ||=
        !(tally.same / totalOf(tally) >= FLOOR) || tally.exactScores < FLOOR * tally.scores;
    }
  } finally {
    server?.stop();
  }
}
process.exit(hasFailed ? 1 : 0);
