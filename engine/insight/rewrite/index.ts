// Writes out what the parser reads an old request as, by the same old forms, for the diff view.
import { type Json, JsonObject, parseJson, printJson } from "../../json";
import {
  type AggregatableField,
  modernMapping,
  type TextRequest,
  withoutDocumentTypes,
} from "../../old-syntax";
import { eachIn, type OldSyntax, rewriteClause, rewriteScripts, rewriteSearch } from "./search";

type BodyRule = (json: Json) => Json;

const SEARCHES = /^_(search|count|explain|validate|(delete|update)_by_query)$/;

/**
 * The modern text of a request's body, which is the same text if nothing in it is old. Its path must
 * be modern. Throws for broken JSON, and for old syntax that has no faithful rewrite.
 */
export function rewriteBody(
  { path, body }: TextRequest,
  syntax: OldSyntax,
  fieldsOf: (indices: string | undefined) => AggregatableField,
): string {
  const notes = syntax.oldSyntax;
  const parts = path.split("?")[0].split("/").filter(Boolean);
  const api = parts.find((part) => part.startsWith("_") && part !== "_all") ?? "";
  const fields = fieldsOf(parts[0] === api ? undefined : parts[0]);
  const plainSearch: BodyRule = (json) => notes.readBody(() => rewriteSearch(json, syntax, fields));
  // A template that is given as text is no JSON until it is rendered.
  const search = parts.at(-1) === "template" ? inMember("source", plainSearch) : plainSearch;
  if (api === "_bulk") return rewriteBulk(body, syntax);
  if (api === "_msearch") {
    let count = 0;
    const header: BodyRule = (json) => notes.dropType(json, "type");
    return rewriteLines(body, () => (count++ % 2 === 0 ? header : search));
  }
  const rule = SEARCHES.test(api) ? search : bodyRules(syntax, search).get(api);
  if (!rule || body.trim() === "") return body;
  const old = parseJson(body);
  const json = rule(old);
  return printJson(json) === printJson(old) ? body : printJson(json, "  ");
}

/** By the API that the path names; none, for creating an index. */
function bodyRules(syntax: OldSyntax, search: BodyRule): Map<string, BodyRule> {
  const notes = syntax.oldSyntax;
  const mapping: BodyRule = (json) =>
    json instanceof JsonObject ? modernMapping(json, notes) : json;
  const alias = inMember("filter", (json) =>
    notes.readBody(() => rewriteClause(json, true, syntax)),
  );
  const requests = inMember("requests", inEach(inMember("request", search)));
  const templates = inMember("templates", inEach(inMember("template", inMember("source", search))));
  return new Map([
    ["", (json) => inMember("aliases", inEach(alias))(inMember("mappings", mapping)(json))],
    ["_mapping", mapping],
    ["_update", (json) => rewriteScripts(json, notes)],
    ["_rank_eval", (json) => templates(requests(rewriteScripts(json, notes)))],
    ["_mget", (json) => withoutDocumentTypes(json, notes)],
    ["_alias", alias],
    ["_aliases", inMember("actions", inEach(inEach(alias)))],
  ]);
}

function inMember(key: string, rule: BodyRule): BodyRule {
  return (json) => eachIn(json, (value, name) => (name === key ? rule(value) : value));
}

function inEach(rule: BodyRule): BodyRule {
  return (json) => eachIn(json, rule);
}

/** Changes the lines that are not blank. `ruleFor` gives a line's rule, or nothing to leave it unread. */
function rewriteLines(body: string, ruleFor: () => BodyRule | undefined): string {
  let start = 0;
  const lines = body.split("\n").map((line) => {
    const from = start;
    start += line.length + 1;
    const rule = line.trim() === "" ? undefined : ruleFor();
    if (!rule) return line;
    const old = parseJson(body, from, start - 1);
    const modern = printJson(rule(old));
    return modern === printJson(old) ? line : modern;
  });
  return lines.join("\n");
}

function rewriteBulk(body: string, { oldSyntax: notes }: OldSyntax): string {
  /** The action whose second line comes next. */
  let pending: string | undefined;
  const action: BodyRule = (json) => {
    const [name] = json instanceof JsonObject ? json.keys() : [];
    pending = name === "delete" ? undefined : name;
    return eachIn(json, (metadata) => notes.dropType(metadata, "_type"));
  };
  return rewriteLines(body, () => {
    const after = pending;
    pending = undefined;
    if (after === undefined) return action;
    return after === "update" ? (json) => rewriteScripts(json, notes) : undefined;
  });
}
