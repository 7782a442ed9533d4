import { gzipSync } from "node:zlib";

/** The gzipped size of the scripts that the page itself names, for a modern browser. */
export async function firstScriptBytes(page: string): Promise<number> {
  const html = await (await fetch(page)).text();
  const tags = html.match(/<script[^>]* src=[^>]*>|<link[^>]* as="script"[^>]*>/g)!;
  const modern = tags.filter((tag) => !/nomodule/i.test(tag));
  let bytes = 0;
  for (const address of new Set(modern.map((tag) => /(?:src|href)="([^"]+)"/.exec(tag)![1]))) {
    bytes += gzipSync(await (await fetch(new URL(address, page))).arrayBuffer()).length;
  }
  return bytes;
}
