import { badRequest, EngineError, Fault, illegalArgument, unsupported } from "../../../errors";
import type { JsonObject } from "../../../json";
import {
  kinds,
  modelParameter,
  optional,
  required,
  type ValueKind,
  type Values,
} from "../../../parameters";
import {
  defineQuery,
  type Query,
  type QueryContext,
  type QueryDefinition,
  subQuery,
} from "../../../queries";
import { shardError } from "../../../queries/failures";
import { findField, unmapped } from "../../../queries/fields/lookup";
import type { Primitive } from "../../../queries/primitives";
import { NearestPrimitive, type NearestOptions } from "../../../queries/vectors/nearest";
import { enclosingSearch } from "../../../search/search";
import { checkedVector, decodeVector, type DenseVectorField } from "./dense-vector";
import { isQuantized } from "./index-options";

export const MAX_CANDIDATES = 10_000;

const numbers = kinds.listOf(kinds.double);

const vectorKind: ValueKind<string | number[]> = {
  shape: numbers.shape,
  read: (value, reading) => (typeof value === "string" ? value : numbers.read(value, reading)),
};

const oversample = kinds.refine(kinds.float, (factor, { place }) => {
  if (factor === 0 || factor >= 1) return factor;
  throw badRequest(Fault.badMember, "[oversample] must be 0, or at least 1", { place });
});

export const KNN_PARAMETERS = {
  field: required(kinds.fieldName("dense_vector"), "The vector field."),
  query_vector: optional(vectorKind, "The vector to find the neighbours of: numbers, or base64."),
  query_vector_builder: modelParameter,
  k: optional(kinds.integer, "How many neighbours. Default: `size`."),
  num_candidates: optional(
    kinds.integer,
    "How many candidates a real shard weighs. More is slower and truer. Here all are weighed.",
  ),
  filter: optional(
    kinds.oneOrMany(subQuery("filter")),
    "Narrows the documents before the nearest are chosen, so that `k` still come back.",
    [],
  ),
  similarity: optional(
    kinds.float,
    "The least similarity, or for `l2_norm` the greatest distance. It is not a score.",
  ),
  visit_percentage: optional(
    kinds.float,
    "The share of a `bbq_disk` index that a real search reads.",
  ),
  rescore_vector: optional(
    kinds.objectOf({ oversample: required(oversample, "How many times `k` to score again.") }),
    "Has a real server score its best candidates again, with the full vectors.",
  ),
};

export type KnnValues = Values<typeof KNN_PARAMETERS>;

export function checkKnn(values: KnnValues, fault: string): void {
  const { query_vector, k, num_candidates: candidates, visit_percentage: visited = 0 } = values;
  const problem =
    query_vector === undefined
      ? "[knn] needs [query_vector]"
      : (k ?? 1) < 1 || (candidates ?? 1) < 1
        ? "[k] and [num_candidates] must be at least 1"
        : (candidates ?? 0) > MAX_CANDIDATES
          ? `[num_candidates] cannot be more than ${MAX_CANDIDATES}`
          : (candidates ?? Infinity) < (k ?? 0)
            ? "[num_candidates] cannot be less than [k]"
            : visited < 0 || visited > 100
              ? "[visit_percentage] must be from 0 to 100"
              : undefined;
  if (problem) throw badRequest(fault, problem);
}

export const knnQuery: QueryDefinition = defineQuery({
  name: "knn",
  help: "Finds the `k` vectors of each shard that are nearest to a given one.",
  parameters: KNN_PARAMETERS,
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  isWidenedForInnerHits: true,
  check: ({ values }) => checkKnn(values, Fault.badMember),
  bind({ values }, context) {
    const field = denseField(values.field, context);
    if (!field) return unmapped(values.field);
    const size = enclosingSearch(context.view)?.body.size ?? 10;
    const k = values.k ?? Math.min(size, values.num_candidates ?? size);
    const keepsAll = context.isForInnerHits || scoresEveryVector(field, values);
    if (k < 1 && !keepsAll) throw illegalArgument("[k] must be at least 1, and defaults to [size]");
    return nearest(field, values, keepsAll ? undefined : k, context);
  },
});

/** On a flat index the real server's query ignores `k`, unless it is to score its best again. */
function scoresEveryVector(
  { dense: { indexOptions } }: DenseVectorField,
  values: KnnValues,
): boolean {
  if (!indexOptions || !String(indexOptions.get("type")).endsWith("flat")) return false;
  const mapped = (indexOptions.get("rescore_vector") as JsonObject | undefined)?.get("oversample");
  return !isQuantized(indexOptions) || !(values.rescore_vector?.oversample ?? Number(mapped));
}

/** `undefined` if it is not mapped, or has had no vector to learn its dimensions from. */
export function denseField(name: string, context: QueryContext): DenseVectorField | undefined {
  const found = findField(name, context);
  if (!found) return undefined;
  if (!("dense" in found))
    throw shardError(`[knn] needs a [dense_vector], but [${name}] is [${found.type}]`);
  const field = found as DenseVectorField;
  if (field.isIndexed) return field.dense.shape.dimensions > 0 ? field : undefined;
  throw shardError(`[knn] cannot search [${name}], as it is not indexed`, {
    hint: "Score it in a `script_score` query, or set `index` to true in its mapping.",
  });
}

/** Without `k`, every vector that is near enough. `context` is that of the vector's own level. */
export function nearest(
  field: DenseVectorField,
  values: KnnValues,
  k: number | undefined,
  context: QueryContext,
): Primitive {
  const { query_vector: given = [], similarity } = values;
  const { shape, space } = field.dense;
  const isNested = context.nestedPaths.length > 0;
  try {
    const numbers = typeof given === "string" ? decodeVector(given, shape) : given;
    const isSquared = space.metric === "squares";
    return new NearestPrimitive({
      field,
      space,
      k,
      query: checkedVector(field, numbers, "The query vector"),
      minScore:
        similarity === undefined
          ? undefined
          : space.score(isSquared ? similarity ** 2 : similarity),
      ...boundFilters(values.filter, context),
      perParent: isNested ? (context.isForInnerHits ? "all" : "best") : undefined,
    });
  } catch (error) {
    const isUnreadable = error instanceof EngineError && error.fault === Fault.malformed;
    throw isUnreadable ? error.as(Fault.unfitQuery) : error;
  }
}

/** Inside `nested`, a filter on the nested objects' own fields tests them, and any other their parent. */
function boundFilters(
  filters: readonly Query[],
  context: QueryContext,
): Pick<NearestOptions, "filters" | "parentFilters" | "parentPath"> {
  const path = context.nestedPaths.at(-1);
  const inner = { ...context, innerHits: [] };
  if (path === undefined) return { filters: filters.map((filter) => filter.bind(inner)) };
  const outer = { ...inner, nestedPaths: context.nestedPaths.slice(0, -1) };
  const isOwn = (filter: Query): boolean => {
    const levels = new Set(fieldsOf(filter, path).map((name) => name.startsWith(`${path}.`)));
    if (levels.size > 1)
      throw unsupported(`a [knn] filter that tests both [${path}] and its parent`);
    return levels.has(true);
  };
  return {
    filters: filters.filter(isOwn).map((filter) => filter.bind(inner)),
    parentFilters: filters.filter((filter) => !isOwn(filter)).map((filter) => filter.bind(outer)),
    parentPath: outer.nestedPaths.at(-1),
  };
}

function fieldsOf({ type, field, values, children }: Query, path: string): string[] {
  if (type !== "nested")
    return field ? [field] : children.flatMap(({ query }) => fieldsOf(query, path));
  if (values.path !== path) return [String(values.path)];
  throw unsupported(
    `a [nested] query on [${path}] as the filter of its own vectors. Filter by its fields directly`,
  );
}
