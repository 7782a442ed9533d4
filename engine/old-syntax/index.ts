import { type Json, JsonObject, parseJson, printJson } from "../json";
import { asObject, mapEach, mapValues, withMembers } from "./edit";
import { type AggregatableField, answerFacets } from "./facets";
import { NO_TYPES, rewriteMapping } from "./mapping";
import { type Note, Notes } from "./notes";
import { rewriteAddress } from "./path";
import { rewriteClause } from "./query";
import { rewriteScripts } from "./scripts";
import { rewriteSearchBody } from "./search-body";

export interface TextRequest {
  readonly method: string;
  /** With its query string. */
  readonly path: string;
  readonly body: string;
}

export interface Rewrite extends TextRequest {
  /** The body as a tree whose objects still have their places in the old text. */
  readonly json?: Json;
  readonly notes: readonly Note[];
  /** Puts the modern answer into the shape that the old request expects. */
  readonly reshape?: (answer: JsonObject) => unknown;
}

type BodyRule = (json: Json, notes: Notes) => Json;

const SEARCHES = /^_(search|count|explain|validate|(delete|update)_by_query)$/;

/**
 * The modern form of a 1.x to 6.x request, or `undefined` if nothing in it is old. Throws for broken
 * JSON, and for old syntax that has no faithful rewrite. `fieldsOf` is given the path's indices.
 */
export function rewriteRequest(
  request: TextRequest,
  fieldsOf: (indices: string | undefined) => AggregatableField = () => () => undefined,
): Rewrite | undefined {
  const notes = new Notes();
  const [pathname, ...query] = request.path.split("?");
  const oldParts = pathname.split("/").filter(Boolean);
  const address = rewriteAddress(
    { method: request.method, parts: oldParts, parameters: new URLSearchParams(query.join("?")) },
    notes,
  );
  const { method, parts, parameters } = address;
  const path =
    notes.list().length === 0
      ? request.path
      : `/${parts.join("/")}${parameters.size > 0 ? `?${String(parameters).replace(/=(?=&|$)/g, "")}` : ""}`;
  const api = parts.find((part) => part.startsWith("_") && part !== "_all") ?? "";
  const fields = fieldsOf(parts[0] === api ? undefined : parts[0]);
  const search: BodyRule = (json) => rewriteScripts(rewriteSearchBody(json, fields, notes), notes);
  const finished = (changes: Partial<Rewrite>): Rewrite | undefined =>
    notes.list().length === 0
      ? undefined
      : { method, path, body: request.body, notes: notes.list(), ...changes };

  if (api === "_bulk") return finished({ body: rewriteBulk(request.body, notes) });
  if (api === "_msearch") return finished({ body: rewriteSearches(request.body, search, notes) });
  const rule = SEARCHES.test(api) ? search : BODY_RULES.get(api);
  if (!rule || (!address.body && request.body.trim() === "")) return finished({});
  const old = address.body ?? parseJson(request.body);
  const json = thoroughly(rule, old, notes);
  const facets = api === "_search" ? asObject(asObject(old)?.get("facets")) : undefined;
  const isSame = !address.body && printJson(json) === printJson(old);
  return finished({
    json,
    body: isSame ? request.body : printJson(json, "  "),
    reshape: facets && ((answer) => answerFacets(answer, facets)),
  });
}

/** A sign of 1.x anywhere in a body changes the meaning of the filters that came before it. */
function thoroughly(rule: BodyRule, json: Json, notes: Notes): Json {
  const rewritten = rule(json, notes);
  return notes.isVersionOne ? rule(json, notes) : rewritten;
}

function inMember(key: string, rule: BodyRule): BodyRule {
  return (json, notes) =>
    json instanceof JsonObject
      ? mapValues(json, (value, name) => (name === key ? rule(value, notes) : value))
      : json;
}

function inEach(rule: BodyRule): BodyRule {
  return (json, notes) =>
    json instanceof JsonObject
      ? mapValues(json, (value) => rule(value, notes))
      : mapEach(json, (item) => rule(item, notes));
}

function withoutKey(key: string): BodyRule {
  return (json, notes) => {
    if (!(json instanceof JsonObject) || !json.has(key)) return json;
    notes.add(key, `${NO_TYPES}, so \`${key}\` is dropped.`);
    return withMembers(json, { [key]: undefined });
  };
}

const aliasFilter = inMember("filter", (json, notes) => rewriteClause(json, "filter", notes));
const indexMapping = inMember("mappings", rewriteMapping);
const indexAliases = inMember("aliases", inEach(aliasFilter));

/** By the API that the path names; none, for creating an index. */
const BODY_RULES: ReadonlyMap<string, BodyRule> = new Map([
  ["", (json, notes) => indexAliases(indexMapping(json, notes), notes)],
  ["_mapping", rewriteMapping],
  ["_update", rewriteScripts],
  ["_rank_eval", rewriteScripts],
  ["_mget", inMember("docs", inEach(withoutKey("_type")))],
  ["_alias", aliasFilter],
  ["_aliases", inMember("actions", inEach(inEach(aliasFilter)))],
]);

/** Changes the lines that are not blank. `ruleFor` gives a line's rule, or nothing to leave it unread. */
function rewriteLines(body: string, ruleFor: () => BodyRule | undefined, notes: Notes): string {
  let start = 0;
  const lines = body.split("\n").map((line) => {
    const from = start;
    start += line.length + 1;
    const rule = line.trim() === "" ? undefined : ruleFor();
    return rule ? printJson(thoroughly(rule, parseJson(body, from, start - 1), notes)) : line;
  });
  return lines.join("\n");
}

function rewriteBulk(body: string, notes: Notes): string {
  /** The action whose second line comes next. */
  let pending: string | undefined;
  const action: BodyRule = (json) => {
    const [name] = asObject(json)?.keys() ?? [];
    pending = name === "delete" ? undefined : name;
    return inEach(withoutKey("_type"))(json, notes);
  };
  const ruleFor = (): BodyRule | undefined => {
    const after = pending;
    pending = undefined;
    if (after === undefined) return action;
    return after === "update" ? rewriteScripts : undefined;
  };
  return rewriteLines(body, ruleFor, notes);
}

function rewriteSearches(body: string, search: BodyRule, notes: Notes): string {
  let count = 0;
  return rewriteLines(body, () => (count++ % 2 === 0 ? withoutKey("type") : search), notes);
}
