import { badRequest, EngineError, Fault } from "../../errors";
import { errorAnswer } from "../../json";
import { withoutDocumentTypes } from "../../old-syntax";
import { kinds, optional, readParameters } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import type { ApiRequest, Route } from "../route";
import { READ_PARAMETERS, readDocument, type ReadOptions } from "./read-document";
import { SOURCE_PARAMETERS, sourceFromUrl, sourceOption } from "../source-option";
import { invalidRequest } from "./write-options";

const wantedDocument = kinds.objectOf(
  {
    _index: optional(kinds.indexName, "Its index, if the path names none or another."),
    _id: optional(kinds.string, "Its id."),
    routing: optional(kinds.string, "The routing value that it was indexed with."),
    _source: optional(sourceOption, "The part of its source to return."),
    stored_fields: optional(kinds.oneOrMany(kinds.fieldName()), "Stored fields to return."),
    version: optional(kinds.double, "Fail unless it is at this version."),
    version_type: optional(kinds.string, "How `version` was assigned."),
  },
  { errorType: Fault.unreadable },
);

export const MULTI_GET_PARAMETERS = {
  docs: optional(kinds.listOf(wantedDocument), "The documents, each with its own options.", []),
  ids: optional(kinds.listOf(kinds.string), "Ids in the index that the path names.", []),
} as const;

export const multiGet: Route = {
  methods: ["GET", "POST"],
  paths: ["/_mget", "/{index}/_mget"],
  help: "Gets many documents by their ids.",
  parameters: [...READ_PARAMETERS, ...SOURCE_PARAMETERS, "stored_fields"],
  handle(request) {
    const docs = readWanted(request).map((options) => {
      checkInterrupt();
      try {
        return readDocument(request, options);
      } catch (error) {
        if (!(error instanceof EngineError) || error.status === 501) throw error;
        return { _index: options.index, _id: options.id, error: errorAnswer(error).error };
      }
    });
    return { body: { docs } };
  },
};

function readWanted(request: ApiRequest): ReadOptions[] {
  const { path, url } = request;
  const json = request.json();
  if (json === undefined)
    throw badRequest(Fault.unreadable, "The request needs a body, with [docs] or [ids]");
  const body = request.oldSyntax ? withoutDocumentTypes(json, request.oldSyntax) : json;
  const { docs, ids } = readParameters(body, MULTI_GET_PARAMETERS, { owner: "_mget" });
  const all: Partial<(typeof docs)[number]>[] = [...docs, ...ids.map((_id) => ({ _id }))];
  if (all.length === 0) throw invalidRequest("The request names no documents");
  return all.map(({ _index: index = path.index, _id: id, ...given }) => {
    if (index === undefined || id === undefined) {
      throw invalidRequest("Each document needs an [_id], and an [_index] if the path has none");
    }
    return {
      index,
      id,
      routing: given.routing ?? url.string("routing"),
      version: given.version,
      source: given._source ?? sourceFromUrl(url),
      storedFields: given.stored_fields ?? url.list("stored_fields"),
    };
  });
}
