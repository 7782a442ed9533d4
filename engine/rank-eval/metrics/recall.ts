import { countRelevant, defineMetric, K, type MetricDefinition, THRESHOLD } from "./metric";

export const recall: MetricDefinition = defineMetric({
  name: "recall",
  help: "The share of the relevant documents that were returned.",
  parameters: { k: K, relevant_rating_threshold: THRESHOLD },
  evaluate({ hits, ratings }, values) {
    const found = countRelevant(hits, values.relevant_rating_threshold);
    const relevant = countRelevant(ratings, values.relevant_rating_threshold);
    return {
      score: relevant === 0 ? 0 : found / relevant,
      details: { relevant_docs_retrieved: found, relevant_docs: relevant },
    };
  },
});
