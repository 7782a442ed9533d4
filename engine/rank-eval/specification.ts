import {
  badRequest,
  didYouMean,
  EngineError,
  Fault,
  illegalArgument,
  parsingError,
  type Place,
} from "../errors";
import { type Json, JsonObject } from "../json";
import {
  kinds,
  optional,
  type ParameterTable,
  readParameters,
  required,
  type ValueKind,
  type Values,
  wrongKind,
} from "../parameters";
import { parseSearchBody, SEARCH_PARAMETERS, type SearchBody, type SearchSyntax } from "../search";
import { METRICS } from "./metrics";
import type { Evaluation, RatedRanking } from "./metrics/metric";

/** The real server reports nearly every fault in this body under one type. */
const MALFORMED = Fault.badMember;

export interface Metric {
  readonly name: string;
  readonly k: number;
  evaluate(ranking: RatedRanking): Evaluation;
}

export interface RatedRequest {
  readonly id: string;
  /** Either a search, or a template and its parameters. */
  readonly search: SearchBody | { readonly templateId: string; readonly params: JsonObject };
  /** By `ratingKey`. */
  readonly ratings: ReadonlyMap<string, number>;
  readonly summaryFields: readonly string[];
  readonly place: Place;
}

export interface Specification {
  readonly requests: readonly RatedRequest[];
  readonly metric: Metric;
  readonly templates: ReadonlyMap<string, Template>;
}

export type Template = Values<typeof TEMPLATE>;

export function ratingKey(index: string, id: string): string {
  return `${index}/${id}`;
}

/** Here, unlike in a query, a number does not pass for a string. */
const text: ValueKind<string> = {
  shape: kinds.string.shape,
  read(value, reading) {
    if (typeof value !== "string") throw wrongKind(value, "a string in quotes", reading);
    return value;
  },
};

const RATING = {
  _index: required(
    { ...text, shape: kinds.indexName.shape },
    "The document's index; an alias matches nothing.",
  ),
  _id: required(text, "The document's id."),
  rating: required(kinds.integer, "How relevant it is: higher is better."),
};

const REQUEST = {
  id: required(text, "Names this request in the answer."),
  request: optional(
    { ...kinds.object, shape: { kind: "object", parameters: SEARCH_PARAMETERS } },
    "The search to judge.",
  ),
  template_id: optional(text, "One of `templates`, in place of `request`."),
  params: optional(kinds.object, "The values for that template."),
  ratings: required(kinds.oneOrMany(kinds.objectOf(RATING)), "The judged documents."),
  summary_fields: optional(kinds.oneOrMany(text), "Source fields to show with each hit.", []),
};

const TEMPLATE = {
  source: optional(kinds.anything, "A search body with `{{placeholders}}`."),
  inline: optional(kinds.anything, "The old spelling of `source`."),
  id: optional(text, "A stored template."),
  lang: optional(kinds.choice("mustache"), "The template's language."),
  params: optional(kinds.object, "Has no effect: each request gives its own."),
};

const NAMED_TEMPLATE = {
  id: required(text, "What `template_id` refers to."),
  template: required(kinds.objectOf(TEMPLATE), "The template, or the id of a stored one."),
};

const metricKind: ValueKind<Metric> = {
  shape: {
    kind: "object",
    parameters: Object.fromEntries(
      METRICS.map(({ name, help, parameters }) => [
        name,
        optional(kinds.objectOf(parameters), help),
      ]),
    ),
  },
  read(value, reading) {
    const object = kinds.object.read(value, reading);
    if (object.size !== 1)
      throw parsingError("[metric] takes exactly one metric", { place: reading.place });
    const [[name, body]] = object;
    const definition = METRICS.find((each) => each.name === name);
    if (!definition) {
      throw badRequest(Fault.unknownName, `There is no metric [${name}]`, {
        place: { object, key: name },
        hint:
          name === "ndcg"
            ? 'NDCG is `dcg` with `"normalize": true`.'
            : didYouMean(
                name,
                METRICS.map((each) => each.name),
              ),
      });
    }
    const values = readParameters(body, definition.parameters, {
      owner: name,
      errorType: MALFORMED,
    });
    return {
      name,
      k: values.k as number,
      evaluate: (ranking) => definition.evaluate(ranking, values),
    };
  },
};

const PARAMETERS = {
  requests: required(
    kinds.oneOrMany({ ...kinds.object, shape: kinds.objectOf(REQUEST).shape }),
    "The searches to judge, each with its ratings.",
  ),
  metric: required(metricKind, "How a ranking is scored."),
  templates: optional(
    kinds.oneOrMany(kinds.objectOf(NAMED_TEMPLATE)),
    "Searches that requests share.",
    [],
  ),
  max_concurrent_searches: optional(
    kinds.atLeast(1, kinds.integer),
    "How many searches a real server runs at once.",
  ),
};

/** The keys of a `_rank_eval` body, for completion and the page of supported features. */
export const RANK_EVAL_PARAMETERS: ParameterTable = PARAMETERS;

export function parseSpecification(json: Json | undefined, syntax: SearchSyntax): Specification {
  if (json === undefined) throw badRequest(Fault.unreadable, "[_rank_eval] needs a body");
  const options = {
    owner: "rank_eval",
    errorType: MALFORMED,
    missingType: Fault.badArgument,
  };
  const values = readParameters(json, PARAMETERS, options);
  const requests = values.requests.map((object) => parseRequest(object, syntax));
  const place = { object: json as JsonObject, key: "requests" };
  if (requests.length === 0)
    throw badRequest(MALFORMED, "[requests] needs at least one request", { place });
  if (values.templates.length === 0 && requests.some(({ search }) => "templateId" in search)) {
    throw badRequest(MALFORMED, "A request names a template, but there are no [templates]", {
      place,
    });
  }
  const templates = new Map(values.templates.map(({ id, template }) => [id, template]));
  return { requests, metric: values.metric, templates };
}

function parseRequest(object: JsonObject, syntax: SearchSyntax): RatedRequest {
  const values = readParameters(object, REQUEST, { owner: "request", errorType: MALFORMED });
  const { id, request, template_id: templateId, params = new JsonObject() } = values;
  const place = { object };
  const refuse = (problem: string): EngineError =>
    badRequest(MALFORMED, `The request [${id}] ${problem}`, { place });
  if (request ? templateId !== undefined || params.size > 0 : templateId === undefined) {
    throw refuse("needs either [request], or [template_id] with [params]");
  }
  if (templateId !== undefined && params.size === 0)
    throw refuse("names a template but has no [params]");
  const ratings = new Map<string, number>();
  for (const { _index, _id, rating } of values.ratings) {
    const key = ratingKey(_index, _id);
    if (ratings.has(key)) throw refuse(`rates [${key}] twice`);
    ratings.set(key, rating);
  }
  const search =
    templateId === undefined ? parseInlineSearch(request, syntax) : { templateId, params };
  return { id, search, ratings, summaryFields: values.summary_fields, place };
}

function parseInlineSearch(json: Json | undefined, syntax: SearchSyntax): SearchBody {
  try {
    return parseRatedSearch(json, syntax);
  } catch (error) {
    if (!(error instanceof EngineError) || error.fault === Fault.malformed) throw error;
    throw error.as(MALFORMED);
  }
}

/** A search whose hits alone are wanted. */
export function parseRatedSearch(json: Json | undefined, syntax: SearchSyntax): SearchBody {
  for (const key of ["aggs", "aggregations", "suggest", "highlight", "explain", "profile"]) {
    if (!(json instanceof JsonObject) || String(json.get(key) ?? false) === "false") continue;
    throw illegalArgument(`A rated search cannot use [${key}]`, { place: { object: json, key } });
  }
  return parseSearchBody(json, syntax);
}
