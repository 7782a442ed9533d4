import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Another site, on an origin of its own, that serves each page that it is given. */
export async function startHostSite() {
  const pages: string[] = [];
  const server = createServer((request, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(pages[Number(request.url?.slice(1))] ?? "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://localhost:${(server.address() as AddressInfo).port}`;
  return {
    /** The address of a new page with this body. */
    publish(body: string): string {
      const html = `<!doctype html><html lang="en"><title>A tutorial</title><main><h1>A tutorial</h1>${body}</main>`;
      return `${origin}/${pages.push(html) - 1}`;
    },
    close: () => server.close().closeAllConnections(),
  };
}
