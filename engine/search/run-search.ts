import { badRequest, Fault } from "../errors";
import { jsonFloat } from "../json";
import { searchException } from "../shards/failures";
import { scoreAnswer } from "../hits/listing";
import type { Hit } from "../hits/ranking";
import type { SearchBody, SearchSyntax } from "./search-body";
import type { SearchEnvironment } from "../shards/search-shard";
import { conventions } from "../runtime";
import { isShardDoc, shardDocSort } from "../hits/sort/parse-sort";
import { pointsInTime } from "./paging-options";
import {
  type SearchOptions,
  type SearchAnswer,
  type SearchRequest,
  Search,
  countLimit,
  totalAnswer,
} from "./search";

export interface SearchResult {
  readonly answer: SearchAnswer;
  /** The hits of `answer`, with their shards, document numbers and scores. */
  readonly hits: readonly Hit[];
  /** Exact, unless it is past what was to be counted. */
  readonly total: number;
}

/** Runs one search. It changes nothing, and may stop to load a lazy part. */
export function runSearch(
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
): SearchResult {
  const search = atPointInTime({ environment, body, options });
  const result = searchOnce(environment, search.body, search.options);
  return body.pit ? { ...result, answer: { pit_id: body.pit.id, ...result.answer } } : result;
}

/** A search with the indices, and the order of ties, that its `pit` gives it. */
export function atPointInTime(search: SearchRequest): SearchRequest {
  const { environment, body, options } = search;
  const { pit, slice, sort } = body;
  if (!pit) {
    if (slice) throw searchException("[slice] needs a scroll or a point in time");
    if (!conventions().pagesByDocumentNumber && sort.some(isShardDoc))
      throw badRequest(Fault.invalidRequest, "A sort by [_shard_doc] needs a point in time");
    return search;
  }
  const named =
    (options.expression && "indices") ||
    (options.routing && "[routing]") ||
    (options.preference && "[preference]");
  if (named)
    throw badRequest(
      Fault.invalidRequest,
      `A search of a point in time cannot give ${named}: it has its own`,
    );
  const indices = pointsInTime()
    .pointsOf(environment.catalog)
    .use(pit.id, pit.keep_alive, environment.now);
  return { environment, body: withTieBreaker(body), options: { ...options, indices } };
}

/** Unless `search_after` has no value for it. */
function withTieBreaker(body: SearchBody): SearchBody {
  const { sort, collapse, search_after: after } = body;
  const isWanted = conventions().pagesByDocumentNumber && sort.length > 0 && !collapse;
  if (!isWanted || isShardDoc(sort[sort.length - 1]) || after?.length === sort.length) return body;
  return { ...body, sort: [...sort, shardDocSort(1)] };
}

function searchOnce(
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
): SearchResult {
  const pipeline = pipelineFor(environment, body, options);
  const search = (piped: SearchBody): SearchResult => searchPlainly(environment, piped, options);
  return pipeline ? pipeline(environment, body, options, search) : search(body);
}

/** Changes a search, has `search` run it, and changes the result. */
type Pipeline = (
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
  search: (body: SearchBody) => SearchResult,
) => SearchResult;

declare module "./search-body" {
  interface SearchExtras {
    /** Gives nothing for a search that needs no pipeline. */
    pipelineFor?(body: SearchBody, options: SearchOptions): Pipeline | undefined;
  }
}

export function pipelineFor(
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
): Pipeline | undefined {
  return (environment.syntax as SearchSyntax).extras?.pipelineFor?.(body, options);
}

/** Without any pipeline. */
export function searchPlainly(
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
): SearchResult {
  const search = new Search(environment, body, options);
  const countUpTo = countLimit(body, options);
  return search.onShards((shards) => {
    const { listing } = search;
    const results = shards.map((shard) =>
      shard.guard(() => search.phaseOf(shard).run(listing, Math.max(0, countUpTo))),
    );
    const listed = results.flatMap((result) => result.listed ?? []);
    const { hits, maxScore } = search.page(
      shards,
      results.map(({ lead }) => lead),
      listed,
    );
    const total = results.reduce((sum, result) => sum + result.total, 0);
    // With no query, the real server's search for a collapsed group is all filter, and scores 0.
    const groups = body.query
      ? listed
      : listed.map((matches) => ({ ...matches, scoreOf: () => 0 }));
    const isSkipped = total === 0 && search.areAllSkipped(shards);
    const hitsAnswer = {
      total: totalAnswer(total, isSkipped ? Infinity : countUpTo, options),
      max_score: isSkipped ? jsonFloat(0) : scoreAnswer(maxScore),
      hits: search.fetch(hits, groups),
    };
    return { hits, total, answer: search.answer(shards, results, hitsAnswer) };
  });
}
