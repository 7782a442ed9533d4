import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

export function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}

/** Standard output is left to the command that the user asked for. */
export const TO_STDERR = ["ignore", 2, 2];

/** The output is shown only if the program fails. */
export const QUIETLY = ["ignore", "pipe", "pipe"];

/** Runs a program in the project's folder. If it fails, this process ends with its status. */
export function run(program, args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: "inherit",
    ...options,
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status === 0) return;
  for (const output of [stdout, stderr]) if (output) writeFileSync(2, output);
  process.exit(status ?? 1);
}

/** Runs the command `name` of an installed package. */
export function runTool(packageName, name, args, options) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  const file = join(ROOT, "node_modules", packageName, bin[name] ?? bin);
  run(process.execPath, [file, ...args], options);
}
