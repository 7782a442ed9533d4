import { existsSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import { CommandError } from "../command-error";
import { PACKAGE_FOLDER } from "../package-folder";

export type PageHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

async function noPages(_request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.writeHead(404, { "content-type": "text/plain" }).end("This server has no pages.\n");
}

/**
 * The Next.js site. For work on Scorebook itself, `SCOREBOOK_SITE=dev` serves it from source, and
 * `SCOREBOOK_SITE=off` leaves it out.
 */
export async function openSite(httpServer: Server): Promise<PageHandler> {
  if (process.env.SCOREBOOK_SITE === "off") return noPages;
  const dev = process.env.SCOREBOOK_SITE === "dev";
  if (!dev && !existsSync(join(PACKAGE_FOLDER, ".next/BUILD_ID"))) {
    throw new CommandError("The site is not built yet. Run `npm start`, which builds it.");
  }
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  const { default: next } = await import("next");
  const site = next({ dir: PACKAGE_FOLDER, dev, httpServer });
  await site.prepare();
  return site.getRequestHandler();
}
