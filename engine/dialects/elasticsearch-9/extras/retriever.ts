import { badRequest, Fault, parsingError, type Place } from "../../../errors";
import { JsonObject } from "../../../json";
import {
  kinds,
  optional,
  type Parameter,
  readParameters,
  Registry,
  type ValueKind,
} from "../../../parameters";
import { subQuery } from "../../../queries";
import { SEARCH_PARAMETERS, type SearchBody } from "../../../search";

const { query, search_after, terminate_after, sort, min_score, collapse } = SEARCH_PARAMETERS;

const STANDARD = {
  query,
  filter: optional(kinds.oneOrMany(subQuery("filter")), "Must also match, and adds no score."),
  search_after,
  terminate_after,
  sort,
  min_score,
  collapse,
  _name: optional(kinds.string, "A label, for the explanations of a retriever above it."),
};

const RETRIEVERS = new Registry(
  "retriever",
  { standard: STANDARD },
  "diversify knn linear pinned rescorer rrf rule text_similarity_reranker",
);

/** The keys of a search that only its retriever may give. */
const CONFLICTS = ["query", "search_after", "terminate_after", "sort", "rescore"];

const retrieverKind: ValueKind<Partial<SearchBody>> = {
  shape: {
    kind: "object",
    parameters: {
      standard: optional(kinds.objectOf(STANDARD), "The best matches of an ordinary query."),
    },
  },
  read(value, reading) {
    const object = kinds.object.read(value, reading);
    if (object.size === 0) throw parsingError("[retriever] is empty", { place: reading.place });
    const [[name, json], second] = object;
    const place: Place = { object, key: name };
    const table = RETRIEVERS.find(name, place);
    if (!table) {
      throw parsingError(`There is no retriever [${name}]`, {
        place,
        hint: RETRIEVERS.hintFor(name),
      });
    }
    if (second || !(json instanceof JsonObject)) {
      throw parsingError("[retriever] must hold one retriever, as an object", { place });
    }
    const values = readParameters(json, table, { owner: name, errorType: Fault.badMember });
    const given = Object.entries(values).filter(([key]) => json.has(key));
    const keys: Partial<SearchBody> = Object.fromEntries(given);
    if (!values.filter?.length) return keys;
    const bool = JsonObject.of({ must: json.get("query"), filter: json.get("filter") });
    return { ...keys, query: subQuery().read(JsonObject.of({ bool }), reading) };
  },
};

export const RETRIEVER: Parameter<Partial<SearchBody> | undefined> = optional(
  retrieverKind,
  "Finds and ranks the hits, in place of `query` and `sort`.",
);

export function checkBesideRetriever({ retriever }: SearchBody, keys: Iterable<string>): void {
  const rival = retriever && [...keys].find((key) => CONFLICTS.includes(key));
  if (!rival) return;
  throw badRequest(Fault.invalidRequest, `A search cannot have both [retriever] and [${rival}]`, {
    hint: rival === "rescore" ? undefined : `Move \`${rival}\` into the \`standard\` retriever.`,
  });
}
