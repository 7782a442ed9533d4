import { build as bundleFile } from "esbuild";
import { ROOT } from "../project.mjs";

export const title = "the embed script";
export const inputs = ["embed"];
export const output = "public/embed.js";

export function build() {
  return bundleFile({
    absWorkingDir: ROOT,
    entryPoints: ["embed/index.ts"],
    outfile: output,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
  });
}
