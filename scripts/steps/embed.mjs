import { build as bundleFile } from "esbuild";
import { ROOT } from "../project.mjs";

export const title = "the embed script";
export const inputs = ["lib/embed"];
export const output = "public/embed.js";

const SETTINGS = {
  absWorkingDir: ROOT,
  entryPoints: ["lib/embed/index.ts"],
  outfile: output,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
};

export function build() {
  return bundleFile(SETTINGS);
}

/** The files that go into the script. */
export async function embedSources() {
  const { metafile } = await bundleFile({ ...SETTINGS, write: false, metafile: true });
  return Object.keys(metafile.inputs);
}
