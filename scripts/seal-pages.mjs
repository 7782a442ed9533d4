import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { securityPolicy } from "../next.config.mjs";

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs;
const CHARSET = /<meta charSet="utf-8"\/>/i;

/**
 * Writes the policy into every built page under `folder`, with the hashes of that page's own inline
 * scripts. A header cannot name these, since it is fixed before the pages are built. `scriptFor`
 * may give a page one more script.
 */
export function sealPages(folder, scriptFor = () => undefined) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith(".html")) continue;
    const file = join(folder, name);
    const script = scriptFor(name);
    // Any earlier in the head, hydration would take this script for one of React's own.
    const end = script ? `<script>${script}</script></head>` : "</head>";
    const html = readFileSync(file, "utf8").replace("</head>", () => end);
    if (!CHARSET.test(html)) throw new Error(`${file} has no place for a Content-Security-Policy.`);
    const hashes = Array.from(
      html.matchAll(INLINE_SCRIPT),
      ([, source]) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`,
    );
    const policy = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(hashes.join(" "))}"/>`;
    writeFileSync(
      file,
      html.replace(CHARSET, (tag) => tag + policy),
    );
  }
}
