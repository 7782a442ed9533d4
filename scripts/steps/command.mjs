import { bundle } from "../bundle.mjs";

export const title = "the command";
export const inputs = ["server", "lib", "engine", "content/datasets", "scripts/bundle.mjs"];
export const output = "dist/node/command.js";

// Bundled CommonJS packages call `require` for Node's own modules.
const REQUIRE = `import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);`;

export function build() {
  return bundle({
    entryPoints: {
      command: "server/commands/main.ts",
      "engine-worker": "server/engine/engine-worker.ts",
    },
    outdir: "dist/node",
    platform: "node",
    external: ["next", "@photostructure/sqlite"],
    banner: { js: REQUIRE },
  });
}
