import { EngineError, Fault, illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import { parseSearchBody, type SearchBody } from "../../search";
import { SOURCE_PARAMETERS, sourceFromUrl } from "../source-option";
import type { ApiRequest } from "../route";
import type { UrlParameters } from "../url-parameters";
import { queryFromUrl, URL_QUERY_PARAMETERS } from "./url-query";

const INTEGERS = ["from", "size", "terminate_after"];
const SCALARS = [
  ...["timeout", "track_total_hits"],
  ...["explain", "version", "seq_no_primary_term", "track_scores"],
];
/** Not every server has it in the body. */
const NAMED_SCORES = "include_named_queries_score";
const LISTS = ["stored_fields", "docvalue_fields", "stats"];

/** URL parameters that stand for keys of the body. */
export const BODY_PARAMETERS: readonly string[] = [
  ...INTEGERS,
  ...SCALARS,
  ...LISTS,
  "sort",
  NAMED_SCORES,
  ...["suggest_field", "suggest_text", "suggest_mode", "suggest_size"],
  ...SOURCE_PARAMETERS,
  ...URL_QUERY_PARAMETERS,
];

/** The body as the URL amends it: a sort or a doc-value field is added, and all else replaced. */
export function withUrlParameters(body: SearchBody, request: ApiRequest): SearchBody {
  const { url } = request;
  const names = [...url.names()];
  if (!names.some((name) => BODY_PARAMETERS.includes(name))) return body;

  const json = new JsonObject();
  for (const name of names) {
    if (SCALARS.includes(name)) json.set(name, url.string(name) || true);
    if (INTEGERS.includes(name)) json.set(name, url.integer(name)!);
    if (LISTS.includes(name)) json.set(name, url.list(name)!);
    if (name.startsWith("suggest_")) json.set("suggest", suggestFromUrl(url));
    if (name === "sort") json.set(name, url.list(name)!.flatMap(sortEntry));
  }
  const given = parseSearchBody(json, request.syntax);
  const replaced = Object.fromEntries(Object.entries(given).filter(([key]) => json.has(key)));
  const amended = {
    ...body,
    ...replaced,
    [NAMED_SCORES]: url.boolean(NAMED_SCORES) ?? body[NAMED_SCORES],
    query: queryFromUrl(request) ?? body.query,
    sort: [...body.sort, ...given.sort],
    docvalue_fields: [...(body.docvalue_fields ?? []), ...(given.docvalue_fields ?? [])],
    _source: sourceFromUrl(url) ?? body._source,
  };
  const keys = names.map((name) => (name === "q" ? "query" : name));
  return request.syntax.extras?.amend(amended, keys) ?? amended;
}

/** `price` or `price:desc`. The real server drops an entry with any other direction. */
function sortEntry(text: string): (string | JsonObject)[] {
  const colon = text.lastIndexOf(":");
  if (colon < 0) return [text];
  const order = text.slice(colon + 1);
  return order === "asc" || order === "desc"
    ? [new JsonObject([[text.slice(0, colon), order]])]
    : [];
}

/** A `term` suggester, named after its field. */
function suggestFromUrl(url: UrlParameters): JsonObject {
  const field = url.string("suggest_field");
  if (field === undefined) throw illegalArgument("The [suggest_*] parameters need [suggest_field]");
  if (url.string("suggest_mode") === undefined) {
    throw new EngineError(500, Fault.nullValue, "[suggest_field] needs [suggest_mode]", {
      hint: "The real server has no default for it here. Add `suggest_mode=missing`.",
    });
  }
  const term = JsonObject.of({
    field,
    size: url.integer("suggest_size"),
    suggest_mode: url.string("suggest_mode"),
  });
  const text = url.string("suggest_text") ?? url.string("q");
  return new JsonObject([[field, JsonObject.of({ text, term })]]);
}
