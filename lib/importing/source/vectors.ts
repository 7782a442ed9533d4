import { isNumber, type Json, JsonNumber, JsonObject } from "@/engine/json/value";
import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import type { Target } from "../../targets/target";

/** The most that every server takes. */
export const MAX_DIMENSIONS: number = 4096;

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const LOOSE_NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A list of numbers, or a cell that holds one as Python, NumPy or PostgreSQL prints it. */
export function readVector(value: Json): Json[] | undefined {
  if (Array.isArray(value)) return value.length > 0 && value.every(isNumber) ? value : undefined;
  if (typeof value !== "string" || !/^[[{(]/.test(value) || !/[\]})]$/.test(value))
    return undefined;
  const items = value
    .slice(1, -1)
    .trim()
    .split(/\s*,\s*|\s+/);
  if (!items.every((item) => LOOSE_NUMBER.test(item))) return undefined;
  return items.map((item) => (JSON_NUMBER.test(item) ? new JsonNumber(item) : Number(item)));
}

/** As OpenSearch has it, which is how a definition is kept. `definitionFor` gives Elasticsearch's. */
export function vectorMapping(dimension: number): object {
  const method = { name: "hnsw", engine: "lucene", space_type: "cosinesimil" };
  return { type: "knn_vector", dimension, method };
}

/** An imported index's definition, with its vector fields as the target's server spells them. */
export async function definitionFor(
  target: Target | undefined,
  definition: string,
): Promise<string> {
  if (!target || !definition.includes('"knn_vector"')) return definition;
  const { headers, body } = await target.request("GET", "/");
  if (headers["x-elastic-product"] !== "Elasticsearch" && !body.includes('"build_flavor"'))
    return definition;
  const convert = (json: Json): Json => {
    if (!(json instanceof JsonObject)) return json;
    if (json.get("type") === "knn_vector")
      return JsonObject.of({
        type: "dense_vector",
        dims: json.get("dimension"),
        similarity: "cosine",
      });
    const members = [...json].filter(([key, value]) => key !== "index.knn" || value !== true);
    return new JsonObject(members.map(([key, value]) => [key, convert(value)]));
  };
  return printJson(convert(parseJson(definition)));
}
