import { JsonObject } from "../json";
import { ParsedQuery } from "../queries/parsed-query";
import type { Query, QueryChild, QueryDefinition } from "../queries/query";
import { bool } from "../queries/types/compound/bool";

/** A clause that stands for a part of a search that is no query, such as a retriever. */
export function madeQuery(
  definition: QueryDefinition,
  parameters: JsonObject,
  given: object,
  children: readonly QueryChild[],
): Query {
  const fallbacks = Object.entries(definition.parameters).map(([key, each]) => [
    key,
    each.fallback,
  ]);
  const values = { ...Object.fromEntries(fallbacks), ...given };
  const json = new JsonObject([[definition.name, parameters]]);
  const fieldPlace = parameters.start < 0 ? undefined : { object: parameters };
  return new ParsedQuery(definition, json, { values, parameters, fieldPlace }, children, false);
}

/** Joins clauses that are already read. */
export function madeBool(
  clauses: Partial<Record<"must" | "should" | "filter", readonly Query[]>>,
): Query {
  const entries = Object.entries(clauses);
  const json = new JsonObject(entries.map(([role, list]) => [role, list.map(({ json }) => json)]));
  const children = entries.flatMap(([role, list]) =>
    list.map((query): QueryChild => ({ role, context: role === "filter" ? role : "query", query })),
  );
  return madeQuery(bool, json, clauses, children);
}
