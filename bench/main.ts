// Usage: npm run bench -- [PART...]. With no part named, all of them run.
import { cpus, totalmem } from "node:os";

type Part = () => Promise<{ run(): Promise<void> }>;

const PARTS: ReadonlyMap<string, Part> = new Map<string, Part>([
  ["libraries", () => import("./libraries")],
  ["bitmap-filter", () => import("./bitmap-filter")],
  ["import", () => import("./import")],
  ["opensearch", () => import("./opensearch")],
  ["vectors", () => import("./vectors")],
  ["server", () => import("./server")],
  ["rank-eval", () => import("./rank-eval")],
  ["site", () => import("./site")],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
const unknown = names.find((name) => !PARTS.has(name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${[...PARTS.keys()].join(", ")}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}, ${memory} GB`);
for (const name of names) await (await PARTS.get(name)?.())?.run();
