import type { ApiRequest, Route } from "../../../api/route";
import { EngineError, Fault } from "../../../errors";
import type { JsonObject } from "../../../json";
import { fitsPattern } from "../../../patterns/name-pattern";
import { COLLECTION, PIPELINE_PARAMETERS, readPipeline } from "./pipeline";

const TIMEOUTS = ["cluster_manager_timeout", "master_timeout", "timeout"];
const ACKNOWLEDGED = { body: { acknowledged: true } };

function named({ catalog }: ApiRequest, patterns: readonly string[]): [string, JsonObject][] {
  return [...catalog.definitions(COLLECTION)].filter(([name]) =>
    patterns.some((each) => fitsPattern(each, name)),
  );
}

export const ROUTES: readonly Route[] = [
  {
    methods: ["PUT"],
    paths: ["/_search/pipeline/{id}"],
    help: "Stores a search pipeline: steps that change a search, fuse its scores or change its hits.",
    body: PIPELINE_PARAMETERS,
    parameters: TIMEOUTS,
    handle(request) {
      const json = request.json();
      readPipeline(json, request);
      request.catalog.putDefinition(COLLECTION, request.path.id!, json as JsonObject);
      return ACKNOWLEDGED;
    },
  },
  {
    methods: ["GET"],
    paths: ["/_search/pipeline", "/_search/pipeline/{id}"],
    help: "Shows search pipelines.",
    parameters: TIMEOUTS,
    handle(request) {
      const found = named(request, (request.path.id ?? "*").split(","));
      return { status: found.length > 0 ? 200 : 404, body: new Map(found) };
    },
  },
  {
    methods: ["DELETE"],
    paths: ["/_search/pipeline/{id}"],
    help: "Deletes a search pipeline.",
    parameters: TIMEOUTS,
    handle(request) {
      const id = request.path.id!;
      const found = named(request, [id]);
      if (found.length === 0 && id !== "*")
        throw new EngineError(404, Fault.missingResource, `There is no search pipeline [${id}]`);
      for (const [name] of found) request.catalog.deleteDefinition(COLLECTION, name);
      return ACKNOWLEDGED;
    },
  },
];
