import type { AggregationDefinition } from "../../aggregations/aggregation";
import { dateHistogram } from "../../aggregations/buckets/date-histogram";
import { dateRange } from "../../aggregations/buckets/date-range";
import { filter } from "../../aggregations/buckets/filter";
import { filters } from "../../aggregations/buckets/filters";
import { global } from "../../aggregations/buckets/global";
import { histogram } from "../../aggregations/buckets/histogram";
import { missing } from "../../aggregations/buckets/missing";
import { multiTerms } from "../../aggregations/buckets/multi-terms";
import { nested } from "../../aggregations/buckets/nested";
import { range } from "../../aggregations/buckets/range";
import { reverseNested } from "../../aggregations/buckets/reverse-nested";
import { terms } from "../../aggregations/buckets/terms";
import { avg, max, min, sum } from "../../aggregations/metrics/single-figure";
import { cardinality } from "../../aggregations/metrics/cardinality";
import { extendedStats } from "../../aggregations/metrics/extended-stats";
import { stats } from "../../aggregations/metrics/stats";
import { topHits } from "../../aggregations/metrics/top-hits";
import { valueCount } from "../../aggregations/metrics/value-count";
import { byOwnName, onDemand, Registry } from "../../parameters";

const DEFINITIONS: readonly AggregationDefinition[] = [
  terms,
  multiTerms,
  filter,
  filters,
  range,
  dateRange,
  histogram,
  dateHistogram,
  missing,
  global,
  nested,
  reverseNested,
  min,
  max,
  sum,
  avg,
  stats,
  extendedStats,
  valueCount,
  cardinality,
  topHits,
];

export const AGGREGATIONS: Registry<AggregationDefinition> = new Registry(
  "aggregation",
  {
    ...byOwnName(DEFINITIONS),
    ...onDemand("children parent", async () =>
      byOwnName(Object.values(await import("../../joins/aggregations"))),
    ),
  },
  `adjacency_matrix auto_date_histogram avg_bucket bucket_script bucket_selector bucket_sort
  composite cumulative_sum derivative diversified_sampler extended_stats_bucket geo_bounds
  geo_centroid geo_distance geohash_grid geohex_grid geotile_grid ip_range matrix_stats max_bucket
  median_absolute_deviation min_bucket moving_avg moving_fn percentile_ranks percentiles
  percentiles_bucket rare_terms sampler scripted_metric serial_diff significant_terms
  significant_text stats_bucket sum_bucket variable_width_histogram weighted_avg`,
);
