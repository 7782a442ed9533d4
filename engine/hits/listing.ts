import { jsonFloat, type JsonScalar } from "../json";
import { conventions } from "../runtime";
import { collapseField, firstOfEachGroup, groupHeads, membersOf } from "./collapse";
import { type FetchScope, Fetcher, type HitAnswer } from "./fetch/fetcher";
import type { CollapseOptions, ListingOptions } from "./listing-options";
import { type Matches, type Selection, sizeOf } from "../shards/matches";
import { compareHits, type Hit, Ranking, readAfter } from "./ranking";
import type { SearchShard } from "../shards/search-shard";
import { BY_SCORE, isByScore } from "./sort/parse-sort";
import { checkMergeable } from "./sort/shard-order";
import { inTieOrder } from "./sort/shard-order";
import type { ShardSort, SortRule, SortValue } from "./sort/sort-rule";

export interface PageOptions extends ListingOptions {
  /** In `top_hits` and nested inner hits, a sort by `_score` does not bring `_score` with it. */
  readonly isInner?: boolean;
  readonly collapse?: CollapseOptions;
  readonly search_after?: readonly (JsonScalar | null)[];
}

/** How a whole request wants its hits written. */
export interface AnswerStyle {
  /** `rest_total_hits_as_int`. */
  readonly isTotalAnInteger?: boolean;
  /** `typed_keys`. */
  readonly hasTypedKeys?: boolean;
}

export interface Page {
  readonly hits: readonly Hit[];
  /** NaN if there is none. */
  readonly maxScore: number;
}

export interface HitsAnswer {
  readonly total: number | { readonly value: number; readonly relation: "eq" | "gte" } | undefined;
  readonly max_score: unknown;
  readonly hits: HitAnswer[];
}

interface Prepared {
  readonly sorts: readonly ShardSort[];
  readonly after: readonly SortValue[] | undefined;
  readonly fetcher: Fetcher;
}

export function scoreAnswer(score: number): unknown {
  return Number.isNaN(score) ? null : jsonFloat(score);
}

/** Turns matches into a page of hits: for a search, a `top_hits` or an `inner_hits`. */
export class Listing {
  readonly rules: readonly SortRule[];
  readonly isByScore: boolean;
  readonly isScored: boolean;
  private readonly prepared: Map<SearchShard, Prepared> = new Map();

  constructor(
    readonly options: PageOptions,
    private readonly style: AnswerStyle,
    private readonly scopeOf: (shard: SearchShard) => FetchScope,
  ) {
    this.isByScore = isByScore(options.sort);
    this.rules = this.isByScore ? BY_SCORE : options.sort;
    const sortsByScore = !options.isInner && this.rules.some(({ by }) => by === "_score");
    this.isScored = this.isByScore || options.track_scores || sortsByScore;
  }

  /** Resolves the options against a shard, and throws if they do not fit it. */
  prepare(shard: SearchShard): Prepared {
    let prepared = this.prepared.get(shard);
    if (prepared) return prepared;
    const { collapse, search_after: after } = this.options;
    const sorts = this.rules.map((rule) => rule.bind(shard, !this.options.isInner));
    if (collapse) collapseField(shard, collapse.field);
    prepared = {
      sorts,
      after: after && readAfter(this.isByScore ? [] : sorts, after),
      fetcher: new Fetcher(shard, this.options, this.scopeOf(shard)),
    };
    this.prepared.set(shard, prepared);
    return prepared;
  }

  rank(matches: Matches): Ranking {
    return new Ranking(matches, this.rules, this.prepare(matches.shard).sorts);
  }

  /** The first hits of one shard: by default, as many as the page could need. */
  lead(matches: Matches, count: number = this.options.from + this.options.size): Hit[] {
    if (this.options.size === 0 || matches.docs.length === 0) return [];
    const { collapse } = this.options;
    const { after } = this.prepare(matches.shard);
    const ranking = this.rank(matches);
    const among = after && ranking.after(after);
    if (collapse) return groupHeads(ranking, collapse.field, count, this.isScored, among);
    return Array.from(ranking.first(count, among), (row) => ranking.hit(row, this.isScored));
  }

  /** Merges the shards' leading hits. `selection` is read only to track scores under a sort. */
  page(leads: readonly Hit[][], selection: Selection): Page {
    const { from, size, collapse } = this.options;
    let hits = leads[0] ?? [];
    if (leads.length > 1) {
      checkMergeable(
        leads.flatMap(([first]) => first?.shard ?? []),
        this.rules,
      );
      hits = leads.flat().sort((left, right) => compareHits(this.rules, left, right));
    }
    if (collapse) hits = firstOfEachGroup(hits);
    const [{ by, sign }] = this.rules;
    const isLed =
      by === "_score" && sign < 0 && !this.options.isInner && conventions().reportsLeadingScore;
    const maxScore =
      this.isByScore || isLed ? (hits[0]?.score ?? NaN) : this.trackedMaxScore(selection);
    return { hits: hits.slice(from, from + size), maxScore };
  }

  trackedMaxScore(selection: Selection): number {
    if (!this.options.track_scores || this.options.size === 0) return NaN;
    let best = -Infinity;
    for (const { docs, scoreOf } of selection) {
      for (let at = 0; at < docs.length; at++) best = Math.max(best, scoreOf(docs[at]));
    }
    return best === -Infinity ? NaN : best;
  }

  /** `groups` is what the inner hits of a collapsed hit are drawn from. */
  fetch(hits: readonly Hit[], groups: Selection = []): HitAnswer[] {
    const { collapse } = this.options;
    const expansions = collapse?.inner_hits?.map((options) => ({
      name: options.name!,
      listing: new Listing(options, this.style, this.scopeOf),
      shards: inTieOrder(
        groups.map(({ shard }) => shard),
        options.sort,
      ),
    }));
    return hits.map((hit) => {
      const { sorts, fetcher } = this.prepare(hit.shard);
      const sort = this.isByScore
        ? undefined
        : hit.values.map((value, at) => (value === null ? null : sorts[at].json(value)));
      const answer = hit.shard.guard(() => fetcher.fetch(hit.doc, scoreAnswer(hit.score), sort));
      if (!expansions?.length) return answer;
      const members = membersOf(groups, collapse!.field, hit.group ?? null);
      const inner = expansions.map(({ name, listing, shards }) => {
        const ordered = members.toSorted(
          (left, right) => shards.indexOf(left.shard) - shards.indexOf(right.shard),
        );
        return [name, { hits: listing.answer(ordered) }] as const;
      });
      return { ...answer, inner_hits: new Map([...(answer.inner_hits ?? []), ...inner]) };
    });
  }

  /** All of the above, with an exact total. */
  answer(selection: Selection): HitsAnswer {
    const leads = selection.map((matches) => matches.shard.guard(() => this.lead(matches)));
    const { hits, maxScore } = this.page(leads, selection);
    const value = sizeOf(selection);
    const total = this.style.isTotalAnInteger ? value : ({ value, relation: "eq" } as const);
    return { total, max_score: scoreAnswer(maxScore), hits: this.fetch(hits) };
  }
}
