import type { Index, ResolvedIndex } from "../indices/contracts";
import type { Query } from "../queries";
import type { Shard } from "../store";
import { ShardFailures } from "./failures";
import { type SearchEnvironment, SearchShard } from "./search-shard";
import { shardsOf } from "./target";

export interface ShardMatches {
  readonly index: Index;
  readonly shard: Shard;
  /** Live root documents, in rising order. */
  readonly docs: Uint32Array;
}

/** Every match of a query, through any alias filters. Throws if any shard fails. */
export function matchingDocuments(
  environment: SearchEnvironment,
  indices: readonly ResolvedIndex[],
  query: Query | undefined,
  routing?: readonly string[],
): ShardMatches[] {
  const shards = shardsOf({ indices, routing })
    .sort((left, right) => left.number - right.number)
    .map((address) => new SearchShard(environment, address, { query }));
  const docsOf = (shard: SearchShard): Uint32Array => shard.main.weight.matches().toArray();
  const list = (): ShardMatches[] =>
    shards.map((each) => ({ index: each.index, shard: each.store, docs: docsOf(each) }));
  return new ShardFailures(shards, false).onSurvivors(docsOf, list);
}
