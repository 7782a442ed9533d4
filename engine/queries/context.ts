import type { QueryContext } from "./query";

export type QueryTarget = Pick<QueryContext, "index" | "view" | "catalog" | "now">;

/** A fresh context for one shard. Queries bound to it add to its named queries and inner hits. */
export function createQueryContext({ index, view, catalog, now }: QueryTarget): QueryContext {
  return { index, view, catalog, now, nestedPaths: [], namedQueries: new Map(), innerHits: [] };
}

/** For a clause in which the real server does not look for `inner_hits`. */
export function withoutInnerHits(context: QueryContext): QueryContext {
  return { ...context, innerHits: [] };
}
