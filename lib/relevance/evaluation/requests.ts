import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { type Json, RawJson } from "@/engine/json/value";
import { entriesAt } from "../../answers/members";
import {
  type Collection,
  ratedTopics,
  type SourceDocument,
  type Topic,
  topRating,
} from "../judgments/collection";
import { apiMetric } from "./metrics";
import type { MetricName, Scoring } from "./scoring";
import { tunedDefinition, type Tuning } from "./tuning";

/** A way of searching a collection. */
export interface Variant extends Tuning {
  /** A search body in Mustache, with `{{query}}` where a topic's text goes. */
  readonly template: string;
}

export const TEMPLATE_ID = "search";
const BULK_CHARACTERS = 200_000;

export function paramsOf({ query, params = "{}" }: Topic): Map<string, Json> {
  return new Map(entriesAt(parseJson(params))).set("query", query);
}

/** `_bulk` bodies small enough to give a steady progress bar, each with its number of documents. */
export function* bulkBodies(
  documents: readonly SourceDocument[],
  characters: number = BULK_CHARACTERS,
): Generator<[body: string, count: number]> {
  let [body, count] = ["", 0];
  for (const [at, { id, source }] of documents.entries()) {
    body += `{"index":{"_id":${JSON.stringify(id)}}}\n${source}\n`;
    count++;
    if (body.length < characters && at < documents.length - 1) continue;
    yield [body, count];
    [body, count] = ["", 0];
  }
}

export interface RequestPlan {
  readonly collection: Collection;
  readonly variant: Variant;
  readonly scoring: Scoring;
  readonly metric: Exclude<MetricName, "map">;
  /** The ratings must name the index itself, and not an alias. */
  readonly index: string;
}

/** The `_rank_eval` body whose `metric_score` is the workbench's mean by `rank_eval` conventions. */
export function writeRankEvalBody(plan: RequestPlan): string {
  const { collection, variant, scoring, metric, index } = plan;
  const rated = ratedTopics(collection);
  const [{ name }, values] = apiMetric(metric, { ...scoring, top: topRating(collection) });
  const requests = (rated.length > 0 ? rated : collection.topics).map((topic) => ({
    id: topic.id,
    template_id: TEMPLATE_ID,
    params: paramsOf(topic),
    ratings: Array.from(
      collection.ratings.get(topic.id) ?? [],
      ([_id, rating]) => new RawJson(printJson({ _index: index, _id, rating })),
    ),
  }));
  const templates = [{ id: TEMPLATE_ID, template: { source: variant.template } }];
  return `${printJson({ metric: { [name]: values }, templates, requests }, "  ")}\n`;
}

/** In Console syntax: creates the tuned index, fills it, and evaluates it. It deletes nothing. */
export function writeConsoleScript(plan: RequestPlan): string {
  const { collection, variant, index } = plan;
  const path = `/${encodeURIComponent(index)}`;
  const definition = parseJson(tunedDefinition(collection.definition, variant));
  const bulks = bulkBodies(collection.documents, 4 * BULK_CHARACTERS);
  const requests = [
    `PUT ${path}\n${printJson(definition, "  ")}\n`,
    ...Array.from(bulks, ([body]) => `POST ${path}/_bulk\n${body}`),
    `POST ${path}/_refresh\n`,
    `POST ${path}/_rank_eval\n${writeRankEvalBody(plan)}`,
  ];
  // Console would take `${name}` in someone's text for a variable.
  return requests.join("\n").replaceAll("${", "\\u0024{");
}
