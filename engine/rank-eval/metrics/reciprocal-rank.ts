import { kinds, required } from "../../parameters";
import {
  countUnrated,
  defineMetric,
  K,
  type MetricDefinition,
  THRESHOLD,
  UNCHECKED_K,
  UNKNOWN_RATING,
} from "./metric";

export const meanReciprocalRank: MetricDefinition = defineMetric({
  name: "mean_reciprocal_rank",
  help: "One over the rank of the first relevant hit.",
  parameters: { k: K, relevant_rating_threshold: THRESHOLD },
  evaluate({ hits }, { relevant_rating_threshold: threshold }) {
    const rank = hits.findIndex((rating) => rating !== undefined && rating >= threshold) + 1;
    return { score: rank === 0 ? 0 : 1 / rank, details: { first_relevant: rank || -1 } };
  },
});

export const expectedReciprocalRank: MetricDefinition = defineMetric({
  name: "expected_reciprocal_rank",
  help: "One over the rank at which a reader who stops when satisfied can be expected to stop.",
  parameters: {
    k: UNCHECKED_K,
    maximum_relevance: required(
      kinds.integer,
      "The top of the rating scale. A higher rating is not refused.",
    ),
    unknown_doc_rating: UNKNOWN_RATING,
  },
  evaluate({ hits }, { maximum_relevance, unknown_doc_rating }) {
    let stillReading = 1;
    let score = 0;
    hits.forEach((rating, at) => {
      const stops = (2 ** (rating ?? unknown_doc_rating ?? 0) - 1) / 2 ** maximum_relevance;
      score += (stillReading * stops) / (at + 1);
      stillReading *= 1 - stops;
    });
    return { score, details: { unrated_docs: countUnrated(hits) } };
  },
});
