// Facets came before aggregations. Each becomes an aggregation, and is answered in its old shape.
import { type Json, JsonObject, parseJson, printJson } from "../json";
import { asList, asObject, clause, objectOf, withMembers } from "./edit";
import { noFaithfulRewrite, type Notes } from "./notes";
import { matchAll } from "./old-filters";

/** The field that an aggregation can read in place of one that it cannot, if there is one. */
export type AggregatableField = (field: string) => string | undefined;

interface FacetType {
  /** Beside `field`. Absent where the facet's body is a clause. */
  readonly parameters?: readonly string[];
  /** The aggregations inside the facet's `filter` aggregation. */
  aggregations(facet: JsonObject): JsonObject | undefined;
  /** Its old answer, from that `filter` aggregation's. */
  answer(result: JsonObject): Record<string, unknown>;
}

const TERMS_ORDERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["count", ["_count desc", "_key desc"]],
  ["reverse_count", ["_count asc", "_key asc"]],
  ["term", ["_key asc"]],
  ["reverse_term", ["_key desc"]],
]);

const onField = (type: string, facet: JsonObject): JsonObject =>
  clause(type, objectOf({ field: facet.get("field") }));
const read = (object: Json | undefined, ...path: string[]): Json | undefined =>
  path.reduce((value, key) => asObject(value)?.get(key), object);
const bucketsOf = (result: JsonObject): Json[] => asList(read(result, "values", "buckets"));
const statistics = (stats: Json | undefined): Record<string, unknown> => ({
  total: read(stats, "sum"),
  min: read(stats, "min"),
  max: read(stats, "max"),
  mean: read(stats, "avg"),
});

const terms: FacetType = {
  parameters: ["size", "shard_size", "order", "exclude", "all_terms"],
  aggregations(facet) {
    const order = TERMS_ORDERS.get(String(facet.get("order") ?? "count"))?.map((each) => {
      const [key, direction] = each.split(" ");
      return clause(key, direction);
    });
    const body = withMembers(facet, {
      order: order ?? facet.get("order"),
      all_terms: undefined,
      min_doc_count: String(facet.get("all_terms")) === "true" ? 0 : undefined,
    });
    const [missing, total] = [onField("missing", facet), onField("value_count", facet)];
    return objectOf({ values: clause("terms", body), missing, total });
  },
  answer(result) {
    const entries = bucketsOf(result).map((bucket) => ({
      term: read(bucket, "key"),
      count: Number(read(bucket, "doc_count")),
    }));
    const total = Number(read(result, "total", "value"));
    const other = entries.reduce((left, { count }) => left - count, total);
    return { missing: read(result, "missing", "doc_count"), total, other, terms: entries };
  },
};

const statistical: FacetType = {
  parameters: [],
  aggregations: (facet) => objectOf({ values: onField("extended_stats", facet) }),
  answer: (result) => ({
    count: read(result, "values", "count"),
    ...statistics(result.get("values")),
    sum_of_squares: read(result, "values", "sum_of_squares"),
    variance: read(result, "values", "variance"),
    std_deviation: read(result, "values", "std_deviation"),
  }),
};

const range: FacetType = {
  parameters: ["ranges"],
  aggregations: (facet) =>
    objectOf({
      values: objectOf({ range: facet, aggs: objectOf({ stats: onField("stats", facet) }) }),
    }),
  answer: (result) => ({
    ranges: bucketsOf(result).map((bucket) => ({
      from: read(bucket, "from"),
      to: read(bucket, "to"),
      count: read(bucket, "doc_count"),
      total_count: read(bucket, "stats", "count"),
      ...statistics(read(bucket, "stats")),
    })),
  }),
};

function histogram(type: string, keyName: string, parameters: readonly string[]): FacetType {
  return {
    parameters,
    aggregations: (facet) =>
      objectOf({ values: clause(type, withMembers(facet, { min_doc_count: 1 })) }),
    answer: (result) => ({
      entries: bucketsOf(result).map((bucket) => ({
        [keyName]: Number(String(read(bucket, "key"))),
        count: read(bucket, "doc_count"),
      })),
    }),
  };
}

const counting: FacetType = {
  aggregations: () => undefined,
  answer: (result) => ({ count: result.get("doc_count") }),
};

const FACET_TYPES: ReadonlyMap<string, FacetType> = new Map(
  Object.entries({
    terms,
    statistical,
    range,
    histogram: histogram("histogram", "key", ["interval"]),
    date_histogram: histogram("date_histogram", "time", ["interval", "time_zone"]),
    filter: counting,
    query: counting,
  }),
);

function typeOf(facet: Json): [name: string, type: FacetType, body: JsonObject] {
  const object = asObject(facet) ?? new JsonObject();
  const names = [...object.keys()].filter((key) => key !== "facet_filter" && key !== "global");
  const [type, body] = [FACET_TYPES.get(names[0]), asObject(object.get(names[0]))];
  if (!type || !body || names.length > 1) {
    const hint = "Write it as an aggregation; buckets and metrics can be nested to the same end.";
    throw noFaithfulRewrite(`The facet [${names.join(", ")}]`, hint, { object });
  }
  const other = [...body.keys()].find((key) => key !== "field" && !type.parameters?.includes(key));
  if (type.parameters && other !== undefined) {
    const hint = `Write it as an aggregation, which has its own way to say \`${other}\`.`;
    throw noFaithfulRewrite(`[${other}] in a facet`, hint, { object: body, key: other });
  }
  return [names[0], type, body];
}

export function withFacetsAsAggregations(
  body: JsonObject,
  fields: AggregatableField,
  notes: Notes,
): JsonObject {
  const facets = body.get("facets") as JsonObject;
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

/** The aggregation that stands for a facet. The clauses in it may still be old. */
function facetAggregation(facet: Json, fields: AggregatableField, notes: Notes): JsonObject {
  const [name, type, given] = typeOf(facet);
  notes.addVersionOne(
    "facets",
    "`facets` became `aggs`. Here they still answer in their old shape.",
  );
  const field = type.parameters && given.get("field");
  const substitute = typeof field === "string" ? fields(field) : undefined;
  if (substitute) {
    notes.add(
      "facets",
      `The text field \`${String(field)}\` has no \`fielddata\`, so \`${substitute}\` is counted: ` +
        "whole values, where the facet counted single words.",
    );
  }
  const body = substitute ? withMembers(given, { field: substitute }) : given;
  const own = type.parameters ? [] : [name === "query" ? clause("query", body) : body];
  const filters = [...own, ...asList(read(facet, "facet_filter"))];
  const filter = filters.length > 1 ? clause("bool", clause("filter", filters)) : filters[0];
  const aggregation = objectOf({ filter: filter ?? matchAll(), aggs: type.aggregations(body) });
  if (!isGlobal(facet)) return aggregation;
  return objectOf({ global: new JsonObject(), aggs: objectOf({ all: aggregation }) });
}

function isGlobal(facet: Json): boolean {
  return String(read(facet, "global")) === "true";
}

/** A search's answer with the aggregations that stood for `facets` turned back into them. */
export function answerFacets(answer: { aggregations?: unknown }, facets: JsonObject): object {
  const aggregations = parseJson(printJson(answer.aggregations ?? {})) as JsonObject;
  const answered = new Map<string, unknown>();
  for (const [name, facet] of facets) {
    const [typeName, type] = typeOf(facet);
    const result = asObject(read(aggregations, name, ...(isGlobal(facet) ? ["all"] : [])));
    if (result) answered.set(name, { _type: typeName, ...type.answer(result) });
    aggregations.delete(name);
  }
  return {
    ...answer,
    aggregations: aggregations.size > 0 ? aggregations : undefined,
    facets: answered,
  };
}
