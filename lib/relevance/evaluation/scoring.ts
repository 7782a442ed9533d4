export const METRIC_NAMES = ["ndcg", "map", "precision", "recall", "mrr", "err", "dcg"] as const;
export type MetricName = (typeof METRIC_NAMES)[number];

export const METRIC_LABELS: Readonly<Record<MetricName, string>> = {
  ndcg: "NDCG",
  map: "MAP",
  precision: "Precision",
  recall: "Recall",
  mrr: "MRR",
  err: "ERR",
  dcg: "DCG",
};

export const CONVENTIONS = ["trec_eval", "rank_eval"] as const;
export type Convention = (typeof CONVENTIONS)[number];

/** How rankings become figures. */
export interface Scoring {
  readonly convention: Convention;
  /** How many hits of each topic count. */
  readonly k: number;
  /** The lowest rating that is relevant. */
  readonly threshold: number;
}

export type Figures = Readonly<Record<MetricName, number>>;
