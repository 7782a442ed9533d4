// Feeds mutated input to every parser. A seed always gives the same inputs, in the same order.
// Usage: npm run fuzz -- [--seed N] [--seconds 60] [--only NAME]
import { parseArgs } from "node:util";
import { fuzz, TARGETS } from "./fuzz";

const SLOW_SECONDS = 3;
const option = (value) => ({ type: "string", default: String(value) }) as const;
const { values } = parseArgs({
  options: { seed: option(Date.now() % 1e6), seconds: option(60), only: option("") },
});
const names = Object.keys(TARGETS).filter((name) => name.includes(values.only));
if (names.length === 0 || !(Number(values.seconds) > 0) || !/^\d+$/.test(values.seed)) {
  console.error(
    `--seed and --seconds take numbers, and --only one of: ${Object.keys(TARGETS).join(", ")}`,
  );
  process.exit(2);
}

/** Processor time, so that a busy machine tries as much as an idle one. */
function seconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function report(problem, input) {
  console.log(`  ${problem}\n  ${JSON.stringify(input)}\n`);
  process.exitCode = 1;
}

console.log(`Seed ${values.seed}`);
for (const name of names) {
  let last = seconds();
  const end = last + Number(values.seconds) / names.length;
  const { count, faults } = await fuzz(name, Number(values.seed), (_, input) => {
    if (seconds() - last > SLOW_SECONDS) report(`Took over ${SLOW_SECONDS} seconds`, input);
    return (last = seconds()) < end;
  });
  console.log(`${name}: ${count} inputs, ${faults.length} kinds of fault`);
  for (const { error, input } of faults) report(error.stack.split("\n", 3).join("\n"), input);
}
