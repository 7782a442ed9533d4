import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./project.mjs";

/** Bundles into a fresh `outdir`. What the source imports lazily stays in chunks of its own. */
export async function bundle(options) {
  rmSync(join(ROOT, options.outdir), { recursive: true, force: true });
  const settings = {
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    chunkNames: "chunks/[name]-[hash]",
    // The browser build inlines its wasm, and runs in Node as well.
    alias: { "roaring-wasm": "roaring-wasm/browser" },
    logLevel: "warning",
    ...options,
  };
  // esbuild has printed the errors by the time that it rejects.
  await build(settings).catch(() => process.exit(1));
}
