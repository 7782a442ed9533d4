import type { ApiRoute } from "./exchange";
import { notFound } from "./refusal";
import type { Reply } from "./send";
import type { PageHandler } from "./site";

export function docsRoute(read: ((path: string) => Promise<Reply>) | undefined): ApiRoute {
  return async ({ method, path }) => {
    if (!read) throw notFound("This server has no docs folder", "Name one after `serve`.");
    if (method !== "GET" && method !== "HEAD") throw notFound("The docs folder is only read");
    return read(path);
  };
}

/** The site, with the docs in place of its home page. */
export function startingAtDocs(pages: PageHandler): PageHandler {
  return async (request, response) => {
    if (request.url !== "/") return pages(request, response);
    response.writeHead(307, { location: "/docs" }).end();
  };
}
