import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import { CommandError } from "../command-error";
import { PACKAGE_FOLDER } from "../package-folder";

export type PageHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface Site {
  readonly handle: PageHandler;
  /** Loads Next.js ahead of the first page. It holds this thread for a moment. */
  warmUp(): void;
}

const NO_SITE: Site = {
  async handle(_request, response) {
    response.writeHead(404, { "content-type": "text/plain" }).end("This server has no pages.\n");
  },
  warmUp() {},
};

async function loadNext(httpServer: Server, dev: boolean): Promise<PageHandler> {
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  const { default: next } = await import("next");
  const site = next({ dir: PACKAGE_FOLDER, dev, httpServer });
  await site.prepare();
  return site.getRequestHandler();
}

/** A sitemap's addresses are absolute, and the build cannot know where the site will be served. */
async function sendSitemap({ headers }: IncomingMessage, response: ServerResponse): Promise<void> {
  const built = await readFile(join(PACKAGE_FOLDER, ".next/server/app/sitemap.xml.body"), "utf8");
  const scheme = headers["x-forwarded-proto"] === "https" ? "https" : "http";
  const host = /^[\w.:[\]-]+$/.exec(headers.host ?? "")?.[0] ?? "localhost";
  response
    .writeHead(200, { "content-type": "application/xml" })
    .end(built.replace(/(?<=<loc>)https?:\/\/[^/<]+/g, `${scheme}://${host}`));
}

/**
 * The Next.js site. For work on Scorebook itself, `SCOREBOOK_SITE=dev` serves it from source, and
 * `SCOREBOOK_SITE=off` leaves it out.
 */
export function openSite(httpServer: Server): Site {
  if (process.env.SCOREBOOK_SITE === "off") return NO_SITE;
  const dev = process.env.SCOREBOOK_SITE === "dev";
  if (!dev && !existsSync(join(PACKAGE_FOLDER, ".next/BUILD_ID"))) {
    throw new CommandError("The site is not built yet. Run `npm start`, which builds it.");
  }
  let loading: Promise<PageHandler> | undefined;
  const load = (): Promise<PageHandler> => (loading ??= loadNext(httpServer, dev));
  return {
    handle: async (request, response) =>
      request.url === "/sitemap.xml" && !dev
        ? sendSitemap(request, response)
        : (await load())(request, response),
    warmUp: () => void load().catch(console.error),
  };
}
