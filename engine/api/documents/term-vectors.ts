import { badRequest, EngineError, Fault } from "../../errors";
import { parseSource, versionConflict } from "../../indices/writes";
import { errorAnswer, type Json, JsonObject } from "../../json";
import { inHashMapOrder } from "../../json/java-hash";
import { kinds, optional, readParameters } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import type { ApiRequest, Route } from "../route";
import { TERM_VECTOR_PARAMETERS, type TermVectorOptions, termVectorsOf } from "./field-terms";
import { invalidRequest, routingThrough, toVersionType } from "./write-options";

const FLAGS = ["field_statistics", "term_statistics", "offsets", "positions", "payloads"];
const URL_PARAMETERS = [
  ...FLAGS,
  "fields",
  "routing",
  "preference",
  "realtime",
  "version",
  "version_type",
];

/** What the path and the URL's parameters say, as a body would. */
function fromUrl({ path, url }: ApiRequest): JsonObject {
  toVersionType(url.string("version_type"));
  return JsonObject.of({
    _index: path.index,
    _id: path.id,
    fields: url.list("fields"),
    routing: url.string("routing"),
    version: url.integer("version"),
    ...Object.fromEntries(FLAGS.map((name) => [name, url.boolean(name)])),
  });
}

function members(json: Json | undefined): JsonObject {
  if (json === undefined || json instanceof JsonObject) return json ?? new JsonObject();
  throw badRequest(Fault.unreadable, "A request for term vectors must be an object");
}

/** Of `layers`, the later win. */
function readWanted(...layers: JsonObject[]): TermVectorOptions & { _index: string } {
  const all = new JsonObject(layers.flatMap((layer) => [...layer]));
  const options = readParameters(all, TERM_VECTOR_PARAMETERS, {
    owner: "_termvectors",
    errorType: Fault.unreadable,
  });
  const { _index, _id, doc } = options;
  if (_id !== undefined && doc)
    throw badRequest(Fault.unreadable, "Give either [_id] or [doc], not both");
  if (_index === undefined || (_id === undefined && !doc)) {
    throw invalidRequest("Term vectors need an index, and an [_id] or a [doc]");
  }
  return { ...options, _index };
}

function answer(request: ApiRequest, options: TermVectorOptions & { _index: string }): unknown {
  const { _id: id, doc: given } = options;
  const reach = request.catalog.readTarget(options._index);
  const { index } = reach;
  const shard = index.shards[index.locate(id ?? "", routingThrough(reach, options.routing))];
  const doc = id === undefined ? -1 : shard.find(id);
  const stored = doc < 0 ? undefined : shard.document(doc);
  if (id && stored && options.version !== undefined && options.version !== stored.version) {
    throw versionConflict(
      index,
      id,
      `it is at version ${stored.version}, and not ${options.version}`,
    );
  }
  const source = stored ? parseSource(stored.source) : given;
  return {
    _index: index.name,
    _id: id,
    _version: stored?.version ?? 0,
    found: source !== undefined,
    took: request.took(),
    term_vectors: source && termVectorsOf(source, index, shard, options),
  };
}

const termVectors: Route = {
  methods: ["GET", "POST"],
  paths: ["/{index}/_termvectors/{id}", "/{index}/_termvectors"],
  help: "Lists the terms in a document's fields, with their places and statistics.",
  parameters: URL_PARAMETERS,
  handle: (request) => ({
    body: answer(request, readWanted(members(request.json()), fromUrl(request))),
  }),
};

const LISTS = {
  docs: optional(kinds.listOf(kinds.object), "The documents, each with its own options.", []),
  ids: optional(kinds.listOf(kinds.string), "Ids in the index that the path names.", []),
  parameters: optional(kinds.object, "Options for all of them."),
};

const multiTermVectors: Route = {
  methods: ["GET", "POST"],
  paths: ["/_mtermvectors", "/{index}/_mtermvectors"],
  help: "Lists the terms of many documents.",
  parameters: [...URL_PARAMETERS, "ids"],
  handle(request) {
    const { docs, ids, parameters } = readParameters(members(request.json()), LISTS, {
      owner: "_mtermvectors",
      errorType: Fault.unreadable,
    });
    const unique = new Set([...(request.url.list("ids") ?? []), ...ids]);
    const byId = inHashMapOrder([...unique]).map((_id) => JsonObject.of({ _id }));
    const wanted = [...docs, ...byId].map((own) =>
      readWanted(fromUrl(request), members(parameters), own),
    );
    if (wanted.length === 0) throw invalidRequest("The request names no documents");
    const answers = wanted.map((options) => {
      checkInterrupt();
      try {
        return answer(request, options);
      } catch (error) {
        if (!(error instanceof EngineError) || error.status === 501) throw error;
        return { _index: options._index, _id: options._id, error: errorAnswer(error).error };
      }
    });
    return { body: { docs: answers } };
  },
};

export const termVectorRoutes: readonly Route[] = [termVectors, multiTermVectors];
