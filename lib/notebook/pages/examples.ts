import { type Json, JsonObject } from "@/engine/json";
import { parseConsole, printRequest, takesLines } from "../../console";
import { curlToConsole } from "../../console/curl";
import { trimBlankLines } from "../file/parse";
import { jsonOrNothing } from "../../answers/read";
import { isProse, passagesOf, withCurlAsRequests } from "./loose-requests";

/** Languages in which a listing may be a request. Output and program code never are. */
const REQUEST_LANGUAGES =
  /^(?:|console|sense|json[5cl]?|ndjson|js|javascript|https?|rest|es|elasticsearch|opensearch|curl|sh|bash|zsh|shell|shell-session|terminal|te?xt|plaintext|ya?ml|sql)$/;
const BODY_LANGUAGES = /^(?:|console|sense|json[5c]?|js|javascript)$/;
/** A method and something like a path, which `DELETE FROM owls` is not. */
const REQUEST_LINE = /^(?:GET|POST|PUT|DELETE|HEAD|PATCH)[ \t]+(?:\S*[/_]|\S+\s*(?:$|[<{#]|\/\/))/;
const COMMENT_LINE = /^(?:#|\/\/|\/\*.*\*\/$|$)/;
const CALLOUTS = /(?:(?:\/\/|#) ?)?((?:<(?:\d{1,3}|\.)> {0,8}){1,9})$/;

const SEARCH_KEYS = new Set(
  `query aggs aggregations post_filter filter facets size from sort _source fields stored_fields
  docvalue_fields script_fields highlight suggest rescore collapse explain version min_score timeout
  search_after track_scores track_total_hits terminate_after indices_boost profile`.split(/\s+/),
);
const QUERY_TYPES = new Set(
  `bool boosting constant_score dis_max exists filtered function_score fuzzy geo_bounding_box
  geo_distance ids match match_all match_bool_prefix match_none match_phrase match_phrase_prefix
  more_like_this multi_match nested prefix query_string range regexp script_score simple_query_string
  span_near span_term term terms terms_set wildcard`.split(/\s+/),
);

/**
 * The cell that a listing stands for, if it holds requests, curl commands or a bare search body.
 * Callouts such as `<1>` become comments, so that the notes below still point at their lines.
 */
export function cellSource(listing: string, language: string = ""): string | undefined {
  if (!REQUEST_LANGUAGES.test(language)) return undefined;
  const lines = withoutMargin(listing);
  const firstLine = lines.map((line) => line.trim()).find((line) => !COMMENT_LINE.test(line));
  if (REQUEST_LINE.test(firstLine ?? "")) {
    const source = trimBlankLines(withCalloutComments(withoutHttpHeaders(lines)));
    return withCurlAsRequests(source) ?? source;
  }
  const plain = withoutCallouts(lines.join("\n"));
  const commands = curlToConsole(plain, true);
  if (commands === undefined) return BODY_LANGUAGES.test(language) ? bareSearch(plain) : undefined;
  const hasRequestLines = lines.some((line) => REQUEST_LINE.test(line));
  return (hasRequestLines ? withCurlAsRequests(plain) : undefined) ?? commands;
}

/** The one cell that pasted text stands for, unless it is a page or has prose among its requests. */
export function soleCellSource(text: string): string | undefined {
  if (/^\s*(?:```|~~~|\[source)/m.test(text)) return undefined;
  const passages = passagesOf(text);
  const hasProse = passages.some((each) => isProse(each) && /\p{L}{2}/u.test(each.text));
  return hasProse && passages.some(({ isRequest }) => isRequest) ? undefined : cellSource(text);
}

export function withoutCallouts(listing: string): string {
  return listing
    .split("\n")
    .map((line) =>
      CALLOUTS.test(line.trimEnd()) ? line.trimEnd().replace(CALLOUTS, "").trimEnd() : line,
    )
    .join("\n");
}

/** Whether a cell has gaps, such as `...`, that keep a body from being JSON. */
export function isSketch(source: string): boolean {
  return parseConsole(source).requests.some(
    ({ path, body }) => body !== "" && !takesLines(path) && jsonOrNothing(body) === undefined,
  );
}

function withoutMargin(listing: string): string[] {
  const lines = listing.split("\n");
  const margin = lines.reduce((least, line) => {
    const indent = line.search(/\S/);
    return indent < 0 ? least : Math.min(least, indent);
  }, Infinity);
  return lines.map((line) => line.slice(margin));
}

function withoutHttpHeaders(lines: readonly string[]): string[] {
  let isInHead = false;
  return lines.flatMap((line) => {
    if (isInHead && /^[\w-]+: /.test(line)) return [];
    isInHead = REQUEST_LINE.test(line);
    if (!isInHead || !/ HTTP\/[\d.]+$/.test(line)) return line;
    // On the wire, a plus in the query is a space.
    return line
      .replace(/ HTTP\/[\d.]+$/, "")
      .replace(/\?.*/, (query) => query.replaceAll("+", "%20"));
  });
}

function withCalloutComments(lines: readonly string[]): string[] {
  let isInString = false;
  return lines.map((line) => {
    if (line.split('"""').length % 2 === 0) isInString = !isInString;
    const marks = CALLOUTS.exec(line.trimEnd())?.[1];
    if (!marks) return line;
    const code = withoutCallouts(line);
    return isInString ? code : `${code} # ${marks.replaceAll("<", "(").replaceAll(">", ")")}`;
  });
}

function bareSearch(listing: string): string | undefined {
  const text = listing.trim().startsWith('"') ? `{${listing}}` : listing.trim();
  const body = jsonOrNothing(text);
  if (!(body instanceof JsonObject)) return undefined;
  if (isSearchBody(body)) return printRequest({ method: "GET", path: "/_search", body: text });
  if (!isQueryClause(body)) return undefined;
  return printRequest({ method: "GET", path: "/_search", body: `{"query": ${text}\n}` });
}

function isSearchBody(body: JsonObject): boolean {
  if (![...body.keys()].every((key) => SEARCH_KEYS.has(key))) return false;
  if (["query", "aggs", "post_filter"].some((key) => body.get(key) instanceof JsonObject))
    return true;
  // An answer has `aggregations` too, but its members hold results and not only definitions.
  const aggregations = body.get("aggregations");
  return aggregations instanceof JsonObject && [...aggregations.values()].every(isAggregation);
}

function isAggregation(value: Json): boolean {
  if (!(value instanceof JsonObject) || value.size === 0) return false;
  return [...value].every(
    ([key, member]) =>
      member instanceof JsonObject && !/^(?:buckets|values|hits|bounds)$/.test(key),
  );
}

function isQueryClause(body: JsonObject): boolean {
  if (body.size !== 1) return false;
  const [[type, clause]] = body;
  if (!QUERY_TYPES.has(type) || !(clause instanceof JsonObject)) return false;
  // These are also the names of aggregations, and a mapping may have a field of any name.
  if (type === "nested") return clause.has("query");
  if (type === "terms" || type === "range") return !clause.has("field") && !clause.has("type");
  return clause.size > 1 || !clause.has("type");
}
