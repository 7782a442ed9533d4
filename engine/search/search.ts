import { aggregate } from "../aggregations";
import { illegalArgument } from "../errors";
import { jsonFloat } from "../json";
import { shardCanMatch } from "../shards/can-match";
import { ShardFailures } from "../shards/failures";
import type { FetchScope, HitAnswer } from "../hits/fetch/fetcher";
import { searchScope } from "../hits/query-scope";
import { type AnswerStyle, type HitsAnswer, Listing, type Page } from "../hits/listing";
import type { Selection } from "../shards/matches";
import { profileOf } from "./profile";
import type { Hit } from "../hits/ranking";
import type { SearchBody } from "./search-body";
import { type SearchEnvironment, SearchShard, ShardFailure } from "../shards/search-shard";
import { ShardPhase, type ShardResult } from "./shard-phase";
import { inTieOrder } from "../hits/sort/shard-order";
import { MatchNonePrimitive, type ShardView } from "../queries/primitives";
import { conventions } from "../runtime";
import { type SearchTarget, shardsOf, withRuntimeFields } from "../shards/target";
import { clusterSetting } from "../indices/cluster-settings";
import { slicing } from "./paging-options";

/** How far matches are counted unless `track_total_hits` says otherwise. */
const DEFAULT_TOTAL_HITS = 10_000;
const DEFAULT_BATCH_SIZE = 512;

export interface SearchOptions extends SearchTarget, AnswerStyle {
  /** `dfs_query_then_fetch`: score by the statistics of all shards together. */
  readonly isDfs?: boolean;
  /** The name of a search pipeline. */
  readonly pipeline?: string;
  /** Whether the other shards still answer when some fail. Default: true. */
  readonly allowsPartial?: boolean;
  /** `batched_reduce_size`: how many shards' results a real server merges at a time. */
  readonly batchSize?: number;
  /** Above this many shards, each is first asked whether it can match. */
  readonly preFilterSize?: number;
}

/** A search's answer for `printJson`, but for `took`. */
export interface SearchAnswer {
  readonly pit_id?: string;
  readonly timed_out: false;
  readonly terminated_early?: boolean;
  readonly num_reduce_phases?: number;
  readonly _shards: Record<string, unknown>;
  readonly hits: HitsAnswer;
  readonly aggregations?: Map<string, unknown>;
  readonly suggest?: Map<string, unknown>;
  readonly profile?: unknown;
}

/** Under a sort by a field, a real server first asks each of several shards whether it can match. */
function asksFirst(
  shardCount: number,
  { sort, aggs, suggest }: SearchBody,
  { preFilterSize = Infinity }: SearchOptions,
): boolean {
  const isByField = sort.length > 0 && !sort[0].by.startsWith("_");
  const isAsked = shardCount > (isByField ? 1 : preFilterSize) && !aggs && !suggest;
  return isAsked && conventions().skipsEmptyShards;
}

export interface SearchRequest {
  readonly environment: SearchEnvironment;
  readonly body: SearchBody;
  readonly options: SearchOptions;
}

const enclosing = new WeakMap<ShardView, SearchRequest>();

/** The search that a clause is being bound for, if it is for one. */
export function enclosingSearch(view: ShardView): SearchRequest | undefined {
  return enclosing.get(view);
}

/** Has the clauses that are bound on `view` act as they do in `search`. */
export function enclose(view: ShardView, search: SearchRequest): void {
  enclosing.set(view, search);
}

type Found = Pick<ShardResult, "aggregated" | "isCutShort">;

/** What a single search and a scroll share: the shards, made ready, and the frame of the answer. */
export class Search {
  readonly listing: Listing;
  private readonly shards: readonly SearchShard[];
  private readonly failures: ShardFailures;
  private readonly phases: Map<SearchShard, ShardPhase> = new Map();

  constructor(
    private readonly environment: SearchEnvironment,
    private readonly body: SearchBody,
    private readonly options: SearchOptions,
    private readonly isLasting: boolean = false,
    /** The search as its clauses see it, if this one only looks at other hits of it. */
    whole: SearchRequest = { environment, body, options },
  ) {
    this.shards = openShards(environment, body, options);
    for (const { view } of this.shards) enclose(view, whole);
    this.failures = new ShardFailures(this.shards, options.allowsPartial ?? true);
    this.listing = new Listing(body, options, (shard) => this.scopeOf(shard));
  }

  phaseOf(shard: SearchShard): ShardPhase {
    return this.phases.get(shard)!;
  }

  /** Gives `work` the shards that do not fail. */
  onShards<T>(work: (shards: readonly SearchShard[]) => T): T {
    const skipped = new Set<SearchShard>();
    const prepare = (shard: SearchShard): void => {
      // A shard that is skipped cannot fail, as it would for a sort by a field that it lacks.
      if (this.maySkip && shard.main.primitive instanceof MatchNonePrimitive)
        return void skipped.add(shard);
      this.phases.set(shard, new ShardPhase(shard, this.body));
      this.listing.prepare(shard);
    };
    return this.failures.onSurvivors(prepare, (shards) =>
      work(shards.filter((shard) => !skipped.has(shard))),
    );
  }

  private get maySkip(): boolean {
    return !this.isLasting && asksFirst(this.shards.length, this.body, this.options);
  }

  /** Whether a real server would have searched none of these. */
  areAllSkipped(shards: readonly SearchShard[]): boolean {
    const { query } = this.body;
    if (shards.length === 0) return true;
    if (!this.maySkip || !query) return false;
    return !shards.some(({ index, number }) =>
      shardCanMatch(this.environment, index, number, query.json),
    );
  }

  page(shards: readonly SearchShard[], leads: readonly Hit[][], listed: Selection): Page {
    const page = this.listing.page(leads, listed);
    const count = shards[0] && this.body.hitCount?.(shards[0].main.context);
    if (count === undefined) return page;
    const size = count - this.body.from;
    return size > 0 ? { ...page, hits: page.hits.slice(0, size) } : { hits: [], maxScore: NaN };
  }

  /** A shard that fails only now still counts in the total, but its hits are left out. */
  fetch(hits: readonly Hit[], groups: Selection): HitAnswer[] {
    try {
      return this.listing.fetch(hits, groups);
    } catch (failure) {
      if (!(failure instanceof ShardFailure)) throw failure;
      this.failures.add(failure);
      return this.fetch(
        hits.filter(({ shard }) => shard !== failure.shard),
        groups,
      );
    }
  }

  answer(
    shards: readonly SearchShard[],
    results: readonly Found[],
    hits: HitsAnswer,
  ): SearchAnswer {
    const { terminate_after, aggs, profile, query } = this.body;
    const hasShards = shards.length > 0;
    const isPlainCount =
      conventions().marksPlainCounts &&
      this.body.size === 0 &&
      !aggs?.length &&
      countLimit(this.body, this.options) === Infinity &&
      !this.areAllSkipped(shards);
    return {
      timed_out: false,
      terminated_early:
        (terminate_after !== 0 || isPlainCount) && hasShards
          ? results.some((each) => each.isCutShort)
          : undefined,
      num_reduce_phases: this.mergeCount(shards.length),
      _shards: this.failures.answer(),
      hits,
      aggregations:
        aggs?.length && hasShards
          ? this.aggregate(
              shards,
              results.map((each) => each.aggregated!),
            )
          : undefined,
      suggest: hasShards ? this.suggest(shards) : undefined,
      profile: profile && hasShards ? profileOf(shards, query) : undefined,
    };
  }

  /** How often a real server would merge results, if more than once. */
  private mergeCount(shardCount: number): number | undefined {
    const { batchSize = DEFAULT_BATCH_SIZE } = this.options;
    const hasResults = this.body.size > 0 || this.body.aggs !== undefined;
    if (shardCount <= batchSize || !hasResults || this.isLasting) return undefined;
    return 1 + Math.ceil((shardCount - batchSize) / (batchSize - 1));
  }

  private suggest(shards: readonly SearchShard[]): SearchAnswer["suggest"] {
    return this.body.suggest?.answer({
      shards,
      hasTypedKeys: this.options.hasTypedKeys,
      fetch: (shard, doc, score) =>
        shard.guard(() =>
          this.listing.prepare(shard).fetcher.fetch(doc, jsonFloat(score), undefined),
        ),
    });
  }

  private aggregate(shards: readonly SearchShard[], selection: Selection): Map<string, unknown> {
    const { isTotalAnInteger, hasTypedKeys } = this.options;
    const run = { shards, now: this.environment.now, isTotalAnInteger, hasTypedKeys };
    const limit = clusterSetting(this.environment.catalog, "search.max_buckets");
    return aggregate(this.body.aggs ?? [], run, selection, limit ? Number(limit) : undefined);
  }

  private scopeOf(shard: SearchShard): FetchScope {
    const scope = searchScope(shard, {
      isTotalAnInteger: this.options.isTotalAnInteger,
      hasNamedScores: this.body.include_named_queries_score,
      isLasting: this.isLasting,
    });
    const { rescorers } = this.phaseOf(shard);
    if (rescorers.length === 0) return scope;
    return {
      ...scope,
      explain: (doc) =>
        rescorers.reduce((first, each) => each.explain(doc, first), scope.explain(doc)),
    };
  }
}

function openShards(
  environment: SearchEnvironment,
  body: SearchBody,
  options: SearchOptions,
): readonly SearchShard[] {
  const addresses = shardsOf({
    ...options,
    indices: withRuntimeFields(options.indices, body.runtime_mappings ?? body.derived),
  });
  const isDfs = options.isDfs || body.isDfs;
  const peers = isDfs ? addresses.map(({ index, number }) => index.shards[number]) : undefined;
  // The first entry that names an index decides its boost.
  const boosts = body.indices_boost.flatMap(([names, boost]) =>
    environment.catalog.resolve(names, options.resolving).map(({ index }) => ({ index, boost })),
  );
  const { numbersShardsAcrossIndices: isAcross } = conventions();
  const slice =
    body.slice && slicing().slicer(body.slice, body.pit !== undefined, addresses.length);
  const inOrder = addresses.toSorted((left, right) => left.number - right.number);
  const shards = addresses.map((address) => {
    const position = isAcross ? inOrder.indexOf(address) : undefined;
    const boost = boosts.find(({ index }) => index.name === address.index.name)?.boost;
    return new SearchShard(environment, address, {
      query: body.query,
      boost,
      peers,
      position,
      slice,
    });
  });
  return inTieOrder(shards, isDfs ? [] : body.sort);
}

/** How far to count, or -1 for not at all. */
export function countLimit(
  { track_total_hits: asked }: SearchBody,
  { isTotalAnInteger }: AnswerStyle,
): number {
  if (!isTotalAnInteger) return asked ?? DEFAULT_TOTAL_HITS;
  if (asked === undefined || asked === Infinity || asked === -1) return asked ?? Infinity;
  throw illegalArgument(
    `[rest_total_hits_as_int] needs an exact total, but [track_total_hits] is ${asked}`,
  );
}

export function totalAnswer(
  total: number,
  countUpTo: number,
  style: AnswerStyle,
): HitsAnswer["total"] {
  if (style.isTotalAnInteger) return countUpTo < 0 ? -1 : total;
  if (countUpTo < 0) return undefined;
  return total > countUpTo
    ? { value: countUpTo, relation: "gte" }
    : { value: total, relation: "eq" };
}
