import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/**
 * The site on an origin of its own, which a test can unplug, or move on to a second release. That
 * has another version, and has every script at another address and none at the first one's.
 */
export async function startReleaseHost(site: string) {
  const first = readFileSync(".next/BUILD_ID", "utf8");
  const versions = { first, second: "2".repeat(first.length) };
  const state = {
    isUp: true,
    /** Half deployed, the pages are still those of the first release. */
    release: "first" as "first" | "half deployed" | "second",
    asked: [] as string[],
  };
  const asSecond = (text: string) =>
    text
      .replaceAll(first, versions.second)
      .replaceAll("static/chunks/", "static/second/")
      // It names the inline scripts by their hashes.
      .replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, "");

  const server = createServer(async ({ url = "", headers, socket }, response) => {
    if (!state.isUp) return socket.destroy();
    state.asked.push(url);
    if (state.release === "second" && url.includes("static/chunks/")) {
      return response.writeHead(404).end();
    }
    const forRouter = Object.entries(headers).filter(([name]) => /^(rsc|next-)/.test(name));
    const path = url.replace("static/second/", "static/chunks/").replace(versions.second, first);
    const answer = await fetch(site + path, {
      headers: [...(forRouter as string[][]), ["accept-encoding", "identity"]],
    });
    const type = answer.headers.get("content-type") ?? "";
    const isPage = /html|component/.test(type);
    const isNew = isPage ? state.release === "second" : state.release !== "first";
    const body = Buffer.from(await answer.arrayBuffer());
    // Nothing is left to the HTTP cache, so that only the service worker can answer offline.
    response.writeHead(answer.status, { "content-type": type, "cache-control": "no-store" });
    response.end(isNew && !type.startsWith("font") ? asSecond(String(body)) : body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(state, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    versions,
    close: () => server.close().closeAllConnections(),
  });
}
