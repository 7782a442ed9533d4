import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { DIALECT_NAMES, isDialectName } from "@/engine/dialects/names";
import { METHOD_HEADER } from "@/lib/targets/http-target";
import type { Gate } from "../access/gate";
import type { ApiRoute } from "../http/exchange";
import { notFound, Refusal } from "../http/refusal";
import { send } from "../http/send";
import type { PageHandler } from "../http/site";

const API_URL = /^\/api\/([^/?]*)\/?(.*)$/s;
const BASE_URLS = `The base URLs are /api/engine, /api/${DIALECT_NAMES.join(", /api/")}.`;

function methodOf(request: IncomingMessage): string {
  const meant = request.headers[METHOD_HEADER];
  const isDisguised = request.method === "POST" && (meant === "GET" || meant === "HEAD");
  return isDisguised ? meant : (request.method ?? "GET");
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  console.error(error);
  return new Refusal(500, "internal_server_error", "The server failed; its log says how");
}

/** Sends `/api/NAME/…` straight to the route of that name, and all else to the site. */
export function dispatch(
  gate: Gate,
  routes: ReadonlyMap<string, ApiRoute>,
  pages: PageHandler,
): RequestListener {
  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = request.url ?? "";
    if (!url.startsWith("/")) {
      throw new Refusal(400, "illegal_argument_exception", "A path must begin with a slash");
    }
    const [, name, rest] = API_URL.exec(url) ?? [];
    if (name === undefined) {
      gate.admitToPages(request);
      return pages(request, response);
    }
    // Elastic's client refuses a server that lacks this. Under a dialect's name, the dialect decides.
    if (!isDialectName(name)) response.setHeader("x-elastic-product", "Elasticsearch");
    const role = name === "health" ? gate.identify(request) : gate.admitToApi(request);
    const route = routes.get(name);
    if (!route) throw notFound(`There is no /api/${name}`, BASE_URLS);
    const method = methodOf(request);
    const answer = await route({ method, path: `/${rest}`, role, request, response });
    if (answer) send(response, answer);
  }

  return (request, response) => {
    handle(request, response).catch((error: unknown) => {
      const { answer } = asRefusal(error);
      if (response.headersSent) response.destroy();
      else send(response, answer);
    });
  };
}
