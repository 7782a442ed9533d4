import { Fault } from "../../errors";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { executionError } from "../aggregator-set";
import { singleBucket } from "./single-bucket";

export const global: AggregationDefinition = defineAggregation({
  name: "global",
  help: "One bucket of every document, whatever the query matched.",
  family: "bucket",
  errorType: Fault.malformed,
  parameters: {},
  prepare(_values, context) {
    if (context.enclosing.length > 0) {
      throw executionError(
        `[${context.name}] is global, so it cannot be inside another aggregation`,
      );
    }
    return singleBucket(context, () => context.shards.map((shard) => shard.everything()));
  },
});
