import { printJson } from "@/engine/json/print";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "../../answers/members";
import { answerJson } from "../../answers/read";
import { readError } from "../../answers/refusal";
import type { Collection, Rankings, ScoredHit, Topic } from "../judgments/collection";
import { quoted } from "../judgments/contents";
import { expectSuccess, type Target } from "../../targets/target";
import { placeholderProblem } from "./placeholders";
import { bulkBodies, paramsOf, TEMPLATE_ID } from "./requests";

export interface Progress {
  readonly unit: "documents" | "topics";
  readonly done: number;
  readonly total: number;
}

export interface Watch {
  /** Heeded between batches, so the request under way is left to finish. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** The target refused the work, or some of it. The message says what to mend. */
export class EvaluationError extends Error {}

const TOPICS_PER_BATCH = 15;

async function send(
  target: Target,
  method: string,
  path: string,
  body?: string,
): Promise<MaybeJson> {
  const answer = await target.request(method, path, body);
  try {
    expectSuccess(answer);
  } catch (error) {
    throw new EvaluationError((error as Error).message);
  }
  return answerJson(answer);
}

/** Creates the collection's index, which must not exist yet, and fills it. */
export async function loadIndex(
  target: Target,
  { index, definition, documents }: Pick<Collection, "index" | "definition" | "documents">,
  { signal, onProgress }: Watch = {},
): Promise<void> {
  await send(target, "PUT", `/${index}`, definition);
  let done = 0;
  for (const [body, count] of bulkBodies(documents)) {
    signal?.throwIfAborted();
    onProgress?.({ unit: "documents", done, total: documents.length });
    const items = listAt(await send(target, "POST", `/${index}/_bulk`, body), "items");
    const failed = items.findIndex((item) => at(item, "index", "error"));
    if (failed >= 0) {
      const { reason } = readError(at(items[failed], "index", "error"));
      const { id } = documents[done + failed];
      throw new EvaluationError(`The document ${quoted(id)} was refused: ${reason}`);
    }
    done += count;
  }
  await send(target, "POST", `/${index}/_refresh`);
}

/**
 * Each topic's best `k` hits. It asks through `_rank_eval`, so a template that works here works in
 * the exported request. A topic whose search fails is an error: a mean without it would mislead.
 */
export async function rankTopics(
  target: Target,
  { index, topics }: Pick<Collection, "index" | "topics">,
  { template, k }: { readonly template: string; readonly k: number },
  { signal, onProgress }: Watch = {},
): Promise<Rankings> {
  const problem = placeholderProblem(template, topics);
  if (problem) throw new EvaluationError(problem);
  if (topics.length > 0) await checkTemplate(target, template, topics[0]);
  const rankings = new Map<string, ScoredHit[]>();
  for (let done = 0; done < topics.length; done += TOPICS_PER_BATCH) {
    signal?.throwIfAborted();
    onProgress?.({ unit: "topics", done, total: topics.length });
    const batch = topics.slice(done, done + TOPICS_PER_BATCH);
    const body = printJson({
      metric: { precision: { k } },
      templates: [{ id: TEMPLATE_ID, template: { source: template } }],
      requests: batch.map((topic) => {
        return { id: topic.id, template_id: TEMPLATE_ID, params: paramsOf(topic), ratings: [] };
      }),
    });
    const answer = await send(target, "POST", `/${index}/_rank_eval`, body);
    for (const [id, failure] of entriesAt(answer, "failures")) {
      const { reason } = readError(at(failure, "error"));
      throw new EvaluationError(`The search for topic ${quoted(id)} failed: ${reason}`);
    }
    for (const { id } of batch) rankings.set(id, hitsOf(at(answer, "details", id)));
  }
  return rankings;
}

/** `_rank_eval` says little about a template that gives no JSON; rendering it alone says more. */
async function checkTemplate(target: Target, source: string, topic: Topic): Promise<void> {
  await send(target, "POST", "/_render/template", printJson({ source, params: paramsOf(topic) }));
}

/** Where something other than the score gave the order, a falling count stands in for the score. */
function hitsOf(details: MaybeJson): ScoredHit[] {
  const hits = listAt(details, "hits").map((entry) => ({
    id: textAt(entry, "hit", "_id") ?? "",
    score: numberAt(entry, "hit", "_score") ?? NaN,
  }));
  const isByScore = hits.every(({ score }, rank) => score <= hits[Math.max(0, rank - 1)].score);
  return isByScore ? hits : hits.map(({ id }, rank) => ({ id, score: hits.length - rank }));
}
