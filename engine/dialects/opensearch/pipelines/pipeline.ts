import { badRequest, EngineError, Fault, illegalArgument, needsModel } from "../../../errors";
import { type Json, JsonObject } from "../../../json";
import {
  kinds,
  optional,
  type ParameterTable,
  readParameters,
  Registry,
  type ValueKind,
} from "../../../parameters";
import { withSyntax } from "../../../queries";
import { conventions } from "../../../runtime";
import { scoreAnswer } from "../../../hits/listing";
import type { SearchBody, SearchEnvironment, SearchOptions, SearchResult } from "../../../search";
import { FUSION_PROCESSORS } from "./fusion-processors";
import { withHybridFused } from "./hybrid";
import type { Found, Processor, ProcessorType } from "./processor";
import { REQUEST_PROCESSORS } from "./request-processors";
import { RESPONSE_PROCESSORS } from "./response-processors";

export const COLLECTION = "search pipelines";

const NO_PIPELINE = "_none";
const MODEL_PROCESSORS =
  /^(neural_|ml_inference$|agentic_|retrieval_augmented_generation$|personalize_search_ranking$|semantic)/;

type Unread<Step> = (environment: SearchEnvironment) => Processor<Step>;

function processors<Step>(
  types: Readonly<Record<string, ProcessorType<Step>>>,
): ValueKind<Unread<Step>[]> {
  const registry = new Registry("processor", types, "mmr_over_sample mmr_rerank");
  const shapes = Object.entries(types).map(([name, { help, parameters }]) => [
    name,
    optional(kinds.objectOf(parameters), help),
  ]);
  const lists = kinds.listOf<Unread<Step>[]>({
    shape: { kind: "object", parameters: Object.fromEntries(shapes) },
    read(value, reading) {
      const object = kinds.object.read(value, reading);
      return Array.from(object, ([name, json]): Unread<Step> => {
        const place = { object, key: name };
        if (MODEL_PROCESSORS.test(name))
          throw needsModel(`the [${name}] processor`, conventions().insteadOfModels.neural, place);
        const type = registry.find(name, place);
        if (type) return (environment) => type.read(json, name, environment);
        throw illegalArgument(`[${reading.key}] cannot hold a processor called [${name}]`, {
          place,
          hint: registry.hintFor(name),
        });
      });
    },
  });
  return kinds.refine(lists, (each) => each.flat());
}

const PARAMETERS = {
  description: optional(kinds.string, "What it is for."),
  version: optional(kinds.integer, "Your own number for it."),
  request_processors: optional(
    processors(REQUEST_PROCESSORS),
    "Change the search before it runs.",
    [],
  ),
  phase_results_processors: optional(
    processors(FUSION_PROCESSORS),
    "Combine the scores of a `hybrid` query.",
    [],
  ),
  response_processors: optional(
    processors(RESPONSE_PROCESSORS),
    "Change the hits before they are sent.",
    [],
  ),
};

export const PIPELINE_PARAMETERS: ParameterTable = PARAMETERS;

type Steps<Types> =
  Types extends Record<string, ProcessorType<infer Step>> ? Processor<Step>[] : never;

interface Pipeline {
  readonly requests: Steps<typeof REQUEST_PROCESSORS>;
  readonly fusions: Steps<typeof FUSION_PROCESSORS>;
  readonly responses: Steps<typeof RESPONSE_PROCESSORS>;
}

export function readPipeline(json: Json | undefined, environment: SearchEnvironment): Pipeline {
  if (json === undefined) throw badRequest(Fault.unreadable, "A search pipeline needs a body");
  const values = readParameters(json, PARAMETERS, {
    owner: "search pipeline",
    errorType: Fault.unreadable,
  });
  return withSyntax(environment.syntax, () => ({
    requests: values.request_processors.map((read) => read(environment)),
    fusions: values.phase_results_processors.map((read) => read(environment)),
    responses: values.response_processors.map((read) => read(environment)),
  }));
}

/** The one that the search holds or names, or else the one that its indices agree on. */
function definitionFor(
  { catalog }: SearchEnvironment,
  { search_pipeline: own }: SearchBody,
  { pipeline: named, indices }: SearchOptions,
): JsonObject | undefined {
  if (own instanceof JsonObject) {
    if (named === undefined) return own;
    throw illegalArgument("A search cannot both name a pipeline and hold one");
  }
  const defaults = new Set(
    indices.map(({ index }) => index.settings.strings("search.default_pipeline").join()),
  );
  defaults.delete(NO_PIPELINE);
  const name =
    named ?? (own == null ? (defaults.size === 1 ? [...defaults][0] : NO_PIPELINE) : String(own));
  const stored = catalog.definitions(COLLECTION).get(name);
  if (stored || name === NO_PIPELINE) return stored;
  throw illegalArgument(`There is no search pipeline [${name}]`, {
    hint: `Create it with \`PUT /_search/pipeline/${name}\`.`,
  });
}

function through<Step, Value>(
  steps: readonly Processor<Step>[],
  start: Value,
  apply: (step: Step, value: Value) => Value,
): Value {
  return steps.reduce((value, { step, ignoresFailure }) => {
    try {
      return apply(step, value);
    } catch (error) {
      if (ignoresFailure && error instanceof EngineError && error.status !== 501) return value;
      throw error;
    }
  }, start);
}

export function runPipeline(
  environment: SearchEnvironment,
  given: SearchBody,
  options: SearchOptions,
  search: (body: SearchBody) => SearchResult,
): SearchResult {
  const definition = definitionFor(environment, given, options) ?? new JsonObject();
  const { requests, fusions, responses } = readPipeline(definition, environment);
  const run = { environment, notes: new JsonObject() };
  const body = through(requests, given, (step, each) => step(each, run));
  const explains = responses.some(({ name }) => name === "hybrid_score_explanation");
  const result = search(
    withHybridFused(body, { syntax: environment.syntax, fuser: fusions[0]?.step, explains }),
  );
  if (responses.length === 0) return result;

  const { answer } = result;
  const found: readonly Found[] = answer.hits.hits.map((each, at) => ({
    hit: result.hits[at],
    answer: each,
  }));
  const kept = through(responses, found, (step, each) => step(each, body, run));
  const isReranked = kept.length > 0 && responses.some(({ name }) => name === "rerank");
  const max_score = isReranked ? scoreAnswer(kept[0].hit.score) : answer.hits.max_score;
  const hits = { ...answer.hits, max_score, hits: kept.map((each) => each.answer) };
  // These make a new answer, which on a real server has an empty profile.
  const isRebuilt = responses.some(({ name }) => /^(collapse|truncate_hits|rerank)$/.test(name));
  const profile = answer.profile ?? (isRebuilt ? { shards: [] } : undefined);
  return { ...result, hits: kept.map(({ hit }) => hit), answer: { ...answer, hits, profile } };
}
