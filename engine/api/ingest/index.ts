import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import { PIPELINES } from "../../ingest/names";
import { Pipelines } from "../../ingest/pipelines";
import { JsonObject } from "../../json";
import { fitsPattern } from "../../patterns/name-pattern";
import { conventions } from "../../runtime";
import type { ApiRequest, Route } from "../route";
import { loadPipelineParts, simulate } from "./simulate";

const TIMEOUTS = ["timeout", "master_timeout", "cluster_manager_timeout"];

function named({ catalog }: ApiRequest, patterns: readonly string[]): [string, JsonObject][] {
  return [...catalog.definitions(PIPELINES)].filter(([name]) =>
    patterns.some((pattern) => fitsPattern(pattern, name)),
  );
}

const put: Route = {
  methods: ["PUT"],
  paths: ["/_ingest/pipeline/{id}"],
  help: "Stores an ingest pipeline, which changes documents before they are indexed.",
  parameters: TIMEOUTS,
  async handle(request) {
    const { catalog, dialect, now } = request;
    const [name, json] = [request.path.id!, request.json()];
    if (!(json instanceof JsonObject))
      throw badRequest(Fault.unreadable, "The request needs a body: the pipeline");
    await loadPipelineParts(request);
    new Pipelines(catalog, dialect.processors()).read(name, json);
    const stored = new JsonObject(json);
    if (conventions().datesPipelines) {
      const created = catalog.definitions(PIPELINES).get(name)?.get("created_date_millis");
      stored.set("created_date_millis", created ?? now).set("modified_date_millis", now);
    }
    catalog.putDefinition(PIPELINES, name, stored);
    return { body: { acknowledged: true } };
  },
};

const get: Route = {
  methods: ["GET"],
  paths: ["/_ingest/pipeline", "/_ingest/pipeline/{id}"],
  help: "Gives ingest pipelines, by names or patterns.",
  parameters: [...TIMEOUTS, "summary"],
  handle(request) {
    const found = named(request, (request.path.id ?? "*").split(","));
    const shown = request.url.boolean("summary")
      ? found.map(([name]) => [name, {}] as const)
      : found;
    return { status: found.length > 0 ? 200 : 404, body: new Map<string, object>(shown) };
  },
};

const remove: Route = {
  methods: ["DELETE"],
  paths: ["/_ingest/pipeline/{id}"],
  help: "Deletes the ingest pipelines that a name or a pattern fits.",
  parameters: TIMEOUTS,
  handle(request) {
    const { catalog, path } = request;
    const names = named(request, [path.id!]).map(([name]) => name);
    if (names.length === 0 && path.id !== "*") {
      throw new EngineError(404, Fault.missingResource, `There is no pipeline [${path.id}]`);
    }
    const user = catalog
      .allIndices()
      .find(({ settings }) =>
        ["default_pipeline", "final_pipeline"].some((key) =>
          names.includes(settings.strings(key).join()),
        ),
      );
    if (user && conventions().keepsPipelinesInUse) {
      throw illegalArgument(`The index [${user.name}] uses [${path.id}], so it cannot be deleted`);
    }
    for (const name of names) catalog.deleteDefinition(PIPELINES, name);
    return { body: { acknowledged: true } };
  },
};

export const ingestRoutes: readonly Route[] = [put, get, remove, simulate];
