import { AGGREGATION_CUES, type AggregationDefinition } from "../../aggregations";
import { byOwnName, onDemand, Registry } from "../../parameters";

const EVERYDAY = onDemand(
  `terms multi_terms filter filters range date_range histogram date_histogram missing global nested
  reverse_nested min max sum avg stats extended_stats value_count cardinality top_hits`,
  async () => byOwnName((await import("../../aggregations/families/everyday")).EVERYDAY),
  AGGREGATION_CUES,
);

const PIPELINES = onDemand(
  `avg_bucket sum_bucket min_bucket max_bucket stats_bucket extended_stats_bucket percentiles_bucket
  bucket_script bucket_selector bucket_sort cumulative_sum derivative moving_fn serial_diff`,
  async () => byOwnName((await import("../../aggregations/pipelines")).PIPELINES),
);

const RARER = onDemand(
  "composite auto_date_histogram adjacency_matrix ip_range variable_width_histogram moving_avg",
  async () => byOwnName((await import("../../aggregations/families/rarer")).RARER),
);

export const AGGREGATIONS: Registry<AggregationDefinition> = new Registry("aggregation", {
  ...EVERYDAY,
  ...PIPELINES,
  ...RARER,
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
  ...onDemand("geohash_grid geotile_grid geo_bounds geo_centroid geo_distance", async () =>
    byOwnName(Object.values(await import("../../aggregations/geo"))),
  ),
  ...onDemand("geohex_grid", async () =>
    byOwnName([(await import("../../aggregations/geo/hexagons")).geohex(5, false)]),
  ),
  ...onDemand("children parent", async () =>
    byOwnName(Object.values(await import("../../joins/aggregations"))),
  ),
});
