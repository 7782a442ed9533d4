import { jsonDouble } from "../../json";
import { kinds, optional } from "../../parameters";
import { countUnrated, defineMetric, K, type MetricDefinition, UNKNOWN_RATING } from "./metric";

function discountedGain(ratings: readonly (number | undefined)[]): number {
  return ratings.reduce<number>(
    (sum, rating = 0, at) => sum + (2 ** rating - 1) / (Math.log(at + 2) / Math.LN2),
    0,
  );
}

export const dcg: MetricDefinition = defineMetric({
  name: "dcg",
  help: "The hits' gains, each discounted by its rank.",
  parameters: {
    k: K,
    normalize: optional(
      kinds.boolean,
      "Divide by the gain of the ideal ranking, giving NDCG.",
      false,
    ),
    unknown_doc_rating: UNKNOWN_RATING,
  },
  evaluate({ hits, ratings }, { normalize, unknown_doc_rating }) {
    const actual = discountedGain(hits.map((rating) => rating ?? unknown_doc_rating));
    // The ideal list ends at the hits returned, not at k.
    const best = ratings.toSorted((a, b) => b - a).slice(0, hits.length);
    const ideal = normalize ? discountedGain(best) : 0;
    const normalized = ideal === 0 ? 0 : actual / ideal;
    return {
      score: normalize ? normalized : actual,
      details: {
        dcg: jsonDouble(actual),
        ...(ideal !== 0 && {
          ideal_dcg: jsonDouble(ideal),
          normalized_dcg: jsonDouble(normalized),
        }),
        unrated_docs: countUnrated(hits),
      },
    };
  },
});
