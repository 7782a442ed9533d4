import type { PlainRequest } from "../../console";

/** APIs that change nothing, though they may be sent with POST. */
const READING_APIS: ReadonlySet<string> = new Set([
  "_search",
  "_msearch",
  "_count",
  "_mget",
  "_analyze",
  "_explain",
  "_validate",
  "_field_caps",
  "_terms_enum",
  "_termvectors",
  "_mtermvectors",
  "_rank_eval",
  "_render",
  "_scorebook",
]);

/**
 * Whether later answers can depend on this request. What is not known to be a read counts as a
 * write, and so does a scroll or a point in time, which later requests continue.
 */
export function isWrite({ method, path }: PlainRequest): boolean {
  const [pathname, query = ""] = path.split("?", 2);
  const parts = pathname.split("/");
  const api = parts.find((part) => part.startsWith("_") && part !== "_all") ?? "";
  const isCursor = parts.includes("scroll") || parts.includes("point_in_time");
  if (api === "_search" && (isCursor || /(?:^|&)scroll=/.test(query))) return true;
  if (method === "GET" || method === "HEAD") return false;
  if (method !== "POST") return true;
  if (/^_(index_template|ingest)$/.test(api) && parts.some((part) => part.startsWith("_simulate")))
    return false;
  return !READING_APIS.has(api) && pathname !== "/_scripts/painless/_execute";
}

export interface SearchPath {
  /** All that stands before the API's name. */
  readonly indices: string;
  readonly isMulti: boolean;
  readonly isTemplate: boolean;
  readonly query: string;
}

/** For `_search`, `_msearch` and their templates. The next page of a scroll is none of these. */
export function readSearchPath(path: string): SearchPath | undefined {
  const found = /^([^?]*?)\/_(m?)search(\/template)?\/?(?:\?(.*))?$/s.exec(path);
  if (!found) return undefined;
  const [, indices, multi, template, query = ""] = found;
  return { indices, isMulti: multi !== "", isTemplate: template !== undefined, query };
}
