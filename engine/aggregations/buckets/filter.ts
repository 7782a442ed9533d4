import { type Query, subQuery } from "../../queries";
import { intersect } from "../../queries/primitives";
import { type Matches, narrow } from "../../search/matches";
import type { AggregationContext, AggregationDefinition } from "../aggregation";
import { singleBucket } from "./single-bucket";

/** Runs a query once in each shard, and gives the documents that it matches there. */
export function docsMatching(
  query: Query,
  { shards }: AggregationContext,
): (matches: Matches) => Uint32Array {
  const found = new Map(shards.map((shard) => [shard, shard.guard(() => shard.matching(query))]));
  return ({ shard }) => found.get(shard)!.toArray();
}

export const filter: AggregationDefinition<Query> = {
  name: "filter",
  help: "One bucket, of the documents that match a query.",
  family: "bucket",
  body: subQuery("filter"),
  errorType: "parsing_exception",
  prepare(query, context) {
    const passing = docsMatching(query, context);
    const bucket = singleBucket(context, (selection) =>
      narrow(selection, (matches) => intersect(matches.docs, passing(matches))),
    );
    return { ...bucket, queries: [query] };
  },
};
