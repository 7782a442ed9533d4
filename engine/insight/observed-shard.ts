import type { Index } from "../indices/contracts";
import { createQueryContext, parseQuery, type Query, type QueryContext } from "../queries";
import { type Primitive, ShardView, type Weight } from "../queries/primitives";
import type { SearchEnvironment } from "../search";
import { enclose, type SearchRequest } from "../search/search";
import type { ShardAddress } from "../shards/search-shard";
import type { Shard } from "../store";

/** Neither reads nor feeds the filter cache, so that looking at a search does not count as one. */
class UncachedView extends ShardView {
  /** The primitives that a search would have asked the cache for, by key. */
  readonly filters: Map<string, Primitive> = new Map();

  override filter(primitive: Primitive): Weight {
    this.filters.set(primitive.key, primitive);
    return primitive.weight(this, 1);
  }
}

/** One shard, on which clauses can be run without leaving a trace. */
export class ObservedShard {
  readonly index: Index;
  readonly store: Shard;
  /** Those of the aliases that led here, of which one must match. */
  readonly aliasFilters: readonly Query[];

  constructor(
    private readonly environment: SearchEnvironment,
    { index, number, aliasFilters }: ShardAddress,
    /** The search whose clauses are run, for those that depend on its size or its other shards. */
    private readonly search?: SearchRequest,
  ) {
    this.index = index;
    this.store = index.shards[number];
    this.aliasFilters = aliasFilters.map((json) => parseQuery(json, environment.syntax));
  }

  newContext(view: ShardView = new UncachedView(this.store)): QueryContext {
    const { catalog, now } = this.environment;
    if (this.search) enclose(view, this.search);
    return createQueryContext({ index: this.index, view, catalog, now });
  }

  /** What the filter cache is asked for when the query is run, by key. */
  filtersIn(query: Query, isFilter: boolean): ReadonlyMap<string, Primitive> {
    const view = new UncachedView(this.store);
    const primitive = query.bind(this.newContext(view)).rewrite();
    if (isFilter) view.filter(primitive);
    else primitive.weight(view, 1);
    return view.filters;
  }
}
