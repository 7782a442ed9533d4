import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./project.mjs";

/** Error pages, embeds, which live on others' sites, and the docs folder, which needs its server. */
const NOT_OFFLINE = /^\/(?:_|embed$|docs$|sitemap)/;

/** There are hundreds, so each is kept only once it has been read. */
const ONCE_SEEN = /^reference\/.+\//;

/**
 * Writes `sw.js` into `folder`, with the pages, files and version of the Next.js build in `built`.
 * `pageEnd` is what the address of a page ends with. Returns the files that went into it.
 */
export async function writeServiceWorker(built, folder, pageEnd = "") {
  const read = (name) => readFileSync(join(built, name), "utf8");
  const routes = Object.keys(JSON.parse(read("prerender-manifest.json")).routes)
    .filter((route) => !NOT_OFFLINE.test(route))
    .map((route) => route.slice(1));
  const isFile = (route) => /\.\w+$/.test(route);
  const scripts = readdirSync(join(built, "static"), { recursive: true })
    .filter((name) => statSync(join(built, "static", name)).isFile())
    .map((name) => `_next/static/${name.replaceAll(sep, "/")}`);
  const pages = routes.filter((route) => !isFile(route));
  const addressOf = (route) => route && route + pageEnd;
  const release = {
    version: read("BUILD_ID"),
    pages: pages.filter((route) => !ONCE_SEEN.test(route)).map(addressOf),
    laterPages: pages.filter((route) => ONCE_SEEN.test(route)).map(addressOf),
    files: [...scripts, "icon.svg", ...routes.filter(isFile)],
  };
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/offline/service-worker.ts"],
    outfile: join(folder, "sw.js"),
    bundle: true,
    minify: true,
    target: "es2022",
    define: { BUILT_RELEASE: JSON.stringify(release) },
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
