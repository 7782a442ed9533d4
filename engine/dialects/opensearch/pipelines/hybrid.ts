import { EngineError, Fault, illegalArgument, parsingError, unsupported } from "../../../errors";
import { isByScore } from "../../../hits/sort/parse-sort";
import type { JsonObject } from "../../../json";
import { isRefused, kinds, optional, required } from "../../../parameters";
import {
  defineQuery,
  type Query,
  type QueryDefinition,
  type QuerySyntax,
  subQuery,
} from "../../../queries";
import { madeBool, madeQuery } from "../../../search/made-query";
import { DisMaxPrimitive, matched } from "../../../queries/primitives";
import { holdsType } from "../../../queries/query";
import { EMPTY_SEARCH, type SearchBody } from "../../../search";
import { type Fusion, fusedSearch } from "../../../search/fusion";
import { knnQuery } from "../vectors/knn-query";
import type { FusionStep } from "./fusion-processors";

const MAX_QUERIES = 5;

const PARAMETERS = {
  queries: required(
    kinds.listOf(subQuery()),
    "Up to five. Each is run by itself, and a hit needs only one.",
  ),
  filter: optional(subQuery("filter"), "Narrows each of them."),
  pagination_depth: optional(
    kinds.atLeast(1, kinds.integer),
    "How many hits each query takes from each shard. Default: `size`.",
  ),
};

/** By itself it gives the matches alone, as `_count` needs. A search's pipeline gives the scores. */
export const hybrid: QueryDefinition = defineQuery({
  name: "hybrid",
  help: "Runs several queries, whose scores a search pipeline brings to one scale and combines.",
  parameters: PARAMETERS,
  check({ values: { queries }, boost }) {
    if (queries.length === 0 || queries.length > MAX_QUERIES)
      throw parsingError(`[hybrid] takes from 1 to ${MAX_QUERIES} queries`);
    if (boost !== 1)
      throw parsingError("[hybrid] takes no [boost]", { hint: "Give the pipeline `weights`." });
  },
  bind: (query, context) =>
    new DisMaxPrimitive(
      sidesOf(query).map((side) => side.bind(context)),
      0,
    ),
});

/** Its queries, with its filter. A `knn` query filters first. */
function sidesOf({ values: { queries, filter } }: Query<typeof PARAMETERS>): Query[] {
  if (!filter) return queries;
  return queries.map((query) => {
    if (query.type !== "knn") return madeBool({ must: [query], filter: [filter] });
    const own = query.values.filter as Query | undefined;
    const joined = own ? madeBool({ filter: [own, filter] }) : filter;
    const values = { ...query.values, field: query.field, filter: joined };
    const json = query.json.get("knn") as JsonObject;
    return madeQuery(knnQuery, json, values, [
      { role: "filter", context: "filter", query: joined },
    ]);
  });
}

/** The `hybrid` query at the top, or under nothing but filters, as `filter_query` leaves it. */
function topHybrid(
  query: Query | undefined,
): { hybrid: Query<typeof PARAMETERS>; filter: Query[] } | undefined {
  if (query?.type === "hybrid") return { hybrid: query as Query<typeof PARAMETERS>, filter: [] };
  if (query?.type !== "bool") return undefined;
  const [first, second] = query.children.filter(({ role }) => role !== "filter");
  const inner = first?.role === "must" && !second ? topHybrid(first.query) : undefined;
  return inner && { ...inner, filter: [...inner.filter, ...(query.values.filter as Query[])] };
}

export interface HybridOptions {
  readonly syntax: QuerySyntax;
  readonly fuser: FusionStep | undefined;
  /** Whether the pipeline has `hybrid_score_explanation`. */
  readonly explains: boolean;
}

/** The search with its `hybrid` query, if it has one, turned into the fusion of that query's parts. */
export function withHybridFused(
  body: SearchBody,
  { syntax, fuser, explains }: HybridOptions,
): SearchBody {
  const top = topHybrid(body.query);
  const others = top?.hybrid.children.map(({ query }) => query) ?? [body.query];
  if (others.some((query) => query && holdsType(query, "hybrid"))) {
    throw illegalArgument("[hybrid] must be the top query, and cannot stand inside another", {
      hint: "Move the other query inside each of its `queries`.",
    });
  }
  if (!top || body.size === 0) return body;
  if (!fuser) {
    throw new EngineError(
      501,
      Fault.unsupported,
      "Scorebook does not support [hybrid] without a pipeline to combine its scores, where a real server returns each hit several times with meaningless scores",
      {
        place: top.hybrid.placeOf(),
        hint: 'Add "search_pipeline": {"phase_results_processors": [{"normalization-processor": {}}]} to the body.',
      },
    );
  }
  const { from, size, sort, search_after, post_filter, rescore, min_score, collapse } = body;
  const { pagination_depth } = top.hybrid.values;
  const isRanked = isByScore(sort);
  if (from > 0 && !pagination_depth)
    throw illegalArgument("[hybrid] needs [pagination_depth] when [from] is above 0");
  if (!isRanked && (body.track_scores || sort.some(({ by }) => by === "_score")))
    throw illegalArgument("[hybrid] sorts by its scores or by fields, but not by both");
  if (collapse && isRefused("form", "collapsedHybrid"))
    throw illegalArgument("[hybrid] cannot be collapsed");
  if (min_score !== undefined && isRefused("form", "leastFusedScore"))
    throw unsupported("[min_score] beside [hybrid]");
  if (min_score !== undefined && !isRanked)
    throw illegalArgument("[min_score] beside [hybrid] needs a sort by score");

  const depth = pagination_depth ?? size;
  const sides = sidesOf(top.hybrid).map((side) => {
    const query = top.filter.length > 0 ? madeBool({ must: [side], filter: top.filter }) : side;
    const own = {
      query,
      size: depth,
      sort,
      search_after,
      post_filter,
      rescore,
      track_scores: true,
    };
    return { body: { ...EMPTY_SEARCH, ...own }, countsAll: true };
  });
  const combine = fuser(sides.length);
  const fuse: Fusion["fuse"] = (leaders) => {
    if (collapse && leaders.some(({ byShard }) => byShard.some((hits) => hits.length >= depth)))
      throw unsupported(
        "[collapse] beside a [hybrid] query with more matches than its [pagination_depth]",
      );
    const fused = combine(leaders);
    if (from > fused.length)
      throw illegalArgument("[from] is past the last hit that was fused", {
        hint: "Raise `pagination_depth`.",
      });
    if (explains) return fused;
    // Without that processor, a real server explains the scores as they were before.
    return fused.map((each) => ({
      ...each,
      explain(side) {
        const details = each.places.flatMap((place, at) => (place ? [side(at)] : []));
        return matched(
          Math.max(...details.map(({ value }) => value)),
          "combined score of:",
          details,
        );
      },
    }));
  };
  const json = top.hybrid.json.get("hybrid") as JsonObject;
  const { query, hitsAmong } = fusedSearch({ name: "hybrid", json, syntax, sides, fuse });
  return { ...body, rescore: [], query, hitsAmong };
}
