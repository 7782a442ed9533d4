import { illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import { parseQuery, type Query } from "../../queries";
import { parseQueryBody } from "../../search";
import type { ApiRequest } from "../route";

const OPTIONS = ["df", "analyzer", "analyze_wildcard", "default_operator", "lenient"];

export const URL_QUERY_PARAMETERS: readonly string[] = ["q", ...OPTIONS];

/** The `query_string` query that `?q=` and its options stand for. */
export function queryFromUrl({ url, syntax }: ApiRequest): Query | undefined {
  const query = url.string("q");
  if (query === undefined) {
    const stray = OPTIONS.find((name) => url.string(name) !== undefined);
    if (stray) throw illegalArgument(`The URL parameter [${stray}] goes only with [q]`);
    return undefined;
  }
  const query_string = JsonObject.of({
    query,
    default_field: url.string("df"),
    analyzer: url.string("analyzer"),
    analyze_wildcard: url.boolean("analyze_wildcard"),
    default_operator: url.string("default_operator"),
    lenient: url.boolean("lenient"),
  });
  return parseQuery(JsonObject.of({ query_string }), syntax);
}

/** The query of an API that takes it in the body or the URL, but not in both. */
export function soleQuery(request: ApiRequest, api: string): Query | undefined {
  const json = request.json();
  if (json === undefined) return queryFromUrl(request);
  const query = parseQueryBody(json, request.syntax, api);
  if (!queryFromUrl(request)) return query;
  throw illegalArgument(`[${api}] takes its query in the body or in [q], but not in both`);
}
