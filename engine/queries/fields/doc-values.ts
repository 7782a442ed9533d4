import { illegalArgument } from "../../errors";
import type { GeoPoint } from "../../geo";
import { type Json, JsonObject, parseJson } from "../../json";
import type { Field } from "../../mapping/field";
import type { ScriptDocuments, ScriptField } from "../../script";
import { compareTerms, type Shard } from "../../store";
import type { QueryContext } from "../query";
import { constantValue } from "../../field-types/constant-values";

/** A field's values by document, sorted. Throws for a field that keeps none. */
export function docValues(field: Field, context: QueryContext): ScriptField {
  const { shard } = context.view;
  if (field.kind === "id") return { type: "string", values: (doc) => [shard.id(doc)] };
  if (field.kind === "constant") {
    const value = constantValue(field, context);
    return { type: "string", values: () => (value === undefined ? [] : [value]) };
  }
  checkDocValues(field);
  const column = shard.numbers(field.name);
  const terms = (doc: number): string[] => termsOf(shard, field.name, doc);
  switch (field.kind) {
    case "number":
    case "date": {
      if (field.kind === "number" && field.isInteger) {
        return { type: "long", values: (doc) => column?.valuesOf(doc) ?? [] };
      }
      const type = field.kind === "date" ? "date" : "double";
      return { type, values: (doc) => column?.valuesOf(doc).map(Number) ?? [] };
    }
    case "geo_point":
      return {
        type: "geo_point",
        values: (doc) => pointsOf(column?.valuesOf(doc).map(Number) ?? []),
      };
    case "boolean":
      return { type: "boolean", values: (doc) => terms(doc).map((term) => term === "T") };
    case "ip":
      return { type: "string", values: (doc) => terms(doc).map((term) => field.format(term)) };
    default:
      return { type: "string", values: terms };
  }
}

/** The values of a number, date or boolean field, as doubles. */
export function numericValues(field: Field, context: QueryContext): (doc: number) => number[] {
  const values = docValues(field, context);
  if (values.type !== "string" && values.type !== "geo_point") {
    return (doc) => values.values(doc).map(Number);
  }
  throw illegalArgument(`A numeric field is needed, but [${field.name}] is [${field.type}]`);
}

/** What `doc['name']` and `params._source` read in a script. */
export function scriptDocuments(context: QueryContext): ScriptDocuments {
  const { shard } = context.view;
  const { mapping } = context.index;
  const fields = new Map<string, ScriptField | undefined>([
    ["_seq_no", { type: "long", values: (doc) => [shard.document(doc).seqNo] }],
    ["_version", { type: "long", values: (doc) => [shard.document(doc).version] }],
  ]);
  return {
    field(name) {
      if (!fields.has(name)) {
        const field = mapping.field(name);
        fields.set(name, field && docValues(field, context));
      }
      return fields.get(name);
    },
    source(doc) {
      if (!mapping.isSourceEnabled || !shard.isRoot(doc)) return undefined;
      const source: Json = parseJson(shard.document(doc).source);
      return source instanceof JsonObject ? source : undefined;
    },
  };
}

function checkDocValues(field: Field): void {
  if (field.kind === "text" ? field.hasFielddata : field.hasDocValues) return;
  throw illegalArgument(`The [${field.type}] field [${field.name}] keeps no values by document`, {
    hint:
      field.kind === "text"
        ? "Use a `keyword` field, or set `fielddata` to true in its mapping."
        : "Set `doc_values` to true in its mapping.",
  });
}

function termsOf(shard: Shard, field: string, doc: number): string[] {
  const terms = shard.terms(field);
  if (!terms) return [];
  const ids = new Set(terms.tokens.subarray(terms.ranges.start(doc), terms.ranges.end(doc)));
  return Array.from(ids, (id) => terms.dictionary.text(id)).sort(compareTerms);
}

/** Lucene sorts points by latitude, then by the bits of longitude, which puts the west last. */
function pointsOf(coordinates: readonly number[]): GeoPoint[] {
  const points: GeoPoint[] = [];
  for (let at = 0; at < coordinates.length; at += 2) {
    points.push({ lat: coordinates[at], lon: coordinates[at + 1] });
  }
  return points.sort((a, b) => a.lat - b.lat || ((a.lon + 360) % 360) - ((b.lon + 360) % 360));
}
