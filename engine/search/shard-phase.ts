import { Fault, illegalArgument } from "../errors";
import {
  intersect,
  MatchAllPrimitive,
  MatchNonePrimitive,
  TermPrimitive,
  topScores,
  type Weight,
  withoutScoring,
} from "../queries/primitives";
import { gallop } from "../store";
import { docsWhere } from "../shards/doc-lists";
import { searchException } from "../shards/failures";
import { checkLimit } from "../shards/limits";
import type { Listing } from "../hits/listing";
import { type Matches, scoreTable } from "../shards/matches";
import type { Hit } from "../hits/ranking";
import { Rescorer } from "../hits/rescore";
import type { SearchBody } from "./search-body";
import type { SearchShard } from "../shards/search-shard";
import { isByScore } from "../hits/sort/parse-sort";
import { conventions } from "../runtime";

/** The keys of a range of numbers and of `exists`. */
const COUNTED_SETS = /^(between|exists)\b/;

/** What one shard found. */
export interface ShardResult {
  readonly lead: Hit[];
  /** Exact, unless it is past what was to be counted. */
  readonly total: number;
  readonly isCutShort: boolean;
  /** What aggregations see, and what is left after `post_filter`. Absent if nothing needs them. */
  readonly aggregated?: Matches;
  readonly listed?: Matches;
}

/** One shard's share of a search. Making it checks the body against the index. */
export class ShardPhase {
  readonly rescorers: readonly Rescorer[];
  private readonly weight: Weight;
  private readonly postFilter: Weight | undefined;

  constructor(
    private readonly shard: SearchShard,
    private readonly body: SearchBody,
  ) {
    const { weight, context } = shard.main;
    // A search that only suggests looks for no hits.
    const isIdle = body.suggest && !body.query && !body.aggs;
    this.weight = isIdle ? shard.weigh(new MatchNonePrimitive("it only suggests")) : weight;
    this.postFilter = body.post_filter && shard.filter(body.post_filter, context);
    checkCombinations(body);
    const hint = "To go deeper, page with `search_after` or a scroll.";
    checkLimit(shard.index, "max_result_window", "[from] + [size]", body.from + body.size, hint);
    this.rescorers = body.rescore.map((rescore) => new Rescorer(shard, rescore));
  }

  run(listing: Listing, countUpTo: number): ShardResult {
    const { from, size, rescore } = this.body;
    const count =
      size === 0 ? 0 : Math.max(from + size, ...rescore.map((each) => each.window_size));
    const result = this.canPrune(listing)
      ? this.pruned(count, countUpTo)
      : this.exhaustive(listing, count);
    if (this.rescorers.length === 0) return result;
    return {
      ...result,
      lead: this.rescorers.reduce((hits, rescorer) => rescorer.apply(hits), result.lead),
    };
  }

  /** Lists every match. */
  collect(): Required<Pick<ShardResult, "aggregated" | "listed" | "isCutShort">> {
    const { shard, weight, postFilter } = this;
    const { min_score: floor, terminate_after: most } = this.body;
    const all = weight.matches().toArray();
    const scoreOf = scoreTable(all, () => shard.guard(() => weight.scores(all)));
    let docs = floor === undefined ? all : docsWhere(all, (at) => scoreOf(all[at]) >= floor);
    let listed = postFilter ? postFilter.matchesAmong(docs) : docs;
    const kept = Math.max(0, most);
    const isCutShort = most !== 0 && listed.length > kept;
    if (isCutShort) {
      // A real shard stops at the first hit too many; aggregations have seen all before it.
      docs = docs.subarray(0, gallop(docs, listed[kept], 0, docs.length));
      listed = listed.subarray(0, kept);
    }
    return {
      aggregated: { shard, docs, scoreOf },
      listed: { shard, docs: listed, scoreOf },
      isCutShort,
    };
  }

  private canPrune(listing: Listing): boolean {
    const { collapse, min_score, terminate_after, hitsAmong } = this.body;
    if (hitsAmong) return false;
    return listing.isByScore && !collapse && min_score === undefined && terminate_after === 0;
  }

  private pruned(size: number, countUpTo: number): ShardResult {
    const { shard, postFilter } = this;
    // Aggregations need every match, but not its score.
    const found = this.body.aggs && this.collect();
    const { docs, scores, total } = topScores(this.weight, {
      size,
      countUpTo: found ? 0 : countUpTo,
      filters: postFilter && [postFilter],
    });
    const lead = docs.map((doc, at) => ({ shard, doc, score: scores[at], values: [scores[at]] }));
    return { ...found, lead, total: found?.listed.docs.length ?? total, isCutShort: false };
  }

  private exhaustive(listing: Listing, count: number): ShardResult {
    const found = this.collect();
    const isCounted = found.isCutShort && this.isCountedAtOnce();
    const total = isCounted ? this.weight.matches().size : found.listed.docs.length;
    const isSpared =
      isCounted && this.body.size === 0 && !this.body.aggs && conventions().countsBeforeStopping;
    const isCutShort = found.isCutShort && !isSpared;
    const among = this.body.hitsAmong?.(this.shard.main.context);
    const ranked = among
      ? { ...found.listed, docs: intersect(found.listed.docs, among) }
      : found.listed;
    return { ...found, lead: listing.lead(ranked, count), total, isCutShort };
  }

  /** Asked for no hits, Lucene counts a simple query from its index, before it can be stopped. */
  private isCountedAtOnce(): boolean {
    const { size, min_score } = this.body;
    const { store, main } = this.shard;
    if (this.postFilter || min_score !== undefined) return false;
    const simple = withoutScoring(main.whole);
    // A range that is read for its hits is not counted apart.
    if (size > 0 && (!conventions().countsBeforeStopping || /^between\b/.test(simple.key)))
      return false;
    if (simple instanceof MatchAllPrimitive) return true;
    return (
      store.deletedCount === 0 && (simple instanceof TermPrimitive || COUNTED_SETS.test(simple.key))
    );
  }
}

function checkCombinations({
  search_after: after,
  from,
  collapse,
  rescore,
  sort,
}: SearchBody): void {
  if (after && from > 0) throw searchException("[from] must be 0 beside [search_after]");
  const { collapsesBeside } = conventions();
  if (collapse && rescore.length > 0 && !collapsesBeside.includes("rescore"))
    throw searchException("[collapse] cannot be used with [rescore]");
  if (collapse && after && !collapsesBeside.includes("search_after"))
    throw searchException("[collapse] cannot be used with [search_after]");
  if (collapse && after && (sort.length !== 1 || sort[0].by !== collapse.field))
    throw searchException(
      `[search_after] beside [collapse] needs a sort by [${collapse.field}] alone`,
      Fault.unpageableCollapse,
    );
  if (rescore.length > 0 && !isByScore(sort))
    throw illegalArgument("[sort] cannot be used with [rescore]");
}
