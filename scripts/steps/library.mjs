import { bundle } from "../bundle.mjs";

export const title = "the library";
export const inputs = ["engine", "scripts/bundle.mjs"];
export const output = "dist/engine/index.js";

export function build() {
  return bundle({
    entryPoints: ["engine/index.ts"],
    outdir: "dist/engine",
    platform: "neutral",
    mainFields: ["module", "main"],
  });
}
