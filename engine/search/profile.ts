import type { Query, QueryContext } from "../queries";
import { NODE_ID } from "../shards/failures";
import type { SearchShard } from "../shards/search-shard";

/**
 * The real server's outline, with this engine's own times: each clause is run again by itself, and
 * scored unless it is a filter. Lucene's breakdown of those times has no counterpart here.
 */
export function profileOf(shards: readonly SearchShard[], query: Query | undefined): unknown {
  return {
    shards: shards.map((shard) => ({
      id: `[${NODE_ID}][${shard.index.name}][${shard.number}]`,
      searches: [{ query: query ? [timed(shard, query, shard.newContext(), true)] : [] }],
    })),
  };
}

function timed(
  shard: SearchShard,
  query: Query,
  context: QueryContext,
  isScored: boolean,
): unknown {
  const started = performance.now();
  const primitive = query.bind(context);
  const weight = shard.weigh(primitive);
  const docs = weight.matches().toArray();
  if (isScored) weight.scores(docs);
  const elapsed = performance.now() - started;
  const inner = query.childContext(context);
  const children = query.children.map((child) =>
    timed(shard, child.query, inner, isScored && child.context === "query"),
  );
  return {
    type: query.type,
    description: primitive.describe(),
    time_in_nanos: Math.round(elapsed * 1e6),
    children: children.length > 0 ? children : undefined,
  };
}
