import { EngineError, Fault, illegalArgument, parsingError, type Place } from "../errors";
import { type Json, JsonObject, kindOf, parseJson, printJson } from "../json";
import { holdsFilter, modernClause, type PlacedClause } from "../old-syntax";
import { type Reading, type ValueKind, wrongKind } from "../parameters";
import { ParsedQuery } from "./parsed-query";
import type { Query, QueryChild, QueryDefinition, QuerySyntax } from "./query";
import { readBody } from "./read-body";

/** Clauses within clauses. A browser's worker has half of Node's stack, and this fits in it. */
export const MAX_QUERY_DEPTH = 200;

interface Scope {
  readonly syntax: QuerySyntax;
  /** The clause whose parameters are being read. */
  readonly parent?: { readonly type: string; readonly isFilter: boolean };
  readonly depth: number;
  readonly children: QueryChild[];
}

// Parameter tables are plain data, made before any engine. Parsing is synchronous, so the kind
// that reads a sub-query finds its request's syntax, and the clause it belongs to, here.
let scope: Scope | undefined;

/** Lets `subQuery` kinds be read during `work`, in a table that is not itself a query's. */
export function withSyntax<T>(syntax: QuerySyntax, work: () => T): T {
  const outer = scope;
  scope = { syntax, depth: 0, children: [] };
  try {
    return syntax.oldSyntax ? syntax.oldSyntax.readBody(work) : work();
  } finally {
    scope = outer;
  }
}

/** That of the request whose body is being read. */
export function currentSyntax(): QuerySyntax {
  if (!scope) throw new Error("The syntax is known only inside withSyntax");
  return scope.syntax;
}

/** A parameter that holds a query. In a query's table, it becomes one of that query's children. */
export function subQuery(context: "query" | "filter" = "query"): ValueKind<Query> {
  return {
    shape: { kind: "query", context },
    read(value, reading) {
      if (!scope) throw new Error("A sub-query can only be read inside withSyntax");
      if (!(value instanceof JsonObject)) throw wrongKind(value, "a query object", reading);
      const isFilter = holdsFilter(reading.key, context, scope.parent);
      const query = parseClause({ json: value, isFilter }, scope.syntax, scope.depth + 1);
      scope.children.push({ role: reading.key, context, query });
      return query;
    },
  };
}

/** A sub-query whose text is not part of the request. Its errors point at what it came from. */
export function readQueryText(text: string, reading: Reading): Query {
  try {
    const json = parseJson(text);
    forgetOffsets(json);
    return subQuery().read(json, reading);
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const details = { ...error.details, place: reading.place };
    throw new EngineError(error.status, error.fault, error.message, details);
  }
}

function forgetOffsets(json: Json): void {
  if (json instanceof JsonObject) json.start = -1;
  if (json instanceof JsonObject || Array.isArray(json)) json.forEach(forgetOffsets);
}

/** Reads `{"type": {…}}`. `place` is for the error when `json` is no object. */
export function parseQuery(json: Json | undefined, syntax: QuerySyntax, place?: Place): Query {
  if (json instanceof JsonObject) {
    return withSyntax(syntax, () => parseClause({ json, isFilter: false }, syntax, 1));
  }
  throw parsingError(`A query must be an object, but this is ${kindOf(json)}`, { place });
}

function parseClause(given: PlacedClause, syntax: QuerySyntax, depth: number): Query {
  const { queries: registry, oldSyntax } = syntax;
  const { json, isFilter } = oldSyntax ? modernClause(given, registry.names, oldSyntax) : given;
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
  const definition = registry.find(type, place);
  if (!definition) {
    const hint = registry.hintFor(type);
    throw parsingError(`There is no query called [${type}]`, { place, hint });
  }
  const inner = { syntax, parent: { type, isFilter }, depth, children: [] };
  const query = parseDefined(definition, json, body, inner);
  if (extra === undefined) return query;
  throw parsingError(`A clause holds one query, but [${extra}] follows [${type}]`, {
    place: { object: json, key: extra },
    hint: registry.names.has(extra)
      ? "To combine queries, list them in a `bool` query."
      : `Check the braces: \`${extra}\` belongs inside \`${type}\`, or outside the query.`,
  });
}

/** It passes no callbacks, since each stack frame here is paid for at every level of a query. */
function parseDefined(
  definition: QueryDefinition,
  json: JsonObject,
  body: JsonObject,
  inner: Scope,
): Query {
  const place = { object: json, key: definition.name };
  const outer = scope;
  scope = inner;
  try {
    const parts = readBody(definition, body);
    const query = new ParsedQuery(definition, json, parts, inner.children, inner.depth === 1);
    definition.check?.(query);
    if (definition.rewrite) {
      const text = printJson(definition.rewrite(query));
      inner.children.length = 0;
      readQueryText(text, {
        owner: place.key,
        key: "rewrite",
        place,
        errorType: Fault.malformed,
      });
    }
    return query;
  } catch (error) {
    throw error instanceof EngineError ? error.at(place) : error;
  } finally {
    scope = outer;
  }
}
