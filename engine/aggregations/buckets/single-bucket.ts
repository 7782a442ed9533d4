import type { Selection } from "../../shards/matches";
import type { AggregationContext, Aggregator } from "../aggregation";
import { docCountOf } from "../doc-count";

/** An aggregator whose one bucket holds the documents that `select` picks. */
export function singleBucket(
  { children }: AggregationContext,
  select: (selection: Selection) => Selection,
): Aggregator {
  return {
    select,
    answer(selection) {
      const inside = select(selection);
      return children.answer(inside, { doc_count: docCountOf(inside) });
    },
  };
}
