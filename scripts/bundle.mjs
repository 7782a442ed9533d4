import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeLicences } from "./licences.mjs";
import { ROOT } from "./project.mjs";

/**
 * Bundles into a fresh `outdir`, with the licences of what is bundled. What the source imports
 * lazily stays in chunks of its own.
 */
export async function bundle(options) {
  rmSync(join(ROOT, options.outdir), { recursive: true, force: true });
  const settings = {
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    chunkNames: "chunks/[name]-[hash]",
    // These browser builds read no files, and run in Node as well.
    alias: { "roaring-wasm": "roaring-wasm/browser", "h3-js": "h3-js/dist/browser/h3-js.es.js" },
    metafile: true,
    logLevel: "warning",
    ...options,
  };
  // esbuild has printed the errors by the time that it rejects.
  const { metafile } = await build(settings).catch(() => process.exit(1));
  writeLicences(join(ROOT, options.outdir, "licences.txt"), Object.keys(metafile.inputs));
}
