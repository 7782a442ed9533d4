import { badRequest, Fault, illegalArgument, parsingError, type Place } from "../../../errors";
import { JsonObject } from "../../../json";
import {
  kinds,
  notSupported,
  optional,
  type ParameterTable,
  readParameters,
  Registry,
  required,
  type ValueKind,
  type Values,
} from "../../../parameters";
import { type Query, subQuery } from "../../../queries";
import { madeBool } from "../../../search/made-query";
import { currentSyntax } from "../../../queries/parse";
import { EMPTY_SEARCH, SEARCH_PARAMETERS, type SearchBody } from "../../../search";
import { type Fusion, fusedSearch } from "../../../search/fusion";
import { byRank, byScore, NORMALIZERS, rescored } from "./fusions";
import { KNN_PARAMETERS } from "./knn-query";
import { knnSearch, READING } from "./knn-search";

/** Each level searches those below it again, so the work doubles with every one. */
const MAX_DEPTH = 8;

/** What a retriever comes to, given the filters of those above it. */
export type Retriever = (filters: readonly Query[]) => Retrieval;

export interface Retrieval {
  /** The keys of a search that it stands for. */
  readonly keys: Partial<SearchBody>;
  /** Those that apply only below another retriever. */
  readonly innerKeys?: Partial<SearchBody>;
  /** Whether only its leading hits count in the total of a retriever above it. */
  readonly isCapped?: boolean;
  /** How many hits it ranks, if it ranks those of others. */
  readonly window?: number;
  readonly name?: string;
}

interface RetrieverType {
  readonly help: string;
  readonly parameters: ParameterTable;
  read(json: JsonObject): Retriever;
}

function defineRetriever<Table extends ParameterTable>(
  name: string,
  help: string,
  own: Table,
  build: (values: Values<Table & typeof COMMON>, json: JsonObject) => Retriever,
): RetrieverType {
  const parameters = { ...own, ...COMMON };
  return {
    help,
    parameters,
    read(json) {
      const values = readParameters(json, parameters, { ...READING, owner: name });
      const { filter, _name } = values as Values<typeof COMMON>;
      const retriever = build(values, json);
      return (filters) => ({ ...retriever([...filter, ...filters]), name: _name });
    },
  };
}

const COMMON = {
  filter: optional(kinds.oneOrMany(subQuery("filter")), "Must also match, and adds no score.", []),
  min_score: optional(kinds.float, "Leaves out hits that score less."),
  _name: optional(kinds.string, "A label, for the explanations of a retriever above it."),
};

const { query, search_after, terminate_after, sort, collapse, rescore } = SEARCH_PARAMETERS;

const standard = defineRetriever(
  "standard",
  "The best matches of an ordinary query.",
  { query, search_after, terminate_after, sort, collapse },
  (values, json) => {
    const given = Object.entries(values).filter(
      ([key]) => json.has(key) && key in SEARCH_PARAMETERS,
    );
    const keys: Partial<SearchBody> = Object.fromEntries(given);
    const must = keys.query ? [keys.query] : [];
    return (filter) => ({
      keys: filter.length > 0 ? { ...keys, query: madeBool({ must, filter }) } : keys,
    });
  },
);

const knn = defineRetriever(
  "knn",
  "The `k` nearest vectors of all shards together.",
  { ...KNN_PARAMETERS, k: required(kinds.integer, "How many neighbours.") },
  (values, json) => {
    const search = knnSearch(json, { ...values, filter: [] });
    return (filters) => ({
      keys: { query: search(values.k, filters), isDfs: true },
      innerKeys: { min_score: values.min_score },
      isCapped: true,
    });
  },
);

function shapeOf(types: Readonly<Record<string, RetrieverType>>): ValueKind<unknown>["shape"] {
  const entries = Object.entries(types).map(([name, { help, parameters }]) => [
    name,
    optional(kinds.objectOf(parameters), help),
  ]);
  return { kind: "object", parameters: Object.fromEntries(entries) };
}

const child: ValueKind<Retriever> = {
  shape: shapeOf({ standard, knn }),
  read: (value, reading) => retrieverKind.read(value, reading),
};

const normalizer = kinds.choice(...(Object.keys(NORMALIZERS) as (keyof typeof NORMALIZERS)[]));

const WEIGHTED = {
  retriever: required(child, "One of the rankings to fuse."),
  weight: optional(kinds.atLeast(0, kinds.float), "Multiplies its share of the score.", 1),
};

const weighted = kinds.objectOf(WEIGHTED);

const maybeWeighted: ValueKind<Values<typeof WEIGHTED>> = {
  shape: child.shape,
  read: (value, reading) =>
    value instanceof JsonObject && (value.has("retriever") || value.has("weight"))
      ? weighted.read(value, reading)
      : { retriever: child.read(value, reading), weight: 1 },
};

const FUSING = {
  rank_window_size: optional(
    kinds.atLeast(1, kinds.integer),
    "How many hits of each ranking are fused, and how many come out. At least `size`.",
    10,
  ),
  query: notSupported,
  fields: notSupported,
};

const rrf = defineRetriever(
  "rrf",
  "Fuses rankings by each hit's places in them, whatever its scores.",
  {
    retrievers: optional(kinds.listOf(maybeWeighted), "The rankings to fuse.", []),
    rank_constant: optional(
      kinds.atLeast(1, kinds.integer),
      "Added to each rank. The higher it is, the less the first places stand out.",
      60,
    ),
    ...FUSING,
  },
  ({ retrievers: parts, rank_constant, rank_window_size: window, min_score }, json) =>
    fusing("rrf", json, parts, { size: window, min_score }, (names) =>
      byRank(
        parts.map(({ weight }, at) => ({ weight, name: names[at] })),
        rank_constant,
      ),
    ),
);

const linear = defineRetriever(
  "linear",
  "Fuses rankings by a weighted sum of their scores.",
  {
    retrievers: optional(
      kinds.listOf(
        kinds.objectOf({
          ...WEIGHTED,
          normalizer: optional(normalizer, "Brings its scores to a common scale."),
        }),
      ),
      "The rankings to fuse.",
      [],
    ),
    normalizer: optional(normalizer, "For each ranking that names none.", "none"),
    ...FUSING,
  },
  ({ retrievers: parts, normalizer: usual, rank_window_size: window, min_score }, json) =>
    fusing("linear", json, parts, { size: window, min_score }, (names) =>
      byScore(
        parts.map((part, at) => ({
          ...part,
          normalizer: part.normalizer ?? usual,
          name: names[at],
        })),
      ),
    ),
);

const rescorer = defineRetriever(
  "rescorer",
  "Scores the best hits of another retriever again.",
  {
    retriever: required(child, "Finds the hits."),
    rescore: required(rescore.kind as ValueKind<SearchBody["rescore"]>, rescore.help),
  },
  ({ retriever, rescore }, json) => {
    if (rescore.length === 0) throw illegalArgument("[rescore] is empty");
    const size = Math.min(...rescore.map((each) => each.window_size));
    return fusing("rescorer", json, [{ retriever }], { size, rescore }, () => rescored);
  },
);

/** A retriever that ranks the first `size` hits of each of its parts anew. */
function fusing(
  name: string,
  json: JsonObject,
  parts: readonly { readonly retriever: Retriever }[],
  {
    size,
    min_score: least = -Infinity,
    rescore = [],
  }: Pick<SearchBody, "size"> & Partial<SearchBody>,
  fuser: (names: readonly (string | undefined)[]) => Fusion["fuse"],
): Retriever {
  if (parts.length === 0) throw badRequest(Fault.invalidRequest, `[${name}] needs [retrievers]`);
  const syntax = currentSyntax();
  const everything = subQuery().read(JsonObject.of({ match_all: new JsonObject() }), {
    ...READING,
    key: "query",
    place: { object: json },
  });
  return (filters) => {
    const below = parts.map(({ retriever }) => retriever(filters));
    const sides = below.map((each) => {
      checkWindow(each, size);
      const body = { ...EMPTY_SEARCH, query: everything, ...each.keys, ...each.innerKeys };
      return {
        body: { ...body, size, rescore, track_scores: true },
        countsAll: !each.isCapped && least < 0,
      };
    });
    const fuse = fuser(below.map((each) => each.name));
    const { query, hitCount } = fusedSearch({
      ...{ name, json, syntax, sides },
      fuse: (leaders) =>
        fuse(leaders)
          .slice(0, size)
          .filter(({ score }) => score >= least),
    });
    const keys = { query, hitCount };
    return { keys: least < 0 ? keys : { ...keys, min_score: least }, window: size };
  };
}

export function checkWindow({ window = Infinity }: Retrieval, size: number): void {
  if (window >= size) return;
  throw badRequest(
    Fault.invalidRequest,
    `A retriever ranks ${window} hits, but ${size} are asked of it`,
    {
      hint: `Raise its \`rank_window_size\`, or the \`window_size\` of its \`rescore\`, to ${size}.`,
    },
  );
}

const TYPES = { standard, knn, rrf, linear, rescorer };
const RETRIEVERS = new Registry(
  "retriever",
  TYPES,
  "diversify pinned rule text_similarity_reranker",
);

let depth = 0;

export const retrieverKind: ValueKind<Retriever> = {
  shape: shapeOf(TYPES),
  read(value, reading) {
    const object = kinds.object.read(value, reading);
    if (object.size === 0) throw parsingError("[retriever] is empty", { place: reading.place });
    const [[name, json], second] = object;
    const place: Place = { object, key: name };
    const type = RETRIEVERS.find(name, place);
    if (!type)
      throw parsingError(`There is no retriever [${name}]`, {
        place,
        hint: RETRIEVERS.hintFor(name),
      });
    if (second || !(json instanceof JsonObject))
      throw parsingError("[retriever] must hold one retriever, as an object", { place });
    if (depth >= MAX_DEPTH)
      throw illegalArgument(`Retrievers are nested deeper than the limit of ${MAX_DEPTH}`, {
        place,
      });
    depth++;
    try {
      return type.read(json);
    } finally {
      depth--;
    }
  },
};
