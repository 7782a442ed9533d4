import { at, entriesAt, type MaybeJson, textAt } from "../../answers/members";
import type { Contents, RequestMetric } from "./contents";

const NAMES: ReadonlyMap<string, RequestMetric["name"]> = new Map([
  ["precision", "precision"],
  ["recall", "recall"],
  ["mean_reciprocal_rank", "mrr"],
  ["dcg", "dcg"],
  ["expected_reciprocal_rank", "err"],
] as const);
/** A search returns no more hits than this. */
const MAX_K = 10_000;

/** Reads the `metric` of a `_rank_eval` body, with the API's defaults for what it leaves out. */
export function readMetric(metric: MaybeJson, contents: Contents): void {
  const [key, values] = entriesAt(metric).at(0) ?? [];
  if (key === undefined) return;
  const name = NAMES.get(key);
  const given = (parameter: string): string =>
    textAt(values, parameter) ?? String(at(values, parameter));
  const whole = (parameter: string, usual: number): number => {
    if (at(values, parameter) === undefined) return usual;
    return /^\d+$/.test(given(parameter)) ? Number(given(parameter)) : NaN;
  };
  const [k, threshold] = [whole("k", 10), whole("relevant_rating_threshold", 1)];
  if (!name || !(k >= 1 && k <= MAX_K) || Number.isNaN(threshold)) {
    contents.notes.add("Its metric is not one that a server takes, and was left out.");
    return;
  }
  if (given("ignore_unlabeled") === "true" || at(values, "unknown_doc_rating") !== undefined) {
    contents.notes.add("Its metric has its own rule for unrated hits. Here they are irrelevant.");
  }
  const isGraded = name === "dcg" || name === "err";
  const isNormalized = name === "dcg" && given("normalize") === "true";
  contents.metric = { name: isNormalized ? "ndcg" : name, k, ...(!isGraded && { threshold }) };
}
