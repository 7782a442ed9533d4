import type { AggregationDefinition } from "../aggregation";
import { bucketScript, bucketSelector, bucketSort } from "./per-bucket";
import { cumulativeSum, derivative, movingFn, serialDiff } from "./series";
import { SIBLING_PIPELINES } from "./siblings";

export const PIPELINES: readonly AggregationDefinition[] = [
  ...SIBLING_PIPELINES,
  bucketScript,
  bucketSelector,
  bucketSort,
  cumulativeSum,
  derivative,
  movingFn,
  serialDiff,
];
