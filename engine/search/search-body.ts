import { type Aggregation, type AggregationDefinition, aggregationsKind } from "../aggregations";
import { illegalArgument, parsingError } from "../errors";
import { type Json, JsonObject, type JsonScalar } from "../json";
import { type AggregatableField, modernSearchKeys } from "../old-syntax";
import {
  kinds,
  notSupported,
  optional,
  type Parameter,
  type ParameterTable,
  readParameters,
  Registry,
  type ValueKind,
  warnIfDeprecated,
} from "../parameters";
import { type Query, type QueryContext, type QuerySyntax, subQuery, withSyntax } from "../queries";
import { duration } from "../dates/durations";
import {
  collapseKind,
  type CollapseOptions,
  type ListingOptions,
  listingParameters,
} from "../hits/listing-options";
import type { FetchSyntax } from "../hits/fetch/hit-fields";
import { type Rescore, rescoreKind } from "../hits/rescore";
import { conventions } from "../runtime";
import { type Suggestions, suggestKind } from "../suggest";
import { pitKind, type PitOptions, sliceKind, type SliceOptions } from "./paging-options";

/** What one request may write in a search. */
export interface SearchSyntax extends QuerySyntax {
  readonly aggregations: Registry<AggregationDefinition>;
  readonly extras?: SearchExtras;
}

/** What only one dialect's searches have. */
export interface SearchExtras extends NonNullable<FetchSyntax["extras"]> {
  readonly parameters: ParameterTable;
  /** Lets those keys act on the rest of the body. `keys` are those that the request has just given. */
  amend(body: SearchBody, keys: Iterable<string>): SearchBody;
}

/** A search's body, read and checked, and independent of any index. Spread it to change a key. */
export interface SearchBody extends ListingOptions {
  readonly query: Query | undefined;
  readonly post_filter: Query | undefined;
  readonly aggs: readonly Aggregation[] | undefined;
  readonly search_after: readonly (JsonScalar | null)[] | undefined;
  readonly collapse: CollapseOptions | undefined;
  readonly rescore: readonly Rescore[];
  readonly min_score: number | undefined;
  /** How far to count: `Infinity` for an exact total, and -1 for none. */
  readonly track_total_hits: number | undefined;
  /** 0 for no limit. */
  readonly terminate_after: number;
  readonly indices_boost: readonly (readonly [string, number])[];
  readonly include_named_queries_score: boolean;
  readonly pit: PitOptions | undefined;
  readonly slice: SliceOptions | undefined;
  readonly profile: boolean;
  readonly suggest: Suggestions | undefined;
  readonly runtime_mappings: JsonObject | undefined;
  /** A pipeline, or the name of one. */
  readonly search_pipeline?: Json;
  /** The keys that the request gave, where a pipeline's script can tell them from defaults. */
  readonly written?: readonly string[];
  readonly derived: JsonObject | undefined;
  /** Whether it scores by the statistics of all shards, whatever its `search_type`. */
  readonly isDfs?: boolean;
  /** For fused rankings: which of a shard's matches may be hits. The others only count. */
  hitsAmong?(context: QueryContext): Uint32Array;
  /** Or else: how many hits there are to page through, however many documents match. */
  hitCount?(context: QueryContext): number;
  /** Old syntax: the facets that some of `aggs` stand for, to be answered in their old shape. */
  readonly facets?: JsonObject;
}

const totalHitsKind: ValueKind<number> = {
  shape: { kind: "boolean" },
  read(value, reading) {
    if (String(value) === "true") return Infinity;
    if (String(value) === "false") return -1;
    const count = kinds.atLeast(-1, kinds.integer).read(value, reading);
    return count === 2 ** 31 - 1 ? Infinity : count;
  },
};

const afterKind: ValueKind<(JsonScalar | null)[]> = kinds.refine(
  kinds.listOf<JsonScalar | null>({
    shape: kinds.scalar.shape,
    read: (value, reading) => (value === null ? null : kinds.scalar.read(value, reading)),
  }),
  (values, { place }) => {
    if (values.length > 0) return values;
    throw illegalArgument("[search_after] needs at least one value", { place });
  },
);

const boostsKind: ValueKind<[string, number][]> = {
  shape: { kind: "any" },
  read(value, reading) {
    const list = conventions().takesBoostsAsObject ? kinds.oneOrMany : kinds.listOf;
    const objects = list(kinds.object).read(value, reading);
    if (!Array.isArray(value)) warnIfDeprecated("form", "boostsObject");
    if (Array.isArray(value) && objects.some(({ size }) => size !== 1)) {
      throw parsingError("Each entry of [indices_boost] names one index", { place: reading.place });
    }
    return objects.flatMap((object) =>
      Array.from(object, ([key, boost]): [string, number] => [
        key,
        kinds.float.read(boost, { ...reading, key }),
      ]),
    );
  },
};

function aggregationParameters(
  registry: SearchSyntax["aggregations"],
): Record<"aggs" | "aggregations", Parameter<Aggregation[] | undefined>> {
  const kind = aggregationsKind(registry);
  return {
    aggs: optional(kind, "Summaries of all the matches, by name."),
    aggregations: optional(kind, "The same as `aggs`."),
  };
}

const PARAMETERS = {
  query: optional(subQuery("query"), "Decides which documents match, and scores them."),
  ...aggregationParameters(new Registry("aggregation", {})),
  post_filter: optional(subQuery("filter"), "Narrows the hits after aggregations have seen them."),
  ...listingParameters(10),
  search_after: optional(afterKind, "Continues after the hit that had these `sort` values."),
  collapse: optional(collapseKind, "Keeps only the best hit for each value of a field."),
  rescore: optional(rescoreKind, "Scores the best hits again with a second query.", []),
  min_score: optional(kinds.float, "Leaves out matches that score less."),
  track_total_hits: optional(
    totalHitsKind,
    "How far to count the matches: 10000, or true for all.",
  ),
  terminate_after: optional(kinds.integer, "Stops after this many matches in each shard.", 0),
  indices_boost: optional(boostsKind, "Multiplies the scores in some indices.", []),
  include_named_queries_score: optional(
    kinds.refine(kinds.boolean, (): boolean => false),
    "Gives each of `matched_queries` its score, but only when it is in the URL.",
    false,
  ),
  profile: optional(kinds.boolean, "Reports how long each clause takes in this engine.", false),
  runtime_mappings: optional(
    kinds.object,
    "Fields that are computed for this search alone, by name.",
  ),
  timeout: optional(duration, "When a real server gives up and returns part of the answer."),
  stats: optional(kinds.listOf(kinds.string), "Groups in a real server's search statistics."),
  suggest: optional(suggestKind, "Corrections and completions of what a user typed, by name."),
  slice: optional(
    sliceKind,
    "One of several parts of a scroll or a point in time, to read side by side.",
  ),
  pit: optional(pitKind, "Searches the indices as they were when a point in time was opened."),
  derived: optional(kinds.object, "Fields that a script computes for this search, by name."),
  ext: notSupported,
  verbose_pipeline: notSupported,
};

/** The keys of a search body, for completion and the page of supported features. */
export const SEARCH_PARAMETERS: ParameterTable = PARAMETERS;

const tables = new WeakMap<object, typeof PARAMETERS>();

/** The keys of a search, with a dialect's aggregations. */
function tableFor({ aggregations, extras }: SearchSyntax): typeof PARAMETERS {
  const table = tables.get(aggregations) ?? {
    ...PARAMETERS,
    ...aggregationParameters(aggregations),
    ...extras?.parameters,
  };
  tables.set(aggregations, table);
  return table;
}

/** The search that has no body: every default. */
export const EMPTY_SEARCH: SearchBody = readParameters(new JsonObject(), PARAMETERS, {
  owner: "search",
});

/** Reads a search body. With none, every document matches. `facetFields` serves old `facets`. */
export function parseSearchBody(
  json: Json | undefined,
  syntax: SearchSyntax,
  facetFields?: AggregatableField,
): SearchBody {
  const read = (body: Json): SearchBody => {
    const values = readParameters(body, tableFor(syntax), { owner: "search" });
    const search = values.aggregations ? { ...values, aggs: values.aggregations } : values;
    return syntax.extras?.amend(search, (body as JsonObject).keys()) ?? search;
  };
  if (!(json instanceof JsonObject)) return json === undefined ? EMPTY_SEARCH : read(json);
  refuseBareQuery(json, syntax, tableFor(syntax));
  const { oldSyntax } = syntax;
  const search = withSyntax(syntax, () =>
    read(oldSyntax ? modernSearchKeys(json, oldSyntax, facetFields) : json),
  );
  const facets = json.get("facets");
  return facets instanceof JsonObject ? { ...search, facets } : search;
}

function refuseBareQuery(body: JsonObject, syntax: QuerySyntax, table: ParameterTable): void {
  for (const key of body.keys()) {
    if (!syntax.queries.names.has(key) || Object.hasOwn(table, key)) continue;
    throw parsingError(`[${key}] is a query, so it cannot stand at the top of the body`, {
      place: { object: body, key },
      hint: `Wrap it: {"query": {"${key}": …}}.`,
    });
  }
}

const QUERY_ONLY = { query: PARAMETERS.query };

/** Reads a body that can hold nothing but `query`, as that of `_count` or `_explain`. */
export function parseQueryBody(
  json: Json | undefined,
  syntax: QuerySyntax,
  owner: string,
): Query | undefined {
  if (json === undefined) return undefined;
  if (json instanceof JsonObject) refuseBareQuery(json, syntax, PARAMETERS);
  return withSyntax(syntax, () => readParameters(json, QUERY_ONLY, { owner })).query;
}
