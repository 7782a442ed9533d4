import { readEvaluation } from "../../answers/evaluation";
import { answerJson } from "../../answers/read";
import type { PlainRequest } from "../../console";
import { expectSuccess, type Target } from "../../targets/target";
import { INDEX, type Ranking, TOP_RATING } from "./ranking";

export type MetricName = "precision" | "recall" | "rr" | "dcg" | "ndcg" | "err";

/** The engine's figures for one metric at one `k`. */
export interface Reading {
  readonly score: number;
  /** The numbers in `metric_details`, by name. */
  readonly details: ReadonlyMap<string, number>;
}

export interface Measurement extends Reading {
  readonly metric: MetricName;
  /** What was measured, which lags behind the reader's latest move. */
  readonly ranking: Ranking;
  /** For a metric that is a sum over ranks, its readings at k = 1, 2 and so on. */
  readonly steps: readonly Reading[];
}

const SUMS: ReadonlySet<MetricName> = new Set(["dcg", "ndcg", "err"]);

function metricClause(metric: MetricName, ranking: Ranking): object {
  const { k, threshold, ignoresUnrated, unknownRating } = ranking;
  const binary = { k, relevant_rating_threshold: threshold };
  const graded = { k, unknown_doc_rating: unknownRating };
  switch (metric) {
    case "precision":
      return { precision: { ...binary, ignore_unlabeled: ignoresUnrated } };
    case "recall":
      return { recall: binary };
    case "rr":
      return { mean_reciprocal_rank: binary };
    case "dcg":
      return { dcg: graded };
    case "ndcg":
      return { dcg: { ...graded, normalize: true } };
    case "err":
      return { expected_reciprocal_rank: { ...graded, maximum_relevance: TOP_RATING } };
  }
}

/** JSON on one line, spaced as the lesson's cells are. */
function inline(value: object): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}

/** The request that scores a ranking, laid out to be read. Falling boosts give the reader's order. */
export function rankingRequest(metric: MetricName, ranking: Ranking): PlainRequest {
  const { articles } = ranking;
  const rows = (values: object[]): string =>
    values.map((value) => `\n      ${inline(value)}`).join();
  const clauses = articles.map(({ id }, position) => ({
    ids: { values: [id], boost: articles.length - position },
  }));
  const ratings = articles
    .filter(({ rating }) => rating !== undefined)
    .map(({ id, rating }) => ({ _index: INDEX, _id: id, rating }));
  const body = `{
  "metric": ${inline(metricClause(metric, ranking))},
  "requests": [{
    "id": "your_order",
    "request": { "query": { "bool": { "should": [${rows(clauses)}
    ] } } },
    "summary_fields": ["title"],
    "ratings": [${rows(ratings)}
    ]
  }]
}`;
  return { method: "GET", path: `/${INDEX}/_rank_eval`, body };
}

async function read(target: Target, metric: MetricName, ranking: Ranking): Promise<Reading> {
  const { method, path, body } = rankingRequest(metric, ranking);
  const answer = await target.request(method, path, body);
  expectSuccess(answer);
  const { requests, failures } = readEvaluation(answerJson(answer));
  const [found] = requests;
  if (found?.score === undefined) throw new Error(failures[0]?.refusal.reason ?? "No score came.");
  return { score: found.score, details: found.details };
}

/** What each rank adds to a sum is not worked out here, but asked for, by lowering `k`. */
export async function measure(
  target: Target,
  metric: MetricName,
  ranking: Ranking,
): Promise<Measurement> {
  const cuts = SUMS.has(metric) ? Array.from({ length: ranking.k }, (_, at) => at + 1) : [];
  const steps = await Promise.all(cuts.map((k) => read(target, metric, { ...ranking, k })));
  return { ...(steps.at(-1) ?? (await read(target, metric, ranking))), metric, ranking, steps };
}

/** What each rank adds to the score, or to one of its details. */
export function addedByRank({ steps }: Measurement, detail?: string): number[] {
  const totals = steps.map(({ score, details }) => (detail ? (details.get(detail) ?? 0) : score));
  return totals.map((total, at) => total - (totals[at - 1] ?? 0));
}

export interface Stop {
  /** The share of readers who get as far as this rank. */
  readonly arriving: number;
  readonly stopping: number;
}

/** From a measurement of ERR, to which each rank adds its stopping readers divided by the rank. */
export function stopsOf(err: Measurement): { stops: Stop[]; leaving: number } {
  let leaving = 1;
  const stops = addedByRank(err).map((added, at) => {
    const stop = { arriving: leaving, stopping: added * (at + 1) };
    leaving -= stop.stopping;
    return stop;
  });
  return { stops, leaving };
}
