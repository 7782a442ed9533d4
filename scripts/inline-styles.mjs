import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";

const STYLESHEET = /<link rel="stylesheet" href="([^"]*\/_next\/([^"]+))"/g;
/** Hundreds of copies would double the size of the package. */
const NOT_INLINED = /reference[\\/].+[\\/](?!index\.html)/;
const RELATIVE_URL = /url\((\.\.?\/[^)]+)\)/g;

/**
 * Puts the styles of every built page under `folder` into the page, so that on a slow connection
 * its first paint waits for no second request. Next's own `inlineCss` would send them three times.
 * `nextFolder` holds what is served at `/_next`.
 */
export function inlineStyles(folder, nextFolder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith(".html") || NOT_INLINED.test(name)) continue;
    const file = join(folder, name);
    const html = readFileSync(file, "utf8").replace(STYLESHEET, (link, address, path) => {
      const css = readFileSync(join(nextFolder, path), "utf8").replace(
        RELATIVE_URL,
        (_, relative) => `url(${posix.join(posix.dirname(address), relative)})`,
      );
      // React would add a link that it did not find. A disabled one is not fetched.
      return `<style>${css}</style>${link} disabled=""`;
    });
    writeFileSync(file, html);
  }
}
