import { defineMetric, K, type MetricDefinition, THRESHOLD } from "./metric";

export const meanReciprocalRank: MetricDefinition = defineMetric({
  name: "mean_reciprocal_rank",
  help: "One over the rank of the first relevant hit.",
  parameters: { k: K, relevant_rating_threshold: THRESHOLD },
  evaluate({ hits }, { relevant_rating_threshold: threshold }) {
    const rank = hits.findIndex((rating) => rating !== undefined && rating >= threshold) + 1;
    return { score: rank === 0 ? 0 : 1 / rank, details: { first_relevant: rank || -1 } };
  },
});
