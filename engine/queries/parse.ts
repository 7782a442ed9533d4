import { didYouMean, illegalArgument, parsingError, type Place, unsupported } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import { readParameters, type ValueKind, wrongKind } from "../parameters";
import { type ClauseBody, ParsedQuery } from "./parsed-query";
import { placing, reportingAs } from "./failures";
import type { Query, QueryChild, QueryDefinition, QueryRegistry } from "./query";

/** Clauses within clauses. JSON's own limit allows no more, but a `wrapper` starts that afresh. */
export const MAX_QUERY_DEPTH = 500;

/** Query types that OpenSearch or one of its standard plugins has, and Scorebook lacks. */
export const UNSUPPORTED_QUERIES: ReadonlySet<string> = new Set(
  `common distance_feature field_masking_span geo_polygon geo_shape has_child has_parent hybrid
  intervals knn neural neural_sparse parent_id percolate rank_feature sltr span_containing
  span_field_masking span_first span_gap span_multi span_near span_not span_or span_term span_within
  template xy_shape`.split(/\s+/),
);

interface Scope {
  readonly registry: QueryRegistry;
  readonly depth: number;
  readonly children: QueryChild[];
}

// Parameter tables are plain data, made before any engine. Parsing is synchronous, so the kind
// that reads a sub-query finds its engine's registry, and the clause it belongs to, here.
let scope: Scope | undefined;

function within<T>(inner: Scope, work: () => T): T {
  const outer = scope;
  scope = inner;
  try {
    return work();
  } finally {
    scope = outer;
  }
}

/** Lets `subQuery` kinds be read during `work`, in a table that is not itself a query's. */
export function withQueries<T>(registry: QueryRegistry, work: () => T): T {
  return within({ registry, depth: 0, children: [] }, work);
}

/** A parameter that holds a query. In a query's table, it becomes one of that query's children. */
export function subQuery(context: "query" | "filter" = "query"): ValueKind<Query> {
  return {
    shape: { kind: "query", context },
    read(value, reading) {
      if (!scope) throw new Error("A sub-query can only be read inside withQueries");
      if (!(value instanceof JsonObject)) throw wrongKind(value, "a query object", reading);
      const query = parseClause(value, scope.registry, scope.depth + 1);
      scope.children.push({ role: reading.key, context, query });
      return query;
    },
  };
}

/** Reads `{"type": {…}}`. `place` is for the error when `json` is no object. */
export function parseQuery(json: Json | undefined, registry: QueryRegistry, place?: Place): Query {
  if (json instanceof JsonObject) return parseClause(json, registry, 1);
  throw parsingError(`A query must be an object, but this is ${kindOf(json)}`, { place });
}

function parseClause(json: JsonObject, registry: QueryRegistry, depth: number): Query {
  if (depth > MAX_QUERY_DEPTH) {
    const reason = `The query is nested deeper than the limit of ${MAX_QUERY_DEPTH} clauses`;
    throw illegalArgument(reason, { place: { object: json } });
  }
  const [type, extra] = json.keys();
  if (type === undefined) {
    throw illegalArgument("A query clause is empty", {
      place: { object: json },
      hint: 'To match every document, write {"match_all": {}}.',
    });
  }
  const place = { object: json, key: type };
  const body = json.get(type);
  if (!(body instanceof JsonObject)) {
    throw parsingError(`[${type}] must hold an object, but holds ${kindOf(body)}`, { place });
  }
  const definition = registry.get(type);
  if (!definition) {
    if (UNSUPPORTED_QUERIES.has(type)) throw unsupported(`the [${type}] query`, place);
    const hint = didYouMean(type, registry.keys());
    throw parsingError(`There is no query called [${type}]`, { place, hint });
  }
  const read = (): Query => {
    const children: QueryChild[] = [];
    const parts = within({ registry, depth, children }, () => readBody(definition, body));
    const query = new ParsedQuery(definition, json, parts, children, depth === 1);
    definition.check?.(query);
    return query;
  };
  const { errorType } = definition;
  const query = errorType ? reportingAs(errorType, place, read) : placing(place, read);
  if (extra === undefined) return query;
  throw parsingError(`A clause holds one query, but [${extra}] follows [${type}]`, {
    place: { object: json, key: extra },
    hint: registry.has(extra)
      ? "To combine queries, list them in a `bool` query."
      : `Check the braces: \`${extra}\` belongs inside \`${type}\`, or outside the query.`,
  });
}

function readBody(definition: QueryDefinition, body: JsonObject): ClauseBody {
  const { name: owner, parameters: table, fieldKey, errorType, missingType } = definition;
  const options = { owner, errorType, missingType };
  const readRenamed = (object: JsonObject): ClauseBody["values"] =>
    readParameters(renamed(object, definition.synonyms), table, options);
  if (!fieldKey) return { values: readRenamed(body), parameters: body };

  const isParameter = (key: string): boolean =>
    fieldKey.style === "beside" && key !== fieldKey.holds && Object.hasOwn(table, key);
  const field = onlyField(definition, body, isParameter);
  const value = body.get(field) ?? null;
  const fieldPlace: Place = { object: body, key: field, part: "value" };
  if (fieldKey.style === "keyed" && value instanceof JsonObject) {
    return { field, fieldPlace, values: readRenamed(value), parameters: value };
  }

  const held = fieldKey.style === "keyed" ? fieldKey.shorthand : fieldKey.holds;
  if (held === undefined) {
    const reason = `[${field}] in [${owner}] must hold an object, but holds ${kindOf(value)}`;
    throw parsingError(reason, { place: fieldPlace });
  }
  const { [held]: heldParameter, ...others } = table;
  const reading = { owner, key: field, place: fieldPlace, errorType: "parsing_exception" };
  const values = {
    [held]: heldParameter.kind.read(value, reading),
    ...readParameters(body, others, { ...options, except: [field] }),
  };
  return { field, fieldPlace, values, parameters: fieldKey.style === "keyed" ? undefined : body };
}

/** The object itself, unless it uses a synonym. */
function renamed(object: JsonObject, synonyms: QueryDefinition["synonyms"]): JsonObject {
  const used = Object.entries(synonyms ?? {}).filter(([synonym]) => object.has(synonym));
  if (used.length === 0) return object;
  const names = new Map(used);
  return new JsonObject(Array.from(object, ([key, value]) => [names.get(key) ?? key, value]));
}

function onlyField(
  { name, parameters, fieldKey }: QueryDefinition,
  body: JsonObject,
  isParameter: (key: string) => boolean,
): string {
  const [field, second] = [...body.keys()].filter((key) => !isParameter(key));
  if (second !== undefined) {
    throw parsingError(`[${name}] takes one field, but has [${field}] and [${second}]`, {
      place: { object: body, key: second },
      hint: Object.hasOwn(parameters, second)
        ? `Put \`${second}\` in an object under \`${field}\`, with the other parameters.`
        : (didYouMean(second, Object.keys(parameters).filter(isParameter)) ??
          "Write a clause for each field, and list them in a `bool` query."),
    });
  }
  if (field) return field;
  const details = { place: { object: body } };
  const isParsingError = fieldKey?.style === "beside" && field === undefined;
  throw (isParsingError ? parsingError : illegalArgument)(`[${name}] needs a field`, details);
}
