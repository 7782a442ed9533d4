import { illegalArgument } from "../../errors";
import type { SearchOptions } from "../../search";
import { RESOLVE_PARAMETERS, resolveOptions } from "../indices/resolve-options";
import type { ApiRequest } from "../route";
import type { UrlParameters } from "../url-parameters";

export const TARGET_PARAMETERS: readonly string[] = [
  ...RESOLVE_PARAMETERS,
  "routing",
  "preference",
];

/** How a real cluster spreads its work. None changes an answer, but each has a least value. */
const TUNING_MINIMUMS: ReadonlyMap<string, number> = new Map([
  ["batched_reduce_size", 2],
  ["pre_filter_shard_size", 1],
  ["max_concurrent_shard_requests", 1],
  ["max_concurrent_searches", 1],
]);

export const SEARCH_OPTION_PARAMETERS: readonly string[] = [
  ...TARGET_PARAMETERS,
  ...TUNING_MINIMUMS.keys(),
  ...["search_type", "typed_keys", "rest_total_hits_as_int", "allow_partial_search_results"],
  ...["request_cache", "ccs_minimize_roundtrips", "cancel_after_time_interval"],
];

/** Reads where to search, and how to answer. */
export function searchOptions(
  request: ApiRequest,
  index: string | undefined = request.path.index,
  url: UrlParameters = request.url,
): SearchOptions {
  checkTuning(url);
  const isDfs = isDfsSearch(url.string("search_type"));
  const resolving = resolveOptions(url);
  return {
    indices: request.catalog.resolve(index, resolving),
    expression: index,
    resolving,
    routing: url.list("routing"),
    preference: url.string("preference"),
    isDfs,
    pipeline: url.string("search_pipeline"),
    allowsPartial: url.boolean("allow_partial_search_results"),
    batchSize: url.integer("batched_reduce_size"),
    preFilterSize: url.integer("pre_filter_shard_size"),
    hasTypedKeys: url.boolean("typed_keys"),
    isTotalAnInteger: url.boolean("rest_total_hits_as_int"),
  };
}

export function checkTuning(url: UrlParameters): void {
  for (const [name, least] of TUNING_MINIMUMS) {
    if ((url.integer(name) ?? least) < least)
      throw illegalArgument(`[${name}] must be at least ${least}`);
  }
}

export function isDfsSearch(type: string = "query_then_fetch"): boolean {
  if (type === "query_then_fetch" || type === "dfs_query_then_fetch") return type.startsWith("dfs");
  throw illegalArgument(
    `[search_type] is [query_then_fetch] or [dfs_query_then_fetch], not [${type}]`,
  );
}
