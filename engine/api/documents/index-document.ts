import { badRequest, Fault, illegalArgument } from "../../errors";
import { generateId, parseSource, putDocument, type Written } from "../../indices/writes";
import type { ApiReply, ApiRequest, Route } from "../route";
import { hasPipeline, putIngested } from "./ingested";
import {
  documentCues,
  CONDITION_PARAMETERS,
  forcesRefresh,
  WRITE_PARAMETERS,
  type WriteOptions,
  writeOptionsFromUrl,
  writeReply,
  writeTarget,
} from "./write-options";

const PARAMETERS = [
  ...WRITE_PARAMETERS,
  ...CONDITION_PARAMETERS,
  "op_type",
  "pipeline",
  "require_alias",
];

/** Indexes the document that lies at `[start, end)` of the request's body. */
export function indexFromBody(
  request: ApiRequest,
  options: WriteOptions,
  start: number,
  end: number,
): Written {
  if (options.id === "") throw illegalArgument("An [_id] cannot be empty");
  if (hasPipeline(request, options)) {
    return putIngested(request, options, parseSource(request.text, start, end));
  }
  const { index, routing } = writeTarget(request, options);
  const source = request.text.slice(start, end);
  const id = options.id ?? generateId(index, source);
  return putDocument(
    index,
    { id, routing },
    source,
    parseSource(request.text, start, end),
    options,
  );
}

function handle(request: ApiRequest, allowed: readonly ("index" | "create")[]): ApiReply {
  const { url, text } = request;
  if (!text) throw badRequest(Fault.unreadable, "The request needs a body: the document");
  const given = url.string("op_type")?.toLowerCase() ?? allowed[0];
  const action = allowed.find((each) => each === given);
  if (!action) throw illegalArgument(`[op_type] must be one of [${allowed}], but is [${given}]`);
  const isRefreshed = forcesRefresh(url);
  const options = writeOptionsFromUrl(request, action);
  return writeReply(indexFromBody(request, options, 0, text.length), isRefreshed);
}

export const indexDocumentRoutes: readonly Route[] = [
  {
    methods: ["PUT", "POST"],
    paths: ["/{index}/_doc/{id}"],
    help: "Adds a document, or replaces the one with this id.",
    parameters: PARAMETERS,
    cuesIn: documentCues,
    handle: (request) => handle(request, ["index", "create"]),
  },
  {
    methods: ["POST"],
    paths: ["/{index}/_doc"],
    help: "Adds a document under a new id.",
    parameters: PARAMETERS,
    cuesIn: documentCues,
    handle: (request) => handle(request, ["create", "index"]),
  },
  {
    methods: ["PUT", "POST"],
    paths: ["/{index}/_create/{id}"],
    help: "Adds a document, unless one has this id.",
    parameters: PARAMETERS,
    cuesIn: documentCues,
    handle: (request) => handle(request, ["create"]),
  },
];
