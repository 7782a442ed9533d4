// The aggregations that only Elasticsearch has.
export { boxplot } from "./boxplot";
export { randomSampler as random_sampler } from "./random-sampler";
export { stringStats as string_stats } from "./string-stats";
export { tTest as t_test } from "./t-test";
export { topMetrics as top_metrics } from "./top-metrics";
