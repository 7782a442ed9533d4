import type { AggregationDefinition } from "../aggregations";
import type { QueryDefinition } from "../queries";
import type { Suggester } from "../suggest/core/suggester";
import {
  AGGREGATIONS_BY_NAME,
  byName,
  either,
  entriesOf,
  listOf,
  objectOf,
  QUERY,
  type Refinements,
  shapeOf,
} from "./shapes";
import type { Entry, FieldFit, Shape } from "./vocabulary";

const VALUE: Shape = { kind: "value" };

/** What stands beside an aggregation's type. */
export const AGGREGATION_PARTS: readonly Entry[] = [
  { name: "aggs", help: "Aggregations to run in each bucket.", shape: AGGREGATIONS_BY_NAME },
  { name: "aggregations", help: "The same as `aggs`.", shape: AGGREGATIONS_BY_NAME },
  { name: "meta", help: "Your own notes, returned with the answer.", shape: { kind: "any" } },
];

export function queryEntry(definition: QueryDefinition): Entry {
  return { name: definition.name, help: definition.help, shape: queryShape(definition) };
}

function queryShape({ parameters, fieldKey }: QueryDefinition): Shape {
  if (!fieldKey) return objectOf(parameters);
  const fit: FieldFit = {
    types: fieldKey.types,
    prefers: "analyzer" in parameters ? "text" : "exact",
  };
  if (fieldKey.style === "keyed") {
    const { shorthand } = fieldKey;
    const full = objectOf(
      parameters,
      shorthand ? { [shorthand]: VALUE } : { terms: listOf(VALUE) },
    );
    return { kind: "object", fields: { ...fit, shape: shorthand ? either(VALUE, full) : full } };
  }
  const held = shapeOf(parameters[fieldKey.holds].kind.shape);
  return {
    kind: "object",
    members: entriesOf(parameters).filter(({ name }) => name !== fieldKey.holds),
    fields: { ...fit, shape: fieldKey.holds === "values" ? either(listOf(VALUE), held) : held },
  };
}

export function aggregationEntry({ name, help, body: { shape } }: AggregationDefinition): Entry {
  if (shape.kind !== "object") return { name, help, shape: shapeOf(shape) };
  const field = shape.parameters.field?.kind.shape;
  const refinements: Refinements = {
    filters: either(byName(QUERY), listOf(QUERY)),
    ...(field?.kind === "field" && { field: { ...field, needsColumn: true } }),
  };
  return { name, help, shape: objectOf(shape.parameters, refinements) };
}

export function suggesterEntry([name, { help, parameters }]: [string, Suggester]): Entry {
  return { name, help, shape: objectOf(parameters) };
}
