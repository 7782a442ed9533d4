import { badRequest, didYouMean, EngineError, Fault, illegalArgument } from "../errors";
import { errorAnswer, type Json, jsonDouble, parseJson, printJson } from "../json";
import { INLINE_IS_SOURCE, oldSyntaxWarning } from "../old-syntax";
import { checkInterrupt, warn } from "../runtime";
import {
  type HitAnswer,
  type SearchBody,
  type SearchEnvironment,
  type SearchSyntax,
} from "../search";
import { renderTemplate } from "../templates";
import {
  parseRatedSearch,
  type RatedRequest,
  ratingKey,
  type Specification,
  type Template,
} from "./specification";

/** Runs a search on the request's indices. */
export type HitFinder = (body: SearchBody) => readonly HitAnswer[];

export interface RankEvalEnvironment extends SearchEnvironment {
  readonly syntax: SearchSyntax;
  loadPartsFor(text: string): Promise<void>;
}

/** The answer of `_rank_eval`. A search that fails spoils only its own request. */
export async function evaluate(
  { requests, metric, templates }: Specification,
  environment: RankEvalEnvironment,
  findHits: HitFinder,
): Promise<Record<string, unknown>> {
  if (metric.k < 0) throw illegalArgument(`[k] cannot be negative, but is [${metric.k}]`);
  const failures = new Map<string, unknown>();
  const runnable: { request: RatedRequest; search: SearchBody }[] = [];
  for (const request of requests) {
    const search = await searchOf(request, templates, environment);
    if (search instanceof EngineError)
      failures.set(request.id, { error: errorAnswer(search).error });
    else runnable.push({ request, search });
  }
  if (runnable.length === 0) {
    throw badRequest(Fault.invalidRequest, "No template gave valid JSON", {
      place: requests[0].place,
    });
  }

  // As on the real server, a later request replaces an earlier one with the same id.
  const scores = new Map<string, number>();
  const details = new Map<string, unknown>();
  for (const { request, search } of runnable) {
    checkInterrupt();
    const includes = request.summaryFields;
    const _source = includes.length > 0 && { includes, excludes: [] };
    let hits: readonly HitAnswer[];
    try {
      hits = findHits({ ...search, size: metric.k, _source });
    } catch (error) {
      if (!(error instanceof EngineError) || error.status === 501) throw error;
      failures.set(request.id, { error: errorAnswer(error).error });
      continue;
    }
    const rated = hits.map((hit) => request.ratings.get(ratingKey(hit._index, hit._id ?? "")));
    const evaluation = metric.evaluate({ hits: rated, ratings: [...request.ratings.values()] });
    scores.set(request.id, evaluation.score);
    details.set(request.id, {
      metric_score: jsonDouble(evaluation.score),
      unrated_docs: hits
        .filter((_, at) => rated[at] === undefined)
        .map(({ _index, _id }) => ({ _index, _id })),
      hits: hits.map((hit, at) => ({ hit, rating: rated[at] ?? null })),
      metric_details: { [metric.name]: evaluation.details },
    });
  }
  const mean = [...scores.values()].reduce((sum, score) => sum + score, 0) / scores.size;
  return { metric_score: jsonDouble(mean), details, failures };
}

/** Gives an error, rather than throwing it, where a template's output is not JSON. */
async function searchOf(
  { search, place }: RatedRequest,
  templates: Specification["templates"],
  { catalog, syntax, loadPartsFor }: RankEvalEnvironment,
): Promise<SearchBody | EngineError> {
  if (!("templateId" in search)) return search;
  const template = templates.get(search.templateId);
  if (!template) {
    // The real server fails here with a 500 and no explanation.
    throw illegalArgument(`There is no template [${search.templateId}] in [templates]`, {
      place,
      hint: didYouMean(search.templateId, templates.keys()),
    });
  }
  const text = renderTemplate(sourceOf(template, catalog.scripts), search.params);
  let json: Json;
  try {
    json = parseJson(text);
  } catch (error) {
    if (error instanceof EngineError) return error;
    throw error;
  }
  await loadPartsFor(text);
  return parseRatedSearch(json, syntax);
}

function sourceOf(template: Template, stored: SearchEnvironment["catalog"]["scripts"]): string {
  if (template.inline !== undefined) warn(oldSyntaxWarning(INLINE_IS_SOURCE));
  const source = template.source ?? template.inline;
  if (source !== undefined) return typeof source === "string" ? source : printJson(source);
  if (template.id === undefined) {
    throw badRequest(Fault.badMember, "A template needs [source] or [id]");
  }
  const script = stored.get(template.id);
  if (script) return script.source;
  throw new EngineError(404, Fault.missingResource, `There is no stored template [${template.id}]`);
}
