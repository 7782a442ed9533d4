import { kinds, optional } from "../../parameters";
import {
  countRelevant,
  countUnrated,
  defineMetric,
  K,
  type MetricDefinition,
  THRESHOLD,
} from "./metric";

export const precision: MetricDefinition = defineMetric({
  name: "precision",
  help: "The share of the returned hits that are relevant.",
  parameters: {
    k: K,
    relevant_rating_threshold: THRESHOLD,
    ignore_unlabeled: optional(
      kinds.boolean,
      "Leave unrated hits out, rather than count them as misses.",
      false,
    ),
  },
  evaluate({ hits }, values) {
    const relevant = countRelevant(hits, values.relevant_rating_threshold);
    // It divides by the hits returned, not by k.
    const retrieved = hits.length - (values.ignore_unlabeled ? countUnrated(hits) : 0);
    return {
      score: retrieved === 0 ? 0 : relevant / retrieved,
      details: { relevant_docs_retrieved: relevant, docs_retrieved: retrieved },
    };
  },
});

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
