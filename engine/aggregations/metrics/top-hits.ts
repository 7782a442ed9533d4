import { Fault, illegalArgument } from "../../errors";
import { aggregationScope } from "../../hits/query-scope";
import { checkLimit } from "../../shards/limits";
import { Listing } from "../../hits/listing";
import { listingParameters } from "../../hits/listing-options";
import { type AggregationDefinition, defineAggregation } from "../aggregation";

export const topHits: AggregationDefinition = defineAggregation({
  name: "top_hits",
  help: "The best documents of each bucket.",
  family: "metric",
  errorType: Fault.malformed,
  parameters: listingParameters(3),
  prepare(values, context) {
    const { from, size } = values;
    if (from + size === 0) throw illegalArgument(`The [size] of [${context.name}] must be above 0`);
    const listing = new Listing({ ...values, isInner: true }, context, aggregationScope);
    for (const shard of context.shards) {
      shard.guard(() => {
        checkLimit(
          shard.index,
          "max_inner_result_window",
          "[from] + [size] of [top_hits]",
          from + size,
        );
        listing.prepare(shard);
      });
    }
    return { answer: (selection) => ({ hits: listing.answer(selection) }) };
  },
});
