import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { install } from "./install.mjs";
import { ROOT } from "./project.mjs";

const STAMPS = join(ROOT, "node_modules/.cache/scorebook");
const COMMON_INPUTS = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "scripts/steps/stemmers.mjs",
  "scripts/steps/kernel.mjs",
  "scripts/licences.mjs",
];

function* filesIn(path) {
  const entry = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (entry?.isFile()) yield path;
  if (!entry?.isDirectory()) return;
  for (const name of readdirSync(join(ROOT, path)).sort()) yield* filesIn(`${path}/${name}`);
}

function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const path of paths) {
    for (const file of filesIn(path)) hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest("hex");
}

/**
 * Brings the named steps up to date, in order. A step is a file in `steps/` that exports a `title`,
 * its `inputs`, an `output` file, and `build()`. It runs if its output is missing or an input changed.
 */
export async function make(...names) {
  install();
  // The engine imports the stemmers and the kernel, so they come before whatever reads it.
  for (const name of new Set(["stemmers", "kernel", ...names])) {
    const step = await import(`./steps/${name}.mjs`);
    const stamp = join(STAMPS, name);
    const current = fingerprint([...COMMON_INPUTS, `scripts/steps/${name}.mjs`, ...step.inputs]);
    const isBuilt = existsSync(join(ROOT, step.output)) && existsSync(stamp);
    if (isBuilt && readFileSync(stamp, "utf8") === current) continue;

    console.error(`Building ${step.title}…`);
    rmSync(stamp, { force: true });
    await step.build();
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(stamp, current);
  }
}

/** All that `scorebook serve` and `scorebook/engine` need in order to run. */
export const PRODUCT = ["command", "library", "embed", "site"];
