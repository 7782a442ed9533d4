import { runTool, TO_STDERR } from "../project.mjs";

export const title = "the library's types";
export const inputs = ["engine"];
export const output = "dist/engine.d.ts";

export function build() {
  const flags = ["--no-check", "--no-banner", "--silent", "--export-referenced-types=false"];
  const args = ["engine/index.ts", "--out-file", output, ...flags];
  runTool("dts-bundle-generator", "dts-bundle-generator", args, { stdio: TO_STDERR });
}
