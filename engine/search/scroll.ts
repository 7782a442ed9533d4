import { badRequest, EngineError, Fault, unsupported } from "../errors";
import type { CatalogView } from "../indices/contracts";
import { phaseFailure, searchException } from "../shards/failures";
import { type AnswerStyle, type HitsAnswer, scoreAnswer } from "../hits/listing";
import { sizeOf } from "../shards/matches";
import { Search, type SearchAnswer, type SearchOptions, totalAnswer } from "./search";
import type { SearchBody } from "./search-body";
import { type SearchEnvironment, ShardFailure } from "../shards/search-shard";
import { Cursor } from "./scroll-cursor";
import { checkKeepAlive, OpenScrolls, otherExpiries } from "./open-scrolls";

interface Scroll {
  readonly _shards: SearchAnswer["_shards"];
  nextPage(style: AnswerStyle): HitsAnswer;
}

export interface ScrollAnswer {
  readonly id: string | undefined;
  readonly answer: SearchAnswer;
}

const scrollsByCatalog = new WeakMap<CatalogView, OpenScrolls<Scroll>>();

function scrollsOf(catalog: CatalogView): OpenScrolls<Scroll> {
  let scrolls = scrollsByCatalog.get(catalog);
  if (!scrolls) scrollsByCatalog.set(catalog, (scrolls = new OpenScrolls(catalog)));
  return scrolls;
}

/** Answers the first page. Later pages show the documents as they are now, whatever is written. */
export function startScroll(
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
  keepAlive: number,
): ScrollAnswer {
  checkScrollable(body);
  checkKeepAlive(keepAlive);
  const scrolls = scrollsOf(environment.catalog);
  scrolls.expire(environment.now);
  const search = new Search(environment, body, options, true);
  const { listing } = search;
  return search.onShards((shards) => {
    const results = shards.map((shard) => shard.guard(() => search.phaseOf(shard).collect()));
    const listed = results.map((result) => result.listed);
    const total = sizeOf(listed);
    scrolls.checkRoom(total);
    const cursor = new Cursor(listing, listed);
    let maxScore = listing.trackedMaxScore(listed);
    const nextPage = (style: AnswerStyle): HitsAnswer =>
      cursor.next((hits) => {
        if (listing.isByScore && Number.isNaN(maxScore)) maxScore = hits[0]?.score ?? NaN;
        return {
          total: totalAnswer(total, Infinity, style),
          max_score: scoreAnswer(maxScore),
          hits: listing.fetch(hits),
        };
      });
    const answer = search.answer(shards, results, nextPage(options));
    if (shards.length === 0) return { id: undefined, answer };
    const scroll = { _shards: answer._shards, nextPage };
    return { id: scrolls.open(scroll, shards, total, keepAlive, environment.now), answer };
  });
}

export function continueScroll(
  { catalog, now }: SearchEnvironment,
  id: string,
  keepAlive: number | undefined,
  style: AnswerStyle,
): SearchAnswer {
  checkKeepAlive(keepAlive ?? 0);
  try {
    const { _shards, nextPage } = scrollsOf(catalog).use(id, now, keepAlive);
    return { timed_out: false, _shards, hits: nextPage(style) };
  } catch (error) {
    if (error instanceof ShardFailure) throw phaseFailure(error.error, [error]);
    throw error instanceof EngineError && error.status === 404 ? phaseFailure(error) : error;
  }
}

/** Closes these scrolls, or all, and counts the shards that they held. */
export function clearScrolls({ catalog, now }: SearchEnvironment, ids?: readonly string[]): number {
  expireScrolls(catalog, now);
  return scrollsOf(catalog).clear(ids);
}

/** Call it between requests, so that a forgotten scroll does not hold off compaction for good. */
export function expireScrolls(catalog: CatalogView, now: number): void {
  scrollsByCatalog.get(catalog)?.expire(now);
  otherExpiries.get(catalog)?.(now);
}

function checkScrollable(body: SearchBody): void {
  const problem =
    (body.pit && "use a point in time") ||
    (body.from > 0 && "use [from]") ||
    (body.size === 0 && "have a [size] of 0") ||
    (body.rescore.length > 0 && "use [rescore]") ||
    ((body.track_total_hits ?? Infinity) !== Infinity && "limit [track_total_hits]");
  if (problem) throw badRequest(Fault.invalidRequest, `A scroll cannot ${problem}`);
  const option = (body.collapse && "collapse") || (body.search_after && "search_after");
  if (option) throw phaseFailure(searchException(`A scroll cannot use [${option}]`));
  if (body.explain || body.terminate_after !== 0) {
    throw unsupported(`[${body.explain ? "explain" : "terminate_after"}] in a scroll`);
  }
}
