import { join } from "node:path";
import { inlineStyles } from "../inline-styles.mjs";
import { writeLicences } from "../licences.mjs";
import { QUIETLY, ROOT, runTool } from "../project.mjs";
import { sealPages } from "../seal-pages.mjs";
import { writeServiceWorker } from "../service-worker.mjs";
import { bundledSources, removeSourceMaps } from "../site-sources.mjs";
import { embedSources } from "./embed.mjs";

export const title = "the site, which takes about two minutes";
export const inputs = [
  ...["app", "components", "content", "lib", "engine", "public/embed.js"],
  ...[
    "next.config.mjs",
    "postcss.config.mjs",
    "scripts/inline-styles.mjs",
    "scripts/seal-pages.mjs",
    "scripts/service-worker.mjs",
    "scripts/site-sources.mjs",
    "docs/agreement.md",
  ],
];
export const output = ".next/BUILD_ID";

export async function build() {
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
  runTool("next", "next", ["build"], { stdio: QUIETLY, env });
  const sources = ["static", "server"].flatMap((name) => bundledSources(join(ROOT, ".next", name)));
  removeSourceMaps(join(ROOT, ".next/static"));
  inlineStyles(join(ROOT, ".next/server"), join(ROOT, ".next"));
  sealPages(join(ROOT, ".next/server"));
  const worker = await writeServiceWorker(join(ROOT, ".next"), join(ROOT, "public"));
  writeLicences(join(ROOT, "public/licences.txt"), [
    ...sources,
    ...worker,
    ...(await embedSources()),
  ]);
}
