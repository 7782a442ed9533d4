import { badRequest, Fault, illegalArgument } from "../../../errors";
import { JsonObject } from "../../../json";
import { kinds, optional, required, type ValueKind } from "../../../parameters";
import {
  defineFieldQuery,
  type Query,
  type QueryContext,
  type QueryDefinition,
  subQuery,
} from "../../../queries";
import { shardError } from "../../../queries/failures";
import { findField, unmapped } from "../../../queries/fields/lookup";
import { NearestPrimitive, type NearestOptions } from "../../../queries/vectors/nearest";
import { refuseZero, toVector } from "../../../vectors/vector-shape";
import type { KnnVectorField } from "./knn-vector";
import { SPACES } from "./method";

const MAX_K = 10_000;

const vectorKind = kinds.refine(kinds.listOf(kinds.double), (numbers, { place }) => {
  if (numbers.length > 0) return numbers;
  throw badRequest(Fault.badMember, "[vector] in [knn] is empty", { place });
});

const rescoring = kinds.objectOf({
  oversample_factor: optional(kinds.float, "How many times `k` to score again: 1 to 100.", 1),
});

const rescoreKind: ValueKind<{ oversample_factor: number }> = {
  shape: rescoring.shape,
  read: (value, reading) =>
    rescoring.read(typeof value === "boolean" ? new JsonObject() : value, reading),
};

export const knnQuery: QueryDefinition = defineFieldQuery({
  name: "knn",
  help: "Finds the `k` vectors of each shard that are nearest to a given one, or all within a distance.",
  fieldKey: { style: "keyed", types: ["knn_vector"] },
  parameters: {
    vector: required(vectorKind, "The vector to find the neighbours of."),
    k: optional(kinds.integer, "How many neighbours each shard gives."),
    min_score: optional(kinds.float, "In place of `k`: all that score at least this."),
    max_distance: optional(
      kinds.float,
      "In place of `k`: all within this distance. For `l2` it is squared.",
    ),
    filter: optional(
      subQuery("filter"),
      "Narrows the documents before the nearest are chosen, so that `k` still come back.",
    ),
    method_parameters: optional(
      kinds.objectOf(
        {
          ef_search: optional(kinds.integer, "How many candidates a real search weighs."),
          nprobes: optional(kinds.integer, "How many clusters of an `ivf` index it reads."),
        },
        { errorType: Fault.malformed },
      ),
      "Trades a real server's speed against recall. Here every search is exact.",
    ),
    rescore: optional(
      rescoreKind,
      "Has a real server score its best candidates again, unquantized.",
    ),
    expand_nested_docs: optional(
      kinds.boolean,
      "Inside `nested`, matches all of a document's vectors, and not only its nearest.",
      false,
    ),
    ignore_unmapped: optional(kinds.boolean, "Matches nothing if the field is not mapped.", false),
  },
  errorType: Fault.badMember,
  missingType: Fault.badArgument,

  check({ values }) {
    const { k, min_score, max_distance, method_parameters: tuning, rescore } = values;
    if ([k, min_score, max_distance].filter((each) => each !== undefined).length !== 1)
      throw illegalArgument("[knn] needs exactly one of [k], [min_score] and [max_distance]");
    if (k !== undefined && (k < 1 || k > MAX_K))
      throw illegalArgument(`[k] must be from 1 to ${MAX_K}`);
    if ((min_score ?? 1) <= 0) throw illegalArgument("[min_score] in [knn] must be above 0");
    if (Math.min(tuning?.ef_search ?? 1, tuning?.nprobes ?? 1) < 1)
      throw illegalArgument("Each of [method_parameters] must be at least 1");
    if (rescore && (rescore.oversample_factor < 1 || rescore.oversample_factor > 100))
      throw illegalArgument("[oversample_factor] must be from 1 to 100");
  },

  bind({ field: name, values }, context) {
    const found = findField(name, context);
    if (!found && values.ignore_unmapped) return unmapped(name);
    const field = asKnnVector(name, found);
    const { shape, spaceType, engine } = field.knn;
    if (!engine) {
      throw shardError(`[knn] cannot search [${name}], as the index was not built for it`, {
        hint: 'Create the index with "settings": {"index.knn": true}, or use the `knn_score` script.',
      });
    }
    const query = toVector(values.vector, shape, "The query vector");
    if (spaceType === "cosinesimil") refuseZero(query, "The query vector");
    const { k, filter, expand_nested_docs: expands } = values;
    const isNested = context.nestedPaths.length > 0;
    if (expands && !isNested)
      throw shardError("[expand_nested_docs] needs a [nested] query around [knn]");
    if (values.method_parameters?.nprobes)
      throw shardError("[nprobes] is only for the [ivf] method");
    if (engine === "nmslib" && (filter || k === undefined))
      throw shardError("The [nmslib] engine takes no [filter], [min_score] or [max_distance]");
    return new NearestPrimitive({
      field,
      query,
      k,
      space: SPACES[spaceType],
      minScore:
        k === undefined ? leastScore(field, values.min_score, values.max_distance!) : undefined,
      ...boundFilter(filter, context),
      perParent: !isNested
        ? undefined
        : expands || (k === undefined && engine === "lucene")
          ? "all"
          : "best",
    });
  },
});

export function asKnnVector(name: string, field: object | undefined): KnnVectorField {
  if (field && "knn" in field) return field as KnnVectorField;
  throw shardError(`[${name}] is not a [knn_vector] field`, {
    hint: 'A list of numbers is mapped as `float` unless the mapping says "type": "knn_vector".',
  });
}

function leastScore(
  { knn: { spaceType, engine } }: KnnVectorField,
  score: number | undefined,
  distance: number,
): number {
  if (spaceType === "hamming")
    throw shardError("Binary vectors take no [min_score] or [max_distance]");
  const space = SPACES[spaceType];
  // Lucene takes the distance for the dot product itself, and faiss for its negative.
  if (spaceType === "innerproduct")
    return score ?? space.score(engine === "lucene" ? distance : -distance);
  if (score === undefined ? distance < 0 : score > 1)
    throw shardError(`In [${spaceType}], a score is at most 1 and a distance at least 0`);
  return score ?? space.score(spaceType === "cosinesimil" ? 1 - distance : distance);
}

/** Inside `nested`, a filter tests the parent, unless it is a `nested` query on the same objects. */
function boundFilter(
  filter: Query | undefined,
  context: QueryContext,
): Pick<NearestOptions, "filters" | "parentFilters" | "parentPath"> {
  const path = context.nestedPaths.at(-1);
  const inner = { ...context, innerHits: [] };
  const outer = { ...inner, nestedPaths: context.nestedPaths.slice(0, -1) };
  const parentPath = outer.nestedPaths.at(-1);
  if (!filter) return { filters: [], parentPath };
  if (path === undefined) return { filters: [filter.bind(inner)] };
  if (filter.type === "nested" && filter.values.path === path)
    return { filters: [filter.children[0].query.bind(inner)], parentPath };
  return { filters: [], parentFilters: [filter.bind(outer)], parentPath };
}
