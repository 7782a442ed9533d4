import { kinds, optional, type Parameter, type Values } from "../../parameters";
import type { Matches } from "../../shards/matches";
import type { Key, KeyRows } from "../../shards/rows";
import type { AggregationContext, Aggregator } from "../aggregation";
import { BucketOrder, orderParameter, type OrderRule } from "../bucket-order";
import { Groups } from "../groups";

type TopTermsParameters = {
  readonly size: Parameter<number>;
  readonly min_doc_count: Parameter<number>;
  readonly order: Parameter<OrderRule[]>;
  readonly show_term_doc_count_error: Parameter<boolean>;
  readonly shard_size: Parameter<number | undefined>;
  readonly shard_min_doc_count: Parameter<number | undefined>;
  readonly collect_mode: Parameter<string | undefined>;
};

const count = kinds.atLeast(0, kinds.integer);
const positive = kinds.atLeast(1, kinds.integer);

export const TOP_TERMS_PARAMETERS: TopTermsParameters = {
  size: optional(positive, "How many buckets to return.", 10),
  min_doc_count: optional(count, "Leaves out buckets with fewer documents.", 1),
  order: orderParameter({ by: "_count", sign: -1 }),
  show_term_doc_count_error: optional(kinds.boolean, "Adds each count's worst error.", false),
  shard_size: optional(positive, "Terms that a real shard reports. Here, counts are exact."),
  shard_min_doc_count: optional(count, "The fewest documents for a shard to report a term."),
  collect_mode: optional(
    kinds.choice<string>("depth_first", "breadth_first"),
    "When a real server computes sub-aggregations. It never changes the answer.",
  ),
};

/** What sets one kind of terms aggregation apart. */
export interface TermsOf {
  keys(matches: Matches): KeyRows;
  describe(key: Key): Record<string, unknown>;
  /** A `missing` term, which has a bucket at `min_doc_count: 0` even if no document needs it. */
  readonly standIn?: Key;
  readonly accepts?: (key: Key) => boolean;
  readonly compare?: (left: Key, right: Key) => number;
}

/** The buckets of the leading terms. Counts are exact, so their error is always 0. */
export function topTerms(
  values: Values<TopTermsParameters>,
  context: AggregationContext,
  terms: TermsOf,
): Aggregator {
  const { size, min_doc_count: fewest, shard_min_doc_count: fewestInShard = 0 } = values;
  const { accepts, compare } = terms;
  const order = new BucketOrder(values.order, context);
  const error = values.show_term_doc_count_error ? 0 : undefined;
  const shardSize = Math.max(size, values.shard_size ?? Math.floor(size * 1.5 + 10));
  let everyKey: Key[] | undefined;
  return {
    answer(selection) {
      const groups = new Groups(selection, terms.keys);
      // A bucket that only fills a gap was in no shard, and so knows no terms.
      if (fewest === 0 && selection.length > 0)
        groups.add((everyKey ??= keysInIndex(context, terms)));
      const byKey = compare && ((a: number, b: number) => compare(groups.key(a), groups.key(b)));
      const total = (list: Uint32Array): number => list.reduce((n, g) => n + groups.count(g), 0);
      const having = (list: Uint32Array, least: number): Uint32Array =>
        least <= Math.min(1, fewest) ? list : list.filter((g) => groups.count(g) >= least);

      const present = accepts ? groups.all().filter((g) => accepts(groups.key(g))) : groups.all();
      const chosen = order.first(groups, having(present, fewest), size, byKey);
      let others = total(present) - total(chosen);
      if (fewest > 1) {
        // Terms that a real shard reports, and `min_doc_count` then drops, are counted nowhere.
        const reportable = having(present, Math.min(fewest, fewestInShard));
        const reported = order.rank(groups, reportable, shardSize, byKey);
        others -= total(reported) - total(having(reported, fewest));
      }
      return {
        doc_count_error_upper_bound: 0,
        sum_other_doc_count: others,
        buckets: order.answer(groups, chosen, (group) => ({
          ...terms.describe(groups.key(group)),
          doc_count: groups.count(group),
          doc_count_error_upper_bound: error,
        })),
      };
    },
  };
}

function keysInIndex({ shards }: AggregationContext, terms: TermsOf): Key[] {
  const everything = shards.map((shard) => ({
    shard,
    docs: shard.store.liveDocs(),
    scoreOf: () => 0,
  }));
  const groups = new Groups(everything, terms.keys);
  if (terms.standIn !== undefined) groups.add([terms.standIn]);
  return Array.from(groups.all(), (group) => groups.key(group));
}
