import { type Json, JsonObject } from "../../json";
import {
  type AggregatableField,
  INLINE_IS_SOURCE,
  modernSearchKeys,
  type Notes,
} from "../../old-syntax";
import { mapEach, mapValues, renamed } from "../../old-syntax/edit";
import { modernQueryJson, type QuerySyntax } from "../../queries";

export type OldSyntax = Required<QuerySyntax>;

/** These hold users' own data, in which any key may appear. */
const DATA_KEYS = new Set(["params", "doc", "upsert", "meta"]);
const AGGREGATIONS = /^agg(regation)?s$/;
/** Where a clause stands in a sort, a highlight, a rescore or inner hits. */
const CLAUSE_KEYS = /^((post|nested)_)?filter$|^(highlight|rescore)_query$/;

export function rewriteClause(json: Json, isFilter: boolean, syntax: OldSyntax): Json {
  return json instanceof JsonObject ? modernQueryJson({ json, isFilter }, syntax) : json;
}

/** The body of a search, a count or a request "by query". */
export function rewriteSearch(json: Json, syntax: OldSyntax, fields: AggregatableField): Json {
  if (!(json instanceof JsonObject)) return json;
  const body = mapValues(modernSearchKeys(json, syntax.oldSyntax, fields), (value, key) => {
    if (key === "query") return rewriteClause(value, false, syntax);
    return AGGREGATIONS.test(key) ? inAggregations(value, syntax) : inOption(value, key, syntax);
  });
  return rewriteScripts(body, syntax.oldSyntax);
}

function inOption(json: Json, key: string, syntax: OldSyntax): Json {
  if (CLAUSE_KEYS.test(key)) return rewriteClause(json, key.endsWith("filter"), syntax);
  return DATA_KEYS.has(key) ? json : eachIn(json, (value, name) => inOption(value, name, syntax));
}

function inAggregations(json: Json, syntax: OldSyntax): Json {
  const filter = (value: Json): Json => rewriteClause(value, true, syntax);
  return eachIn(json, (aggregation) =>
    eachIn(aggregation, (body, type) => {
      if (AGGREGATIONS.test(type)) return inAggregations(body, syntax);
      if (type !== "filters") return inOption(body, type, syntax);
      return eachIn(body, (value, key) => (key === "filters" ? eachIn(value, filter) : value));
    }),
  );
}

/** Changes the items of a list or the members of an object. */
export function eachIn(json: Json, change: (value: Json, key: string) => Json): Json {
  if (Array.isArray(json)) return json.map((item) => change(item, ""));
  return json instanceof JsonObject ? mapValues(json, change) : json;
}

/** Renames `inline` in every script and template of a body. */
export function rewriteScripts(json: Json, notes: Notes, key: string = ""): Json {
  return mapEach(json, (item) => {
    if (!(item instanceof JsonObject) || DATA_KEYS.has(key)) return item;
    const isOld = /^(\w+_)?script$|^template$/.test(key) && item.has("inline");
    if (!isOld) return mapValues(item, (value, name) => rewriteScripts(value, notes, name));
    notes.add("inline", INLINE_IS_SOURCE);
    return renamed(item, "inline", "source");
  });
}
