import { Fault } from "../../../errors";
import { type Json, jsonFloat, JsonObject } from "../../../json";
import { exactChoice, flag } from "../../../mapping/common-parameters";
import { mappingError } from "../../../mapping/field-type";
import { kinds, optional, required, type ValueKind } from "../../../parameters";

const GRAPH = { m: 16, ef_construction: 100 };
const QUANTIZED = { confidence_interval: undefined, rescore_vector: undefined };
const BINARY = { rescore_vector: JsonObject.of({ oversample: jsonFloat(3) }) };
const LATE = { on_disk_rescore: undefined, flat_index_threshold: undefined };

/** Each type's parameters and their defaults. A field's type may change to a later one only. */
const TYPES: Readonly<Record<string, Readonly<Record<string, Json | undefined>>>> = {
  flat: {},
  int8_flat: QUANTIZED,
  int4_flat: QUANTIZED,
  bbq_flat: BINARY,
  hnsw: { ...GRAPH, flat_index_threshold: undefined },
  int8_hnsw: { ...GRAPH, ...QUANTIZED, ...LATE },
  int4_hnsw: { ...GRAPH, ...QUANTIZED, ...LATE },
  bbq_hnsw: { ...GRAPH, ...BINARY, ...LATE },
  bbq_disk: {
    cluster_size: 384,
    flat_index_threshold: -1,
    default_visit_percentage: jsonFloat(0),
    ...BINARY,
    on_disk_rescore: undefined,
    bits: 1,
  },
};

const MAX_OVERSAMPLE = 10;
const LEAST_BINARY_DIMS = 64;
const BINARY_BY_DEFAULT_FROM = 384;

const printedFloat = kinds.refine(kinds.float, jsonFloat);

const oversample = kinds.refine(kinds.float, (factor, { place }) => {
  if (factor === 0 || (factor >= 1 && factor <= MAX_OVERSAMPLE)) return jsonFloat(factor);
  throw mappingError(`[oversample] must be 0, or from 1 to ${MAX_OVERSAMPLE}`, { place });
});

const table = kinds.objectOf(
  {
    type: required(exactChoice(...Object.keys(TYPES)), "The structure, and how it quantizes."),
    m: optional(kinds.integer, "How many neighbours each vector has in the graph. Default: 16."),
    ef_construction: optional(
      kinds.integer,
      "How many candidates each insertion weighs. Default: 100.",
    ),
    confidence_interval: optional(
      printedFloat,
      "The share of values that quantizing keeps in range.",
    ),
    rescore_vector: optional(
      kinds.refine(
        kinds.objectOf({ oversample: required(oversample, "How many times `k` to score again.") }),
        JsonObject.of,
      ),
      "Scores the best candidates again, with the full vectors.",
    ),
    on_disk_rescore: optional(flag, "Reads the full vectors from disk to do so."),
    flat_index_threshold: optional(
      kinds.integer,
      "A segment with fewer vectors gets no structure.",
    ),
    cluster_size: optional(kinds.integer, "How many vectors each cluster of `bbq_disk` has."),
    default_visit_percentage: optional(
      printedFloat,
      "The share of `bbq_disk` that a search reads.",
    ),
    bits: optional(kinds.integer, "The bits for each dimension in `bbq_disk`."),
  },
  { errorType: Fault.badMapping },
);

/** As the mapping prints them, with their defaults. */
export const indexOptionsKind: ValueKind<JsonObject> = kinds.refine(table, (values, { place }) => {
  const { type, ...rest } = values;
  const given = JsonObject.of(rest);
  const stray = [...given.keys()].find((key) => !(key in TYPES[type]));
  if (stray) throw mappingError(`An index of the type [${type}] takes no [${stray}]`, { place });
  return JsonObject.of({ type, ...TYPES[type], ...Object.fromEntries(given) });
});

/** The options in force, checked against the vectors. */
export function indexOptionsFor(
  given: JsonObject | undefined,
  holdsFloats: boolean,
  dims: number | undefined,
): JsonObject | undefined {
  if (!given) {
    if (!holdsFloats || dims === undefined) return undefined;
    const type = dims >= BINARY_BY_DEFAULT_FROM ? "bbq_hnsw" : "int8_hnsw";
    return JsonObject.of({ type, ...TYPES[type] });
  }
  const type = String(given.get("type"));
  const need =
    isQuantized(given) && !holdsFloats
      ? "vectors of floats"
      : type.startsWith("int4") && (dims ?? 0) % 2 !== 0
        ? "an even number of dimensions"
        : type.startsWith("bbq") && (dims ?? Infinity) < LEAST_BINARY_DIMS
          ? `at least ${LEAST_BINARY_DIMS} dimensions`
          : undefined;
  if (need) throw mappingError(`An index of the type [${type}] needs ${need}`);
  return given;
}

export function isQuantized(options: JsonObject): boolean {
  return String(options.get("type")).includes("_");
}

export function mayBecome(before: JsonObject, after: JsonObject | undefined): boolean {
  const order = Object.keys(TYPES);
  const [was, is] = [before, after].map((each) => order.indexOf(String(each?.get("type"))));
  return is >= was && Number(after?.get("m") ?? Infinity) >= Number(before.get("m") ?? 0);
}
