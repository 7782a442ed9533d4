import { isScalar, type Json, JsonObject, printJson } from "@/engine/json";
import type { CellBlock } from "../file";
import { jsonOrNothing } from "../../answers/read";
import type { MissingIndex } from "./missing-indices";

const FIELD_QUERIES = /^(?:match(?:_phrase(?:_prefix)?|_bool_prefix)?|terms?|prefix|fuzzy|range)$/;
const VALUE_KEYS = ["query", "value", "gte", "lte", "gt", "lt"];
const MAX_SAMPLES = 5;

/** A cell that makes the index, with documents built from the values that the page searches for. */
export function sampleCell({ name, bodies }: MissingIndex): CellBlock {
  const values = new Map<string, Set<Json>>();
  for (const body of bodies) collectValues(jsonOrNothing(body) ?? null, values);
  if (values.size === 0) values.set("title", new Set(["A first document", "A second document"]));

  const columns = Array.from(values, ([field, found]) => [field, [...found]] as const);
  const count = Math.min(
    columns.reduce((most, [, found]) => Math.max(most, found.length), 1),
    MAX_SAMPLES,
  );
  const lines = Array.from({ length: count }, (_, row) => {
    const document = new Map(columns.map(([field, found]) => [field, found[row % found.length]]));
    return `{"index":{"_id":"${row + 1}"}}\n${printJson(document)}`;
  });
  const note = "# Made-up documents for the examples below. Change them as you like.";
  return {
    kind: "cell",
    source: [note, `POST /${name || "sample"}/_bulk?refresh`, ...lines].join("\n"),
  };
}

/** A cell that lets the page's requests reach an existing index by the name that they use. */
export function aliasCell(name: string, index: string): CellBlock {
  return { kind: "cell", source: `PUT /${index}/_alias/${name}` };
}

function collectValues(node: Json, values: Map<string, Set<Json>>): void {
  if (Array.isArray(node)) node.forEach((item) => collectValues(item, values));
  if (!(node instanceof JsonObject)) return;
  for (const [type, clause] of node) {
    if (!FIELD_QUERIES.test(type) || !(clause instanceof JsonObject) || clause.has("field")) {
      collectValues(clause, values);
      continue;
    }
    for (const [key, given] of clause) {
      if (key === "boost" || key.startsWith("_")) continue;
      const field = key.replace(/\.keyword$/, "");
      const found =
        given instanceof JsonObject ? VALUE_KEYS.map((name) => given.get(name)) : [given].flat();
      for (const value of found.filter(isScalar)) {
        const isDateMath = type === "range" && String(value).startsWith("now");
        if (!isDateMath) values.set(field, (values.get(field) ?? new Set()).add(value));
      }
    }
  }
}
