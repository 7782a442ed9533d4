export { medianAbsoluteDeviation as median_absolute_deviation } from "./median-deviation";
export { percentileRanks as percentile_ranks, percentiles } from "./percentiles";
