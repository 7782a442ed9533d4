import { createEngine } from "@/engine";
import type { DialectName } from "@/engine/dialects/names";
import { printJson } from "@/engine/json";
import { counted } from "@/lib/text/wording";
import { unratedHits } from "@/lib/relevance/evaluation/compare";
import { scoreRankings } from "@/lib/relevance/evaluation/score";
import { METRIC_NAMES, type MetricName, type Scoring } from "@/lib/relevance/evaluation/scoring";
import { EvaluationError, loadIndex, rankTopics } from "@/lib/relevance/evaluation/search";
import { tunedDefinition, type Tuning } from "@/lib/relevance/evaluation/tuning";
import type { Collection, Rankings } from "@/lib/relevance/judgments/collection";
import type { Target } from "@/lib/targets/target";
import { CommandError } from "../command-error";
import { type CollectionFlags, readCollection, readText } from "./read-collection";

export interface Minimum {
  readonly metric: MetricName;
  readonly value: number;
}

export interface EvalFlags extends CollectionFlags, Scoring, Tuning {
  readonly query: string;
  readonly dialect?: DialectName;
  readonly json?: boolean;
  readonly min?: readonly Minimum[];
}

async function rank(collection: Collection, template: string, flags: EvalFlags): Promise<Rankings> {
  const engine = await createEngine({ dialect: flags.dialect });
  const target: Target = { request: (method, path, body) => engine.request(method, path, body) };
  let subject = "The documents could not be indexed.";
  try {
    const definition = tunedDefinition(collection.definition, flags);
    await loadIndex(target, { ...collection, definition });
    subject = `${flags.query}:`;
    return await rankTopics(target, collection, { template, k: flags.k });
  } catch (error) {
    if (error instanceof EvaluationError) throw new CommandError(`${subject} ${error.message}`);
    throw error;
  } finally {
    engine.close();
  }
}

/** Prints the scores, and tells whether every `--min` was met. Warnings go to standard error. */
export async function evaluateFiles(flags: EvalFlags): Promise<boolean> {
  const warn = (message: string): void => console.error(`warning: ${message}`);
  const template = await readText(flags.query);
  const collection = await readCollection(flags, warn);
  const rankings = await rank(collection, template, flags);
  const { means, topics } = scoreRankings(rankings, collection, flags);
  const empty = [...rankings.values()].filter((hits) => hits.length === 0).length;
  if (empty > 0) warn(`${counted(empty, "topic")} found nothing, and scored 0.`);

  const { convention, k, threshold } = flags;
  const documents = collection.documents.length;
  if (flags.json) {
    const figures = collection.topics.map(({ id, query }) => ({ id, query, ...topics.get(id) }));
    console.log(printJson({ convention, k, threshold, documents, means, topics: figures }, "  "));
  } else {
    const unrated = counted(unratedHits(collection, [rankings], flags).length, "unrated hit");
    console.log(`${counted(topics.size, "topic")}, ${counted(documents, "document")}, ${unrated}`);
    console.log(`Top ${k}, by ${convention}'s conventions\n\n${"metric".padEnd(12)}mean`);
    for (const name of METRIC_NAMES) console.log(name.padEnd(12) + means[name].toFixed(4));
  }

  const missed = (flags.min ?? []).filter(({ metric, value }) => means[metric] < value);
  for (const { metric, value } of missed) {
    console.error(`${metric} is ${means[metric]}, below the minimum of ${value}.`);
  }
  return missed.length === 0;
}
