import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { readError, type Refusal } from "./refusal";
import { inlineText } from "../text/wording";

export interface RatedHit {
  readonly index?: string;
  readonly id?: string;
  /** Its `summary_fields`, on one line. */
  readonly summary: string;
  readonly rating?: number;
}

export interface EvaluatedRequest {
  readonly id: string;
  readonly score?: number;
  readonly hits: readonly RatedHit[];
  readonly unrated: number;
  /** The numbers in `metric_details`, by name. */
  readonly details: ReadonlyMap<string, number>;
}

export interface Evaluation {
  /** The mean. There is none if every request failed. */
  readonly score?: number;
  /** The metric's name for people, if the answer tells it. */
  readonly metric?: string;
  readonly requests: readonly EvaluatedRequest[];
  readonly failures: readonly { readonly id: string; readonly refusal: Refusal }[];
}

const METRIC_NAMES: ReadonlyMap<string, string> = new Map([
  ["precision", "precision"],
  ["recall", "recall"],
  ["mean_reciprocal_rank", "reciprocal rank"],
  ["dcg", "DCG"],
  ["expected_reciprocal_rank", "ERR"],
]);

/** Reads an answer of `_rank_eval`. */
export function readEvaluation(json: MaybeJson): Evaluation {
  const details = entriesAt(json, "details");
  const requests = details.map(([id, detail]) => readRequest(id, detail));
  const [[name = ""] = []] = entriesAt(details[0]?.[1], "metric_details");
  const isNormalized = requests.some((request) => request.details.has("normalized_dcg"));
  return {
    score: numberAt(json, "metric_score"),
    metric: isNormalized ? "NDCG" : METRIC_NAMES.get(name),
    requests,
    failures: entriesAt(json, "failures").map(([id, failure]) => ({
      id,
      refusal: readError(at(failure, "error")),
    })),
  };
}

function readRequest(id: string, detail: MaybeJson): EvaluatedRequest {
  const numbers = entriesAt(detail, "metric_details")
    .flatMap(([, figures]) => entriesAt(figures))
    .flatMap(([name, figure]): [string, number][] => {
      const value = numberAt(figure);
      return value === undefined ? [] : [[name, value]];
    });
  return {
    id,
    score: numberAt(detail, "metric_score"),
    hits: listAt(detail, "hits").map((entry) => ({
      index: textAt(entry, "hit", "_index"),
      id: textAt(entry, "hit", "_id"),
      summary: entriesAt(entry, "hit", "_source")
        .map(([, value]) => inlineText(value))
        .join(" · "),
      rating: numberAt(entry, "rating"),
    })),
    unrated: listAt(detail, "unrated_docs").length,
    details: new Map(numbers),
  };
}

/** Three places, which is as fine as a set of ratings can tell two rankings apart. */
export function formatScore(score: number | undefined): string {
  return score === undefined ? "–" : score.toFixed(3);
}
