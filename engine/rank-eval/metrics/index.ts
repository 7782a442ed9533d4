import { dcg } from "./dcg";
import { expectedReciprocalRank, meanReciprocalRank } from "./reciprocal-rank";
import type { MetricDefinition } from "./metric";
import { precision, recall } from "./precision-recall";

export const METRICS: readonly MetricDefinition[] = [
  precision,
  recall,
  meanReciprocalRank,
  dcg,
  expectedReciprocalRank,
];
