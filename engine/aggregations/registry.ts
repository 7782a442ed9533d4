import type { AggregationDefinition } from "./aggregation";
import { dateHistogram } from "./buckets/date-histogram";
import { dateRange } from "./buckets/date-range";
import { filter } from "./buckets/filter";
import { filters } from "./buckets/filters";
import { global } from "./buckets/global";
import { histogram } from "./buckets/histogram";
import { missing } from "./buckets/missing";
import { multiTerms } from "./buckets/multi-terms";
import { nested } from "./buckets/nested";
import { range } from "./buckets/range";
import { reverseNested } from "./buckets/reverse-nested";
import { terms } from "./buckets/terms";
import { avg } from "./metrics/avg";
import { cardinality } from "./metrics/cardinality";
import { extendedStats } from "./metrics/extended-stats";
import { max } from "./metrics/max";
import { min } from "./metrics/min";
import { stats } from "./metrics/stats";
import { sum } from "./metrics/sum";
import { topHits } from "./metrics/top-hits";
import { valueCount } from "./metrics/value-count";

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

/** Aggregation types by name. */
export const AGGREGATIONS: ReadonlyMap<string, AggregationDefinition> = new Map(
  DEFINITIONS.map((definition) => [definition.name, definition]),
);

/** Aggregation types that OpenSearch or one of its standard modules has, and Scorebook lacks. */
export const UNSUPPORTED_AGGREGATIONS: ReadonlySet<string> = new Set(
  `adjacency_matrix auto_date_histogram avg_bucket bucket_script bucket_selector bucket_sort
  children composite cumulative_sum derivative diversified_sampler extended_stats_bucket geo_bounds
  geo_centroid geo_distance geohash_grid geohex_grid geotile_grid ip_range matrix_stats max_bucket
  median_absolute_deviation min_bucket moving_avg moving_fn parent percentile_ranks percentiles
  percentiles_bucket rare_terms sampler scripted_metric serial_diff significant_terms
  significant_text stats_bucket sum_bucket variable_width_histogram weighted_avg`.split(/\s+/),
);
