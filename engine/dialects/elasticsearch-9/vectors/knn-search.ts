import { Fault } from "../../../errors";
import type { Json, JsonObject } from "../../../json";
import { kinds, optional, readParameters, type Values } from "../../../parameters";
import { defineQuery, type Query, type QueryContext, type QueryDefinition } from "../../../queries";
import { unmapped } from "../../../queries/fields/lookup";
import { madeBool, madeQuery } from "../../../search/made-query";
import { currentSyntax } from "../../../queries/parse";
import { boosted, MatchNonePrimitive, missed, type Primitive } from "../../../queries/primitives";
import { BlockJoinPrimitive } from "../../../queries/primitives/block-join";
import { ChosenPrimitive, inDocOrder } from "../../../queries/vectors/scored-docs";
import { EMPTY_SEARCH } from "../../../search";
import { acrossShards } from "../../../search/sub-search";
import {
  checkKnn,
  denseField,
  KNN_PARAMETERS,
  type KnnValues,
  MAX_CANDIDATES,
  nearest,
} from "./knn-query";

export const KNN_SEARCH = {
  ...KNN_PARAMETERS,
  k: optional(kinds.integer, "How many neighbours, over all shards. Default: `size`."),
  inner_hits: optional(kinds.object, "For a nested vector, returns the objects that are nearest."),
  boost: optional(
    kinds.atLeast(0, kinds.float),
    "Multiplies the scores, to weigh them against `query`.",
    1,
  ),
  _name: optional(kinds.string, "A label, listed in `matched_queries` of each hit it finds."),
};

type KnnSearchValues = KnnValues & Partial<Values<typeof KNN_SEARCH>>;

/** One entry of a search's `knn`, which still needs the search's `size` and any filters from above. */
export type KnnSearch = (size: number, filters?: readonly Query[]) => Query;

export const READING = { owner: "knn", errorType: Fault.badMember, missingType: Fault.badArgument };

export function readKnnSearch(json: Json): KnnSearch {
  return knnSearch(json as JsonObject, readParameters(json, KNN_SEARCH, READING));
}

/** The k nearest of all shards together. They are found first, and then stand as one clause. */
export function knnSearch(json: JsonObject, given: KnnSearchValues): KnnSearch {
  const syntax = currentSyntax();
  return (size, filters = []) => {
    const k = given.k ?? size;
    const values = { ...given, k, filter: [...given.filter, ...filters] };
    checkKnn(
      { ...values, num_candidates: values.num_candidates ?? MAX_CANDIDATES },
      Fault.badArgument,
    );
    const clause = (bind: (context: QueryContext) => Primitive, own: object): Query =>
      madeQuery(
        definition(bind),
        json,
        own,
        values.filter.map((query) => ({ role: "filter", context: "filter", query })),
      );
    const ofShard = clause((context) => nearestRoots(values, context), { field: values.field });
    return clause((context) => {
      const own = nearestRoots(values, context);
      if (own instanceof MatchNonePrimitive) return own;
      requestInnerHits(values, context);
      const hits = acrossShards(context, syntax, ofShard, (search) =>
        search({ ...EMPTY_SEARCH, query: ofShard, size: k }),
      ).hits.filter(({ shard }) => shard.store === context.view.shard);
      const chosen = inDocOrder(hits.map(({ doc, score }) => [doc, score]));
      return new ChosenPrimitive(
        own.describe(),
        chosen,
        [],
        (doc, isMatch) => {
          const inShard = own.weight(context.view, 1).explain(doc);
          return isMatch || !inShard.isMatch
            ? inShard
            : missed(`not in top ${k} docs`, inShard.details);
        },
        own,
      );
    }, values);
  };
}

function definition(bind: (context: QueryContext) => Primitive): QueryDefinition {
  return defineQuery({
    name: "knn",
    help: "",
    parameters: {},
    bind: (_, context) => bind(context),
  });
}

/** A nested vector stands for its root document, with no `nested` query around it. */
function nearestRoots(values: KnnValues, context: QueryContext): Primitive {
  const field = denseField(values.field, context);
  if (!field) return unmapped(values.field);
  const path = field.nestedPath;
  if (path === undefined) return nearest(field, values, values.k, context);
  const inner = nearest(field, values, values.k, { ...context, nestedPaths: [path] });
  return new BlockJoinPrimitive(inner, path, undefined, "max");
}

function requestInnerHits(values: KnnSearchValues, context: QueryContext): void {
  const field = denseField(values.field, context)!;
  const [path, json] = [field.nestedPath, values.inner_hits];
  if (path === undefined || !json) return;
  const all = nearest(field, values, undefined, {
    ...context,
    nestedPaths: [path],
    isForInnerHits: true,
  });
  const primitive = boosted(all, values.boost ?? 1);
  context.innerHits.push({ json, path, parentPath: undefined, primitive, children: [] });
}

/** A document matches if the query or any of the vector searches finds it, and their scores add up. */
export function besideQuery(query: Query | undefined, searches: readonly Query[]): Query {
  const should = query ? [query, ...searches] : searches;
  return should.length === 1 ? should[0] : madeBool({ should });
}
