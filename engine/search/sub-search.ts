import { EngineError } from "../errors";
import type { Hit } from "../hits/ranking";
import type { QueryContext, QuerySyntax } from "../queries";
import { checkInterrupt } from "../runtime";
import { enclosingSearch, Search, type SearchOptions } from "./search";
import type { SearchBody } from "./search-body";

/** The leading hits of a search, unfetched. */
export interface Leaders {
  /** The page, over all shards. */
  readonly hits: readonly Hit[];
  /** Each shard's own first `from + size`. */
  readonly byShard: readonly (readonly Hit[])[];
}

const results = new WeakMap<object, Map<object, unknown>>();

/**
 * Does `work` once for all the shards of the search that `context` belongs to, for a clause that
 * must see them all: the k nearest of a whole index, or a fusion of rankings. `owner` tells the
 * work from other work. A clause that is bound outside a search sees the shards of its index.
 */
export function acrossShards<T>(
  context: QueryContext,
  syntax: QuerySyntax,
  owner: object,
  work: (search: (body: SearchBody) => Leaders) => T,
): T {
  const { catalog, now, index, view } = context;
  const enclosing = enclosingSearch(view);
  const environment = enclosing?.environment ?? { catalog, now, syntax };
  const options: SearchOptions = enclosing?.options ?? { indices: [{ index, aliasFilters: [] }] };
  const known = results.get(enclosing ?? view) ?? new Map<object, unknown>();
  results.set(enclosing ?? view, known);
  const search = (body: SearchBody): Leaders => {
    checkInterrupt();
    const { runtime_mappings, isDfs } = enclosing?.body ?? body;
    const inner = new Search(
      environment,
      { ...body, runtime_mappings, isDfs: isDfs || body.isDfs },
      options,
    );
    return inner.onShards((shards) => {
      const byShard = shards.map((shard) =>
        shard.guard(() => inner.phaseOf(shard).run(inner.listing, 0).lead),
      );
      return { byShard, hits: inner.page(shards, byShard, []).hits };
    });
  };
  if (!known.has(owner)) {
    try {
      known.set(owner, work(search));
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      known.set(owner, error.details.rootCause ?? error);
    }
  }
  const result = known.get(owner);
  if (result instanceof EngineError) throw result;
  return result as T;
}
