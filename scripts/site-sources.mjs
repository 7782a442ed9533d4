import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readJson, ROOT } from "./project.mjs";

const MAP_COMMENT = /\n*(?:\/\/# sourceMappingURL=\S+|\/\*# sourceMappingURL=\S+?\s*\*\/)\s*$/;

function filesIn(folder, pattern) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}

function sourcesOf({ sources = [], sections = [] }) {
  return [...sources, ...sections.flatMap(({ map }) => sourcesOf(map))];
}

/** The files that went into the scripts, styles and fonts under `folder`, of a Next.js build. */
export function bundledSources(folder) {
  const mapped = filesIn(folder, /\.map$/).flatMap((file) =>
    sourcesOf(JSON.parse(readFileSync(file, "utf8"))),
  );
  const fonts = filesIn(folder, /\.(?:woff2?|[ot]tf)$/).map(fontSource);
  return [...new Set(mapped)].map((source) => source.replaceAll("%40", "@")).concat(fonts);
}

/** A font is copied and not compiled, so it is known by its bytes. */
function fontSource(file) {
  const bytes = readFileSync(file);
  for (const name of Object.keys(readJson("package.json").devDependencies)) {
    if (!name.startsWith("@fontsource")) continue;
    const folder = `node_modules/${name}/files`;
    const isSame = (font) => readFileSync(join(ROOT, folder, font)).equals(bytes);
    const font = readdirSync(join(ROOT, folder)).find(isSame);
    if (font) return `${folder}/${font}`;
  }
  throw new Error(`The font ${file} comes from no package, so its licence is unknown.`);
}

/** The browser's maps are made only for `bundledSources`, and are several times the site's size. */
export function removeSourceMaps(folder) {
  for (const file of filesIn(folder, /\.map$/)) rmSync(file);
  for (const file of filesIn(folder, /\.(?:js|css)$/)) {
    writeFileSync(file, readFileSync(file, "utf8").replace(MAP_COMMENT, "\n"));
  }
}
