import type { Parameter, ParameterTable, ValueShape } from "../parameters";
import { DECAY_PARAMETERS } from "../queries/functions/decay-distances";
import { SCRIPT_PARAMETERS } from "../script/script-kind";
import { SEARCH_PARAMETERS } from "../search";
import { listingParameters } from "../hits/listing-options";
import { FIELD_SORT_PARAMETERS } from "../hits/sort/field-sort";
import { INPUT_PARAMETERS } from "../suggest/suggestions";
import type { Entry, Family, ObjectShape, Shape } from "./vocabulary";

/** Shapes for parameters that a table leaves to their readers, by name. */
export type Refinements = Readonly<Record<string, Shape>>;

export const QUERY: Shape = { kind: "object", families: ["query"] };
export const SEARCH: Shape = { kind: "object", families: ["search"] };
export const AGGREGATIONS_BY_NAME: Shape = byName({
  kind: "object",
  families: ["aggregation", "aggregationPart"],
});

export function either(...shapes: Shape[]): Shape {
  return { kind: "either", shapes };
}

export function listOf(item: Shape): Shape {
  return { kind: "list", item };
}

export function byName(others: Shape): ObjectShape {
  return { kind: "object", others };
}

export function nameIn(family: Family): Shape {
  return { kind: "name", family };
}

/** The tables being read. One that holds itself, as the rules of `intervals` do, is cut short. */
const open = new Set<ParameterTable>();

export function objectOf(table: ParameterTable, refinements?: Refinements): ObjectShape {
  if (open.has(table)) return { kind: "object" };
  open.add(table);
  try {
    return { kind: "object", members: entriesOf(table, refinements) };
  } finally {
    open.delete(table);
  }
}

export function entriesOf(table: ParameterTable, refinements: Refinements = {}): Entry[] {
  return Object.entries(table).map(([name, parameter]) => ({
    name,
    help: parameter.help,
    shape:
      parameter.kind.shape.kind === "unsupported"
        ? { kind: "unsupported" }
        : (refinements[name] ?? refined(name, parameter) ?? shapeOf(parameter.kind.shape)),
    isRequired: parameter.isRequired || undefined,
    fallback: printedFallback(parameter),
  }));
}

export function shapeOf(shape: ValueShape): Shape {
  switch (shape.kind) {
    case "query":
      return QUERY;
    case "aggregations":
      return AGGREGATIONS_BY_NAME;
    case "analyzer":
      return nameIn("analyzer");
    case "script":
      return either(objectOf(SCRIPT_PARAMETERS), { kind: "string" });
    case "named":
      return byName(shapeOf(shape.item));
    case "list":
      return listOf(shapeOf(shape.item));
    case "object":
      return shape.parameters === SEARCH_PARAMETERS ? SEARCH : objectOf(shape.parameters);
    case "field":
    case "choice":
      return shape;
    default:
      return { kind: shape.kind };
  }
}

/** Parameters that mean the same in every table that has them. */
function refined(name: string, { kind: { shape } }: Parameter<unknown>): Shape | undefined {
  if (shape.kind === "unsupported") return undefined;
  switch (name) {
    case "sort":
      return shape.kind === "choice" ? undefined : sortShape();
    case "_source":
      return isSourceFilter(shape) ? either(listOf({ kind: "field" }), shapeOf(shape)) : undefined;
    case "docvalue_fields":
      return listOf({ kind: "field", needsColumn: true });
    case "script_fields":
      return byName({
        kind: "object",
        members: [{ name: "script", help: "Computes the value.", shape: shapeOf(SCRIPT) }],
      });
    case "suggest":
      return {
        ...byName({
          kind: "object",
          members: entriesOf(INPUT_PARAMETERS),
          families: ["suggester"],
        }),
        members: entriesOf({ text: INPUT_PARAMETERS.text }),
      };
    case "inner_hits":
      return shape.kind === "any" ? objectOf(listingParameters(3)) : undefined;
    case "highlight":
      return shape.kind === "object" && "fields" in shape.parameters
        ? highlightShape(shape.parameters)
        : undefined;
    case "gauss":
    case "exp":
    case "linear":
      return { kind: "object", fields: { needsColumn: true, shape: objectOf(DECAY_PARAMETERS) } };
  }
}

const SCRIPT: ValueShape = { kind: "script" };

/** A mapping's `_source` is another thing, and can be disabled. */
function isSourceFilter(shape: ValueShape): boolean {
  return shape.kind === "object" && !("enabled" in shape.parameters);
}

function sortShape(): Shape {
  const order: Shape = { kind: "choice", choices: ["asc", "desc"] };
  const shape = either(order, objectOf({ ...FIELD_SORT_PARAMETERS }));
  const members = [{ name: "_score", help: "Sorts by relevance.", shape: order }];
  const rule: Shape = { kind: "object", members, fields: { needsColumn: true, shape } };
  return listOf(either(rule, { kind: "field", needsColumn: true }));
}

function highlightShape(table: ParameterTable): Shape {
  const members = entriesOf(table).filter(
    ({ name }) => !/^(fields|encoder|tags_schema)$/.test(name),
  );
  const shape: Shape = { kind: "object", members };
  const fields: Shape = { kind: "object", fields: { types: ["text", "keyword"], shape } };
  return objectOf(table, { fields });
}

/** Huge numbers stand for "no limit", and objects for what a reader has already worked out. */
function printedFallback({ fallback }: Parameter<unknown>): string | undefined {
  if (typeof fallback === "number") {
    return Math.abs(fallback) < 2 ** 31 - 1 ? String(Number(fallback.toPrecision(7))) : undefined;
  }
  const isPlain =
    typeof fallback === "boolean" || (typeof fallback === "string" && fallback !== "");
  return isPlain ? JSON.stringify(fallback) : undefined;
}
