export type { Aggregation, AggregationDefinition } from "./aggregation";
export { AggregatorSet } from "./aggregator-set";
export { BucketBudget, MAX_BUCKETS } from "./bucket-budget";
export { aggregationsKind } from "./parse";
