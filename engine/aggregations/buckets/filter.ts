import { Fault } from "../../errors";
import { type Query, subQuery } from "../../queries";
import { type Matches, narrow } from "../../shards/matches";
import type { AggregationContext, AggregationDefinition } from "../aggregation";
import { singleBucket } from "./single-bucket";

/** Prepares a query once in each shard, and gives those of the matches that also match it. */
export function docsMatching(
  query: Query,
  { shards, nestedPath }: AggregationContext,
): (matches: Matches) => Uint32Array {
  const narrowings = new Map(
    shards.map((shard) => [shard, shard.guard(() => shard.narrowing(query, nestedPath, true))]),
  );
  return ({ shard, docs }) => narrowings.get(shard)!(docs);
}

export const filter: AggregationDefinition<Query> = {
  name: "filter",
  help: "One bucket, of the documents that match a query.",
  family: "bucket",
  body: subQuery("filter"),
  errorType: Fault.malformed,
  prepare(query, context) {
    const passing = docsMatching(query, context);
    const bucket = singleBucket(context, (selection) => narrow(selection, passing));
    return { ...bucket, queries: [query] };
  },
};
