export { ipPrefix as ip_prefix } from "./ip-prefix";
export {
  cumulativeCardinality as cumulative_cardinality,
  movingPercentiles as moving_percentiles,
  normalize,
} from "./pipelines";
export { rate } from "./rate";
