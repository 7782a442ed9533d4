import { type Json, JsonObject } from "../json";
import { asObject, mapValues, renamed, withMembers } from "./edit";
import { type AggregatableField, facetAggregation } from "./facets";
import { noFaithfulRewrite, type Notes } from "./notes";
import { rewriteClause } from "./query";

/** Rewrites the body of a search, a count or a request "by query". */
export function rewriteSearchBody(json: Json, fields: AggregatableField, notes: Notes): Json {
  if (!(json instanceof JsonObject)) return json;
  let body = withFacetsAsAggregations(json, fields, notes);
  if (body.has("filter") && !body.has("post_filter")) {
    notes.addVersionOne("filter", "A search's own `filter` is now called `post_filter`.");
    body = renamed(body, "filter", "post_filter");
  }
  return mapValues(body, (value, key) => {
    if (key === "query") return rewriteClause(value, "query", notes);
    if (key === "post_filter") return rewriteClause(value, "filter", notes);
    return isAggregations(key) ? rewriteAggregations(value, notes) : value;
  });
}

function isAggregations(key: string): boolean {
  return key === "aggs" || key === "aggregations";
}

function withFacetsAsAggregations(
  body: JsonObject,
  fields: AggregatableField,
  notes: Notes,
): JsonObject {
  const facets = asObject(body.get("facets"));
  if (!facets) return body;
  const key = body.has("aggregations") ? "aggregations" : "aggs";
  const aggregations = withMembers(asObject(body.get(key)) ?? new JsonObject(), {});
  for (const [name, facet] of facets) {
    if (aggregations.has(name)) {
      const what = `A facet beside an aggregation of the same name, [${name}],`;
      throw noFaithfulRewrite(what, "Rename one of them.", { object: facets, key: name });
    }
    aggregations.set(name, facetAggregation(facet, fields, notes));
  }
  return withMembers(body, { facets: undefined, [key]: aggregations });
}

function rewriteAggregations(json: Json, notes: Notes): Json {
  const eachIn = (value: Json, change: (member: Json, key: string) => Json): Json => {
    if (Array.isArray(value)) return value.map((item) => change(item, ""));
    return value instanceof JsonObject ? mapValues(value, change) : value;
  };
  const filter = (value: Json): Json => rewriteClause(value, "filter", notes);
  return eachIn(json, (aggregation) =>
    eachIn(aggregation, (body, type) => {
      if (isAggregations(type)) return rewriteAggregations(body, notes);
      if (type === "filter") return filter(body);
      if (type !== "filters") return body;
      return eachIn(body, (value, key) => (key === "filters" ? eachIn(value, filter) : value));
    }),
  );
}
