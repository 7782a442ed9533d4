import { isUtf8 } from "node:buffer";
import { pathParts } from "@/lib/targets/request-path";
import { readBody } from "../http/body";
import type { ApiRoute } from "../http/exchange";
import { forbidden, JSON_TYPE, notFound, Refusal } from "../http/refusal";
import { MAX_LINK_BYTES } from "../limits";
import type { LinkStore } from "./link-store";

/** `POST /api/links` stores a notebook file and answers its id; `GET /api/links/ID` returns it. */
export function linksRoute(links: LinkStore): ApiRoute {
  return async (exchange) => {
    const parts = pathParts(exchange.path);
    if (exchange.method === "GET" && parts.length === 1) {
      const body = links.get(parts[0])?.toString();
      if (body === undefined) throw notFound("This server has no such short link");
      return { status: 200, headers: { "content-type": "text/plain; charset=UTF-8" }, body };
    }
    if (exchange.method !== "POST" || parts.length > 0) {
      throw notFound("Short links have only POST /api/links and GET /api/links/ID");
    }
    if (exchange.role !== "owner") throw forbidden("Visitors may not store short links");
    const notebook = await readBody(exchange, MAX_LINK_BYTES);
    if (notebook.length === 0 || !isUtf8(notebook)) {
      throw new Refusal(400, "illegal_argument_exception", "The body must be a notebook in UTF-8");
    }
    const body = JSON.stringify({ id: links.put(notebook) });
    return { status: 201, headers: { "content-type": JSON_TYPE }, body };
  };
}
