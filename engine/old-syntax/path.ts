import { printJson } from "../json";
import { clause, objectOf } from "./edit";
import { NO_TYPES, type Notes } from "./notes";

/** APIs that once followed `/{index}/{type}`. */
const AFTER_TYPE = /^_(search|count|bulk|msearch|mget|mapping|validate|(delete|update)_by_query)$/;
/** APIs that once followed `/{index}/{type}/{id}`. */
const AFTER_ID = /^_(create|update|source|explain|termvectors)$/;
const DOCUMENT_PARAMETERS = /^(pretty|refresh|routing|op_type|version\w*|if_\w+|_source\w*)$/;

export interface TextRequest {
  readonly method: string;
  /** With its query string. */
  readonly path: string;
  readonly body: string;
}

/** The request with today's path and URL parameters. */
export function modernAddress(request: TextRequest, notes: Notes): TextRequest {
  const [pathname, ...query] = request.path.split("?");
  const oldParts = pathname.split("/").filter(Boolean);
  const parameters = new URLSearchParams(query.join("?"));
  if (oldParts.length === 4 && oldParts[3] === "_mlt") return likeThis(oldParts, parameters, notes);
  const isDocument = namesDocument(request, oldParts, parameters);
  const hadOldParameters = modernizeParameters(parameters, notes);
  const parts = isDocument ? undefined : withoutType(request.method, oldParts);
  if (parts) notes.add("type", `${NO_TYPES}, so the type leaves the path.`);
  if (!parts && !hadOldParameters) return request;
  return { ...request, path: printPath(parts ?? oldParts, parameters) };
}

/** Today `/{index}/_doc/_search` names a document, unless the request cannot be for one. */
function namesDocument(
  { method, body }: TextRequest,
  [, type, id, more]: readonly string[],
  parameters: URLSearchParams,
): boolean {
  if (type !== "_doc" || more !== undefined) return false;
  const hasLines = (id === "_bulk" || id === "_msearch") && /\}\s*\n\s*\{/.test(body);
  const takesBody = method === "PUT" || method === "POST";
  const hasOwnParameters = [...parameters.keys()].every((name) => DOCUMENT_PARAMETERS.test(name));
  return !hasLines && takesBody === (body !== "") && hasOwnParameters;
}

/** Changes them in place, and says whether it did. */
function modernizeParameters(parameters: URLSearchParams, notes: Notes): boolean {
  const hasTypeName = parameters.has("include_type_name");
  if (hasTypeName) {
    notes.add("include_type_name", `${NO_TYPES}, so \`include_type_name\` is dropped.`);
    parameters.delete("include_type_name");
  }
  const isCount = parameters.get("search_type") === "count";
  if (isCount) {
    notes.add("search_type", "`search_type=count` became `size=0`.");
    parameters.delete("search_type");
    parameters.set("size", "0");
  }
  return hasTypeName || isCount;
}

/** The parts are still encoded. */
function printPath(parts: readonly string[], parameters: URLSearchParams): string {
  const query = String(parameters).replace(/=(?=&|$)/g, "");
  return `/${parts.join("/")}${query && `?${query}`}`;
}

function withoutType(method: string, parts: readonly string[]): string[] | undefined {
  const [index, type, third, fourth] = parts;
  if (parts.length < 2 || (index.startsWith("_") && index !== "_all")) return undefined;
  if (type === "_mapping" && parts.length === 3 && third !== "field") return [index, type];
  if (type.startsWith("_") && type !== "_doc") return undefined;
  if (AFTER_TYPE.test(third)) return [index, ...parts.slice(2)];
  if (parts.length === 4 && AFTER_ID.test(fourth)) return [index, fourth, third];
  if (type === "_doc") return undefined;
  if (parts.length === 3 && !third.startsWith("_")) return [index, "_doc", third];
  // A forgotten underscore, as in `POST /shirts/search`, must not index the query as a document.
  const isPost = parts.length === 2 && method === "POST" && !AFTER_TYPE.test(`_${type}`);
  return isPost && type !== "analyze" ? [index, "_doc"] : undefined;
}

/** `GET /{index}/{type}/{id}/_mlt` was an API of its own. */
function likeThis([index, , id]: string[], parameters: URLSearchParams, notes: Notes): TextRequest {
  notes.add("_mlt", "The `_mlt` API became a search with `more_like_this`.");
  const query = objectOf({ like: objectOf({ _id: decodeURIComponent(id) }) });
  const kept = new URLSearchParams();
  for (const [name, value] of parameters) {
    if (name === "mlt_fields") query.set("fields", value.split(","));
    else if (/^search_(size|from)$/.test(name)) kept.set(name.slice("search_".length), value);
    else if (name === "pretty") kept.set(name, value);
    else query.set(name, value);
  }
  const body = clause("query", clause("more_like_this", query));
  return { method: "GET", path: printPath([index, "_search"], kept), body: printJson(body, "  ") };
}
