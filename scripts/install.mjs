import { existsSync } from "node:fs";
import { join } from "node:path";
import { readJson, ROOT, run, TO_STDERR } from "./project.mjs";

function isInstalled(name, lock) {
  const folder = `node_modules/${name}`;
  if (!existsSync(join(ROOT, folder, "package.json"))) return false;
  return !lock || readJson(`${folder}/package.json`).version === lock.packages[folder]?.version;
}

/** Installs the dependencies, unless each is there at its locked version. */
export function install() {
  const { dependencies, devDependencies } = readJson("package.json");
  const lock = existsSync(join(ROOT, "package-lock.json")) && readJson("package-lock.json");
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => isInstalled(name, lock))) return;

  console.error("Installing dependencies…");
  // `npm install --global` hands its settings down to the scripts it runs, so they are undone here.
  const here = ["--global=false", "--location=project", "--prefix=."];
  run("npm", [lock ? "ci" : "install", ...here, "--include=dev", "--ignore-scripts"], {
    stdio: TO_STDERR,
    shell: process.platform === "win32",
  });
}
