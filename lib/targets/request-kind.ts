import { decodeAscii, pathParts, rawPathParts } from "./request-path";

/** `@` stands for indices, `@?` for optional ones, and `*` for any one part. */
type Rule = readonly [methods: string, ...paths: string[]];

const withName = (path: string): string[] => [path, `${path}/*`];

const SEARCHES: readonly Rule[] = [
  ["GET HEAD", "", "@", "@/_doc/*", "@/_source/*", "@?/_alias", "@?/_alias/*"],
  ["GET", "@?/_mapping", "@?/_mapping/field/*", "@?/_settings", "@?/_settings/*", "_aliases"],
  ["GET", "_cluster/health", "_cluster/health/*", "_resolve/index/*"],
  ["GET", ...["indices", "count", "aliases"].flatMap((name) => [`_cat/${name}`, `_cat/${name}/*`])],
  ["GET POST", "@?/_search", "@?/_count", "@?/_msearch", "@?/_mget", "@?/_field_caps"],
  ["GET POST", "@?/_search/template", "@?/_msearch/template", "@?/_rank_eval"],
  ["GET POST", "_render/template", "_render/template/*", "@?/_validate/query", "@/_explain/*"],
  ["GET POST", "@?/_analyze", "@/_termvectors", "@/_termvectors/*", "@?/_mtermvectors"],
  ["GET POST", "@/_terms_enum"],
  ["GET POST", "_ingest/pipeline/_simulate", "_ingest/pipeline/*/_simulate"],
  ["GET POST", "_scorebook/*", "_scorebook/*/*", "_scorebook/*/*/*"],
  ["GET POST", "@/_scorebook/*", "@/_scorebook/*/*"],
];

/** These change no data, but hold memory on the server or tell of more than its indices. */
const OTHER_READS: readonly Rule[] = [
  ["GET POST DELETE", "_search/scroll", "_search/scroll/*"],
  ["POST", "@/_search/point_in_time", "@/_pit"],
  ["DELETE", "_search/point_in_time", "_pit"],
  ["GET DELETE", "_search/point_in_time/_all"],
  ["GET HEAD", ...["_index_template", "_component_template", "_template"].flatMap(withName)],
  ["POST", ...withName("_index_template/_simulate"), "_index_template/_simulate_index/*"],
  ["GET", ...withName("_ingest/pipeline")],
  ["GET", ...withName("_data_stream"), "_data_stream/*/_stats"],
  [
    "GET",
    "_cat",
    "_cat/nodes",
    "_cat/master",
    "_cat/cluster_manager",
    "_cat/plugins",
    "_cat/nodeattrs",
  ],
  ["GET", ...["_cat/allocation", "_cat/templates", "_cat/component_templates"].flatMap(withName)],
  ["GET", "_cat/pending_tasks", "_cluster/pending_tasks", "_cluster/settings", "_cluster/stats"],
  ["GET", ...["_nodes", "_nodes/stats", "_nodes/*/stats"].flatMap(withName)],
  ["GET", "_scripts/*", "@?/_stats", "@?/_stats/*", "_cat/health", "_cat/shards", "_cat/shards/*"],
];

function namesIndices(part: string): boolean {
  // Only date math, as in `<logs-{now/d}>`, has a slash in a name.
  const name = decodeAscii(part).replace(/\{[^{}_]*\}/g, "");
  return part === "_all" || /^[^_/\\?#][^/\\?#]*$/.test(name);
}

function fits(pattern: readonly string[], parts: readonly string[]): boolean {
  if (pattern[0] === "@?") {
    return fits(pattern.slice(1), parts) || fits(["@", ...pattern.slice(1)], parts);
  }
  return (
    pattern.length === parts.length &&
    pattern.every((wanted, at) =>
      wanted === "@" ? namesIndices(parts[at]) : wanted === "*" || wanted === parts[at],
    )
  );
}

function allowList(rules: readonly Rule[]): (method: string, path: string) => boolean {
  const entries = rules.map(([methods, ...paths]) => ({
    methods: methods.split(" "),
    patterns: paths.map((path) => path.split("/").filter(Boolean)),
  }));
  return (method, path) => {
    // A server matches an API's name as it was sent: an escaped one is some other route.
    const parts = rawPathParts(path);
    return entries.some(
      ({ methods, patterns }) => methods.includes(method) && patterns.some((p) => fits(p, parts)),
    );
  };
}

const isListedSearch = allowList(SEARCHES);
const isOtherRead = allowList(OTHER_READS);

function queryOf(path: string): string {
  const start = path.indexOf("?");
  return start < 0 ? "" : path.slice(start + 1);
}

/** Whether the request only looks at indices, and leaves nothing behind on the server. */
export function isSearch(method: string, path: string): boolean {
  return isListedSearch(method, path) && !new URLSearchParams(queryOf(path)).has("scroll");
}

/** Whether the request is known to change no data. Whatever is not listed counts as a write. */
export function isRead(method: string, path: string): boolean {
  return isListedSearch(method, path) || isOtherRead(method, path);
}

/** Whether the request may remove an index, a document, an alias or a script. */
export function isDelete(method: string, path: string, body: string = ""): boolean {
  if (isRead(method, path)) return false;
  const parts = pathParts(path);
  if (method === "DELETE" || parts.includes("_delete_by_query")) return true;
  const text = body.replace(/\\u00([0-7][0-9a-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  if (parts.includes("_bulk")) {
    if (/\{\s*"delete"\s*:/.test(text)) return true;
  } else if (parts.includes("_aliases")) {
    return /"remove(_index)?"\s*:/.test(text);
  } else if (!parts.some((part) => /^_(update|update_by_query|reindex)$/.test(part))) {
    return false;
  }
  // A script deletes by setting `ctx.op`.
  return /\bctx\s*(\.\s*op\b|\[\s*\\?["']op\\?["'])/.test(text);
}
