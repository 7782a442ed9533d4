import { Fault, illegalArgument, unsupported } from "../errors";
import { type Json, JsonObject } from "../json";
import type { Similarity } from "../mapping/field";
import { kinds, optional, readParameters, required } from "../parameters";

const BM25: Similarity = { type: "BM25", k1: Math.fround(1.2), b: 0.75 };
const BOOLEAN: Similarity = { ...BM25, type: "boolean" };
const LACKING_TYPES = ["DFR", "DFI", "IB", "LMDirichlet", "LMJelinekMercer", "scripted"];

export const BM25_PARAMETERS = {
  type: required(kinds.string, "`BM25` or `boolean`."),
  k1: optional(kinds.float, "How long repeats of a term keep raising the score.", BM25.k1),
  b: optional(kinds.float, "How much a long field is penalized, from 0 to 1.", BM25.b),
  discount_overlaps: optional(kinds.boolean, "Leave synonyms out of a field's length.", true),
} as const;

/** The built-in similarities, and those under `index.similarity`, where `default` may be set. */
export function readSimilarities(group: JsonObject | undefined): Map<string, Similarity> {
  const similarities = new Map(Object.entries({ default: BM25, BM25, boolean: BOOLEAN }));
  for (const [name, definition] of group ?? []) {
    if (name === "BM25" || name === "boolean") {
      throw illegalArgument(`The built-in similarity [${name}] cannot be redefined`, {
        hint: "Name yours `default` to use it for every field.",
      });
    }
    similarities.set(name, readSimilarity(name, definition));
  }
  return similarities;
}

function readSimilarity(name: string, definition: Json): Similarity {
  const type = definition instanceof JsonObject ? definition.get("type") : undefined;
  if (LACKING_TYPES.includes(String(type))) throw unsupported(`the [${type}] similarity`);
  if (type === "boolean") return BOOLEAN;
  if (type !== "BM25") {
    throw illegalArgument(`The similarity [${name}] needs a known [type], such as BM25`);
  }
  const { k1, b, ...values } = readParameters(definition, BM25_PARAMETERS, {
    owner: name,
    errorType: Fault.badArgument,
  });
  if (!values.discount_overlaps) throw unsupported("[discount_overlaps: false] in a similarity");
  if (!(k1 >= 0 && Number.isFinite(k1))) throw illegalArgument(`[k1] cannot be [${k1}]`);
  if (!(b >= 0 && b <= 1)) throw illegalArgument(`[b] must be from 0 to 1, but is [${b}]`);
  return { type, k1, b };
}
