// `npm run export [-- --base-path /PATH] [--out FOLDER]`: writes a site that needs no server.
import { cpSync, existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { inlineStyles } from "./inline-styles.mjs";
import { writeLicences } from "./licences.mjs";
import { make, PRODUCT } from "./make.mjs";
import { ROOT, runTool, TO_STDERR } from "./project.mjs";
import { sealPages } from "./seal-pages.mjs";
import { bundledSources, removeSourceMaps } from "./site-sources.mjs";

const USAGE = "Usage: npm run export -- [--base-path /PATH] [--origin URL] [--out FOLDER]";
/** Next.js always builds into `.next`, so the export is built from a copy of the sources. */
const STAGE = join(ROOT, "dist/export");
/** Marks a folder as an export, which a later one may replace. */
const MARK = ".scorebook-export";
/** A file server sends no header against framing, so each page but the embed refuses by itself. */
const REFUSE_FRAMING = "if(top!==self)location.replace('about:blank')";

function fail(message) {
  console.error(`error: ${message}\n${USAGE}`);
  process.exit(1);
}

function readFlags() {
  try {
    const text = { type: "string" };
    return parseArgs({ options: { "base-path": text, origin: text, out: text } }).values;
  } catch (error) {
    return fail(error.message);
  }
}

const flags = readFlags();
const basePath = `/${flags["base-path"] ?? ""}`.replace(/^\/+/, "/").replace(/\/+$/, "");
if (!/^(?:\/[\w~-][\w.~-]*)*$/.test(basePath)) fail("A base path looks like /scorebook.");
if (flags.origin && !/^https?:\/\/[\w.:-]+$/.test(flags.origin)) {
  fail("An origin looks like https://example.org.");
}
const out = flags.out ? resolve(process.env.INIT_CWD ?? ".", flags.out) : join(ROOT, "out");
if (existsSync(out) && readdirSync(out).length > 0 && !existsSync(join(out, MARK))) {
  fail(`${out} holds files that are not from an export. Empty it, or choose another with --out.`);
}

await make(...PRODUCT.filter((step) => !["command", "library", "site"].includes(step)));
// These need the packages that `make` has just installed.
const { writeServiceWorker } = await import("./service-worker.mjs");
const { embedSources } = await import("./steps/embed.mjs");
const { inputs } = await import("./steps/site.mjs");
rmSync(STAGE, { recursive: true, force: true });
process.on("exit", () => rmSync(STAGE, { recursive: true, force: true }));
for (const input of [
  ...inputs,
  "public",
  "dist/stemmers",
  "dist/kernel",
  "package.json",
  "tsconfig.json",
]) {
  cpSync(join(ROOT, input), join(STAGE, input), { recursive: true });
}
symlinkSync(join(ROOT, "node_modules"), join(STAGE, "node_modules"), "junction");
rmSync(join(STAGE, "app/docs"), { recursive: true });

const settings = {
  SCOREBOOK_EXPORT_ROOT: ROOT,
  SCOREBOOK_BASE_PATH: basePath,
  SCOREBOOK_ORIGIN: flags.origin,
};
const env = { ...process.env, ...settings, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
runTool("next", "next", ["build"], { cwd: STAGE, stdio: TO_STDERR, env });

const built = join(STAGE, "out");
// Its addresses are absolute.
if (!flags.origin) rmSync(join(built, "sitemap.xml"));
const sources = bundledSources(join(built, "_next"));
for (const folder of [join(built, "_next"), join(STAGE, ".next/static")]) removeSourceMaps(folder);
inlineStyles(built, join(built, "_next"));
sealPages(built, (page) => (page === join("embed", "index.html") ? undefined : REFUSE_FRAMING));
const worker = await writeServiceWorker(join(STAGE, ".next"), built, "/");
writeLicences(join(built, "licences.txt"), [...sources, ...worker, ...(await embedSources())]);
// GitHub Pages would otherwise leave out `_next`.
for (const name of [MARK, ".nojekyll"]) writeFileSync(join(built, name), "");
rmSync(out, { recursive: true, force: true });
cpSync(built, out, { recursive: true });
console.log(`The site is in ${out}. Serve that folder at ${basePath}/.`);
