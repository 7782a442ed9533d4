import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs a script in a process of its own, with a flag for Node, and gives the JSON that it prints. */
export async function runScript(flag, file) {
  const { stdout } = await promisify(execFile)(process.execPath, [flag, "--import=tsx", file]);
  return JSON.parse(stdout);
}
