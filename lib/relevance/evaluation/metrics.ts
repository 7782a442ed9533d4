import { dcg } from "@/engine/rank-eval/metrics/dcg";
import {
  expectedReciprocalRank,
  meanReciprocalRank,
} from "@/engine/rank-eval/metrics/reciprocal-rank";
import {
  countRelevant,
  type MetricDefinition,
  type RatedRanking,
} from "@/engine/rank-eval/metrics/metric";
import { precision, recall } from "@/engine/rank-eval/metrics/precision-recall";
import type { Convention, MetricName, Scoring } from "./scoring";

/** A `Scoring`, and the top of the rating scale. */
export type Scale = Scoring & { readonly top: number };

type Measure = (ranking: RatedRanking, scale: Scale) => number;
type ApiMetric = readonly [MetricDefinition, Record<string, number | boolean>];

/** The `_rank_eval` metric, with its parameters, that gives this figure. The API has no MAP. */
export function apiMetric(name: Exclude<MetricName, "map">, scale: Scale): ApiMetric {
  const { k, threshold, top } = scale;
  const binary = { k, relevant_rating_threshold: threshold };
  const metrics: Record<typeof name, ApiMetric> = {
    ndcg: [dcg, { k, normalize: true }],
    precision: [precision, binary],
    recall: [recall, binary],
    mrr: [meanReciprocalRank, binary],
    err: [expectedReciprocalRank, { k, maximum_relevance: top }],
    dcg: [dcg, { k }],
  };
  return metrics[name];
}

/** Divides by all the relevant documents, found or not, as trec_eval's `map_cut` does. */
function averagePrecision({ hits, ratings }: RatedRanking, { threshold }: Scale): number {
  let [found, sum] = [0, 0];
  hits.forEach((rating, at) => {
    if (rating !== undefined && rating >= threshold) sum += ++found / (at + 1);
  });
  return found === 0 ? 0 : sum / countRelevant(ratings, threshold);
}

function linearGain(ratings: RatedRanking["hits"]): number {
  return ratings.reduce<number>(
    (sum, rating = 0, at) => sum + Math.max(0, rating) / Math.log2(at + 2),
    0,
  );
}

/** Where a convention departs from the API's own metrics. */
const DEPARTURES: Record<Convention, Partial<Record<MetricName, Measure>>> = {
  rank_eval: {},
  trec_eval: {
    precision: ({ hits }, { k, threshold }) => countRelevant(hits, threshold) / k,
    dcg: ({ hits }) => linearGain(hits),
    ndcg({ hits, ratings }, { k }) {
      const ideal = linearGain(ratings.toSorted((a, b) => b - a).slice(0, k));
      return ideal === 0 ? 0 : linearGain(hits) / ideal;
    },
  },
};

export function measure(name: MetricName, ranking: RatedRanking, scale: Scale): number {
  if (name === "map") return averagePrecision(ranking, scale);
  const departure = DEPARTURES[scale.convention][name];
  if (departure) return departure(ranking, scale);
  const [definition, values] = apiMetric(name, scale);
  return definition.evaluate(ranking, values).score;
}
