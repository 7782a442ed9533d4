// Replays case files on the engine, in this process.
// Usage: tsx tests/conformance/replay.ts PATH... [--only TEXT] [--verbose] [--quiet] [--lenient]
//   [--dialect NAME]
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { caseFilesIn, readCases } from "./case-file";
import { engineSender, printFinding, replay, summarize } from "./judge";

const flag = { type: "boolean" } as const;
const { values, positionals } = parseArgs({
  options: {
    dialect: { type: "string" },
    only: { type: "string", default: "" },
    verbose: flag,
    quiet: flag,
    lenient: flag,
  },
  allowPositionals: true,
});

for (const path of positionals) {
  // Cases record a current server's refusal of old syntax, apart from those that are about it.
  const strict = !values.lenient && basename(path) !== "legacy.json";
  const cases = caseFilesIn(path).flatMap(readCases);
  const chosen = cases.filter(({ name }) => name.includes(values.only));
  const tally = await replay(await engineSender({ strict, dialect: values.dialect }), chosen);
  if (!values.quiet)
    for (const found of tally.findings) console.log(printFinding(found, values.verbose));
  console.log(`${basename(path)}: ${summarize(tally)}`);
  if (tally.different > 0) process.exitCode = 1;
}
