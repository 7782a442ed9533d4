export { matrixStats as matrix_stats } from "./matrix-stats";
export { scriptedMetric as scripted_metric } from "./scripted-metric";
export { weightedAvg as weighted_avg } from "./weighted-avg";
