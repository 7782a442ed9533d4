import type { Json } from "../json";
import { clause, objectOf } from "./edit";
import { NO_TYPES } from "./mapping";
import type { Notes } from "./notes";

/** APIs that once followed `/{index}/{type}`. */
const AFTER_TYPE = /^_(search|count|bulk|msearch|mget|mapping|validate|(delete|update)_by_query)$/;
/** APIs that once followed `/{index}/{type}/{id}`. */
const AFTER_ID = /^_(create|update|source|explain|termvectors)$/;

export interface Address {
  readonly method: string;
  /** The path's parts, still encoded. */
  readonly parts: readonly string[];
  readonly parameters: URLSearchParams;
  /** A body that stands for what the old path said. */
  readonly body?: Json;
}

export function rewriteAddress(old: Address, notes: Notes): Address {
  const parameters = new URLSearchParams(old.parameters);
  if (parameters.has("include_type_name")) {
    notes.add("include_type_name", `${NO_TYPES}, so \`include_type_name\` is dropped.`);
    parameters.delete("include_type_name");
  }
  if (parameters.get("search_type") === "count") {
    notes.add("search_type", "`search_type=count` became `size=0`.");
    parameters.delete("search_type");
    parameters.set("size", "0");
  }
  if (old.parts.length === 4 && old.parts[3] === "_mlt") return likeThis(old, notes);
  const parts = withoutType(old.method, old.parts);
  if (parts) notes.add("type", `${NO_TYPES}, so the type leaves the path.`);
  return { method: old.method, parts: parts ?? old.parts, parameters };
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
function likeThis({ parts: [index, , id], parameters }: Address, notes: Notes): Address {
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
  return { method: "GET", parts: [index, "_search"], parameters: kept, body };
}
