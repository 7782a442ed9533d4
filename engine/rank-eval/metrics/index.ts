import { dcg } from "./dcg";
import { expectedReciprocalRank } from "./expected-reciprocal-rank";
import { meanReciprocalRank } from "./mean-reciprocal-rank";
import type { MetricDefinition } from "./metric";
import { precision } from "./precision";
import { recall } from "./recall";

export const METRICS: readonly MetricDefinition[] = [
  precision,
  recall,
  meanReciprocalRank,
  dcg,
  expectedReciprocalRank,
];
