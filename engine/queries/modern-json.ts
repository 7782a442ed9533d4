import { type Json, JsonObject } from "../json";
import { holdsFilter, modernClause, type PlacedClause } from "../old-syntax";
import { mapEach, mapValues } from "../old-syntax/edit";
import type { ParameterTable, ValueShape } from "../parameters";
import type { QuerySyntax } from "./query";

/**
 * A query's JSON with each old form in it replaced, for what keeps or shows the text: an alias's
 * filter, and the diff. It parses nothing, so a mistake in one clause leaves the rest rewritten.
 */
export function modernQueryJson(given: PlacedClause, syntax: QuerySyntax): JsonObject {
  const { oldSyntax } = syntax;
  const { names } = syntax.queries;
  if (!oldSyntax) return given.json;
  const { json, isFilter } = modernClause(given, names, oldSyntax);

  return mapValues(json, (body, type) => {
    const inTable = (value: Json, table: ParameterTable): Json =>
      value instanceof JsonObject
        ? mapValues(value, (member, key) =>
            Object.hasOwn(table, key) ? inShape(member, table[key].kind.shape, key) : member,
          )
        : value;
    const inShape = (value: Json, shape: ValueShape, key: string): Json => {
      if (shape.kind === "list") return mapEach(value, (item) => inShape(item, shape.item, key));
      if (shape.kind === "object") return inTable(value, shape.parameters);
      if (shape.kind !== "query" || !(value instanceof JsonObject)) return value;
      const child = { json: value, isFilter: holdsFilter(key, shape.context, { type, isFilter }) };
      return modernQueryJson(child, syntax);
    };
    const definition = names.has(type) ? syntax.queries.find(type) : undefined;
    return definition && !definition.fieldKey ? inTable(body, definition.parameters) : body;
  });
}
