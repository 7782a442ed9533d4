import type { AggregationDefinition } from "../aggregation";
import { adjacencyMatrix } from "../buckets/adjacency-matrix";
import { autoDateHistogram } from "../buckets/auto-date-histogram";
import { ipRange } from "../buckets/ip-range";
import { variableWidthHistogram } from "../buckets/variable-width-histogram";
import { composite } from "../composite";
import { movingAvg } from "../pipelines/moving-avg";

export const RARER: readonly AggregationDefinition[] = [
  adjacencyMatrix,
  autoDateHistogram,
  composite,
  ipRange,
  movingAvg,
  variableWidthHistogram,
];
