import { locate, type Span } from "../../json";
import type { Query, QueryContext } from "../../queries";
import { type Primitive, withoutScoring } from "../../queries/primitives";
import { type CacheState, peekAtFilter } from "../../queries/primitives/filter-cache";
import type { SearchRequest } from "../../search/search";
import { shardsOf } from "../../shards/target";
import { ObservedShard } from "../observed-shard";
import { type ClauseRun, runClause } from "./clause-run";

/** Clauses of one index's plan. Each is run by itself, so the work grows with the tree's depth. */
const MAX_PLAN_CLAUSES = 200;
/** With more documents than this, a plan counts each clause's matches and does not list them. */
const MAX_STRIP_DOCUMENTS = 128;
const MAX_DESCRIPTION_LENGTH = 1000;

export interface ClausePlan {
  /** `query`, `post_filter` or `alias` at the top, and below that the parameter that holds it. */
  readonly role: string;
  readonly type: string;
  readonly field?: string;
  readonly context: "query" | "filter";
  /** Its place in the request's body, if it was written there. */
  readonly span?: Span;
  /** In Lucene's notation. */
  readonly rewritten: string;
  /** Inside `nested`, `matches` counts the objects at this path. */
  readonly nested_path?: string;
  readonly matches?: number;
  /** The matches, as positions in the plan's `ids`. */
  readonly positions?: readonly number[];
  /** Why it cannot be run by itself. */
  readonly error?: string;
  readonly time_in_nanos: number;
  /** Absent unless a search asks the cache for this clause. */
  readonly cache?: CacheState;
  readonly children: readonly ClausePlan[];
}

export interface IndexPlan {
  readonly index: string;
  readonly documents: number;
  /** Every document, shard by shard in the order of arrival, if there are few. */
  readonly ids?: readonly string[];
  readonly clauses: readonly ClausePlan[];
  /** Whether clauses were left out for being too many. */
  readonly is_cut_short: boolean;
}

export interface PlannedSearch {
  readonly query: Query;
  readonly postFilter?: Query;
  /** The body that they were read from. */
  readonly text: string;
}

/** What a clause takes from those above it. The lists have an item for each shard. */
interface ClauseContext {
  readonly contexts: readonly QueryContext[];
  readonly isFilter: boolean;
  /** What the search asks the filter cache for, on the first shard that has documents. */
  readonly filters: ReadonlyMap<string, Primitive>;
  readonly text: string;
}

/** Runs every clause of a search by itself, in each index that the search reaches. */
export function planSearch(whole: SearchRequest, search: PlannedSearch): IndexPlan[] {
  const { environment, options: target } = whole;
  const shards = shardsOf(target).map((address) => new ObservedShard(environment, address, whole));
  return target.indices
    .map(({ index }) => shards.filter((shard) => shard.index === index))
    .filter((own) => own.length > 0)
    .map((own) => new Planner(own).plan(search));
}

class Planner {
  private room: number = MAX_PLAN_CLAUSES;
  private isCutShort: boolean = false;
  private readonly documents: number;
  /** The shard that speaks for all where they could differ: in rewrites, and in the cache. */
  private readonly sample: number;
  /** For each shard, the position in `ids` of each of its documents. */
  private readonly positions?: readonly ReadonlyMap<number, number>[];
  private readonly ids?: readonly string[];

  constructor(private readonly shards: readonly ObservedShard[]) {
    const sizes = shards.map(({ store }) => store.size);
    this.documents = sizes.reduce((sum, size) => sum + size);
    this.sample = Math.max(
      0,
      sizes.findIndex((size) => size > 0),
    );
    if (this.documents > MAX_STRIP_DOCUMENTS) return;
    const ids: string[] = [];
    this.positions = shards.map(
      ({ store }) =>
        new Map(Array.from(store.liveRoots(), (doc) => [doc, ids.push(store.id(doc)) - 1])),
    );
    this.ids = ids;
  }

  plan({ query, postFilter, text }: PlannedSearch): IndexPlan {
    const shard = this.shards[this.sample];
    const top = (role: string, clause: Query, source: string): ClausePlan[] => {
      const isFilter = role !== "query";
      const contexts = this.shards.map((each) => each.newContext());
      const filters = shard.filtersIn(clause, isFilter);
      return this.clause(role, clause, { contexts, isFilter, filters, text: source });
    };
    const clauses = [
      ...top("query", query, text),
      ...(postFilter ? top("post_filter", postFilter, text) : []),
      ...shard.aliasFilters.flatMap((filter) => top("alias", filter, "")),
    ];
    const { documents, ids } = this;
    return { index: shard.index.name, documents, ids, clauses, is_cut_short: this.isCutShort };
  }

  /** The clause's plan, or nothing once there is no room. */
  private clause(role: string, query: Query, around: ClauseContext): ClausePlan[] {
    if (this.room-- <= 0) {
      this.isCutShort = true;
      return [];
    }
    const { contexts, isFilter, text } = around;
    const runs = contexts.map((context) => runClause(query, context, !isFilter));
    const { rewritten } = runs[this.sample];
    const error = runs.find((run) => run.error)?.error;
    const cache = this.cacheOf(query, rewritten, around);
    const inside = {
      ...around,
      contexts: contexts.map((context) => query.childContext(context)),
      // A search that finds a clause in the cache never gets to the clauses within it.
      filters: cache?.state === "hit" ? new Map<string, Primitive>() : around.filters,
    };
    const children = query.children.flatMap((child) =>
      this.clause(child.role, child.query, {
        ...inside,
        isFilter: isFilter || child.context === "filter",
      }),
    );
    const plan: ClausePlan = {
      role,
      type: query.type,
      field: query.field,
      context: isFilter ? "filter" : "query",
      span: locate(text, { object: query.json }),
      rewritten: clipped(rewritten.describe()),
      nested_path: contexts[0].nestedPaths.at(-1),
      ...(error ? { error } : this.matchesOf(runs)),
      time_in_nanos: Math.round(1e6 * runs.reduce((sum, run) => sum + run.milliseconds, 0)),
      cache,
      children,
    };
    return [plan];
  }

  private cacheOf(
    query: Query,
    rewritten: Primitive,
    around: ClauseContext,
  ): CacheState | undefined {
    const { filters, contexts, isFilter } = around;
    const bare = withoutScoring(rewritten);
    // In query context, only a clause with a constant score can be a filter underneath.
    if (!isFilter && bare === rewritten) return undefined;
    const asked = filters.get(bare.key);
    if (!asked) return undefined;
    // A wrapper that the rewrite removes leaves the telling to the clause within.
    const inner = query.childContext(contexts[this.sample]);
    const isWrapper = query.children.some(
      (child) => withoutScoring(child.query.bind(inner).rewrite()).key === bare.key,
    );
    return isWrapper ? undefined : peekAtFilter(asked, this.shards[this.sample].store);
  }

  private matchesOf(runs: readonly ClauseRun[]): Pick<ClausePlan, "matches" | "positions"> {
    const matches = runs.reduce((sum, run) => sum + run.matches!.size, 0);
    const positions = this.positions?.flatMap((positionOf, at) => {
      const { store } = this.shards[at];
      const roots = new Set(runs[at].matches!.toArray().map((doc) => store.rootOf(doc)));
      return Array.from(roots, (doc) => positionOf.get(doc)!);
    });
    return { matches, positions };
  }
}

function clipped(text: string): string {
  return text.length > MAX_DESCRIPTION_LENGTH ? `${text.slice(0, MAX_DESCRIPTION_LENGTH)}…` : text;
}
