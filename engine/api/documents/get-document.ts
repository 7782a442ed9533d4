import { EngineError, Fault } from "../../errors";
import type { ApiRequest, Route } from "../route";
import { READ_PARAMETERS, readDocument, type ReadOptions } from "./read-document";
import { SOURCE_PARAMETERS, sourceFromUrl } from "../source-option";
import { invalidRequest, toVersionType } from "./write-options";

function optionsFromUrl({ path, url }: ApiRequest): ReadOptions {
  toVersionType(url.string("version_type"));
  return {
    index: path.index ?? "",
    id: path.id ?? "",
    routing: url.string("routing"),
    version: url.integer("version"),
    source: sourceFromUrl(url),
    storedFields: url.list("stored_fields"),
  };
}

export const getDocument: Route = {
  methods: ["GET", "HEAD"],
  paths: ["/{index}/_doc/{id}"],
  help: "Gets a document by its id.",
  parameters: [
    ...READ_PARAMETERS,
    ...SOURCE_PARAMETERS,
    "stored_fields",
    "version",
    "version_type",
  ],
  handle(request) {
    const body = readDocument(request, optionsFromUrl(request));
    return { status: body.found ? 200 : 404, body };
  },
};

export const getSource: Route = {
  methods: ["GET", "HEAD"],
  paths: ["/{index}/_source/{id}"],
  help: "Gets a document's `_source` alone.",
  parameters: [...READ_PARAMETERS, ...SOURCE_PARAMETERS],
  handle(request) {
    const options = optionsFromUrl(request);
    if (options.source === false) throw invalidRequest("This API cannot leave out the source");
    const { found, _source } = readDocument(request, options);
    if (_source) return { body: _source };
    const reason = `[${options.index}] has no ${found ? "source for" : "document"} [${options.id}]`;
    throw new EngineError(404, Fault.missingResource, reason);
  },
};
