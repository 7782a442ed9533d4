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
    ...onDemand(
      "percentiles percentile_ranks median_absolute_deviation",
      () => import("../../aggregations/distributions"),
    ),
    ...onDemand(
      "significant_terms significant_text rare_terms sampler diversified_sampler",
      () => import("../../aggregations/unusual"),
    ),
    ...onDemand(
      "weighted_avg matrix_stats scripted_metric",
      () => import("../../aggregations/statistics"),
    ),
    ...onDemand("children parent", async () =>
      byOwnName(Object.values(await import("../../joins/aggregations"))),
    ),
  },
  `adjacency_matrix auto_date_histogram avg_bucket bucket_script bucket_selector bucket_sort
  composite cumulative_sum derivative extended_stats_bucket geo_bounds geo_centroid
  geo_distance geohash_grid geohex_grid geotile_grid ip_range max_bucket min_bucket moving_avg
  moving_fn percentiles_bucket serial_diff stats_bucket sum_bucket variable_width_histogram`,
);
