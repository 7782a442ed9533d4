import { Fault, illegalArgument, unsupported } from "../errors";
import { jsonFloat } from "../json";
import { type InnerHitsRequest, withSyntax } from "../queries";
import { intersect, type Primitive, type Weight } from "../queries/primitives";
import { conventions } from "../runtime";
import { checkLimit } from "../shards/limits";
import { type AnswerStyle, Listing } from "./listing";
import { innerHitsKind } from "./listing-options";
import { scoreTable } from "../shards/matches";
import { descendantsOf } from "../shards/nesting";
import type { SearchShard } from "../shards/search-shard";
import type { FetchScope } from "./fetch/fetcher";

export interface ScopeOptions extends AnswerStyle {
  /** `include_named_queries_score`. */
  readonly hasNamedScores?: boolean;
  /** Whether hits are fetched in later requests too, as in a scroll. */
  readonly isLasting?: boolean;
}

type Matcher = Pick<Weight, "matchesAmong" | "scores">;

/** The scope of a search's own hits. Bind any `post_filter` first: its named queries count too. */
export function searchScope(shard: SearchShard, options: ScopeOptions): FetchScope {
  const { context, ...query } = shard.main;
  return scopeOf(
    shard,
    query,
    [...context.namedQueries],
    requestsUnder(undefined, context.innerHits),
    options,
  );
}

/** The same without inner hits, as the hits of an aggregation have none. */
export function aggregationScope(shard: SearchShard): FetchScope {
  const { context, ...query } = shard.main;
  return scopeOf(shard, query, [...context.namedQueries], [], {});
}

type Named = readonly (readonly [string, Primitive])[];

function scopeOf(
  shard: SearchShard,
  { primitive, weight }: { primitive: Primitive; weight: Weight },
  named: Named,
  requests: readonly InnerHitsRequest[],
  options: ScopeOptions,
): FetchScope {
  const scope: FetchScope = { primitive, explain: (doc) => weight.explain(doc) };
  if (named.length > 0) scope.matchedQueries = namedQueries(shard, named, options);
  if (requests.length > 0) scope.innerHits = innerHits(shard, requests, named, options);
  return scope;
}

/** A weight belongs to its request, so a lasting scope keeps its matches and scores instead. */
function matcherOf(weight: Weight, { isLasting }: ScopeOptions): Matcher {
  if (!isLasting) return weight;
  const all = weight.matches().toArray();
  const scores = weight.scores(all);
  const scoreOf = scoreTable(all, () => scores);
  return {
    matchesAmong: (docs) => intersect(docs, all),
    scores: (docs) => Float32Array.from(docs, scoreOf),
  };
}

function namedQueries(
  shard: SearchShard,
  named: Named,
  options: ScopeOptions,
): (doc: number) => unknown {
  const matchers = named.map(
    ([name, primitive]) => [name, matcherOf(shard.weigh(primitive), options)] as const,
  );
  return (doc) => {
    const docs = Uint32Array.of(doc);
    const found = matchers.filter(([, matcher]) => matcher.matchesAmong(docs).length > 0);
    if (found.length === 0) return undefined;
    if (!options.hasNamedScores) return found.map(([name]) => name);
    return new Map(found.map(([name, matcher]) => [name, jsonFloat(matcher.scores(docs)[0])]));
  };
}

function innerHits(
  shard: SearchShard,
  requests: readonly InnerHitsRequest[],
  named: Named,
  options: ScopeOptions,
): (doc: number) => Map<string, unknown> {
  const lists = new Map<string, (doc: number) => unknown>();
  for (const { json, path, primitive, children, relativesOf } of requests) {
    const place = { object: json };
    const reading = { owner: "nested", key: "inner_hits", place, errorType: Fault.malformed };
    const own = withSyntax(shard.environment.syntax, () => innerHitsKind.read(json, reading));
    const name = own.name ?? path;
    if (lists.has(name)) {
      throw illegalArgument(`Two [inner_hits] are called [${name}]`, {
        place,
        hint: "Give each its own `name`.",
      });
    }
    if (own.explain && options.isLasting) throw unsupported("[explain] in a scroll", place);
    checkLimit(
      shard.index,
      "max_inner_result_window",
      "[from] + [size] of [inner_hits]",
      own.from + own.size,
    );

    const weight = shard.weigh(primitive);
    const matcher = matcherOf(weight, options);
    const inside = named.filter(([, each]) => contains(primitive, each));
    const scope = scopeOf(
      shard,
      { primitive, weight },
      inside,
      requestsUnder(relativesOf ? undefined : path, children),
      options,
    );
    // The real server neither collapses nested hits nor keeps their scores under a sort.
    const listing = new Listing(
      { ...own, collapse: undefined, track_scores: false, isInner: true },
      options,
      () => scope,
    );
    listing.prepare(shard);
    lists.set(name, (doc) => {
      const docs = matcher.matchesAmong(
        relativesOf?.(doc) ?? descendantsOf(shard.store, [doc], path),
      );
      const hits = listing.answer([
        { shard, docs, scoreOf: scoreTable(docs, () => matcher.scores(docs)) },
      ]);
      const isPastEnd =
        conventions().losesInnerTotals &&
        listing.isByScore &&
        own.size > 0 &&
        own.from >= docs.length;
      if (
        own.track_scores &&
        !listing.isByScore &&
        docs.length > 0 &&
        !(relativesOf && own.size === 0)
      ) {
        const isScored = relativesOf || own.sort.some(({ by }) => by === "_score");
        const scores = isScored ? matcher.scores(docs) : [];
        return { hits: { ...hits, max_score: jsonFloat(Math.max(0, ...scores)) } };
      }
      return { hits: isPastEnd ? { ...hits, total: listing.answer([]).total } : hits };
    });
  }
  return (doc) => new Map(Array.from(lists, ([name, list]) => [name, list(doc)]));
}

/** The real server drops the inner hits of a `nested` clause inside one that has none. */
function requestsUnder(
  path: string | undefined,
  requests: readonly InnerHitsRequest[],
): InnerHitsRequest[] {
  return requests.filter(({ parentPath }) => parentPath === path);
}

function contains(tree: Primitive, part: Primitive): boolean {
  return tree === part || tree.children.some((child) => contains(child, part));
}
