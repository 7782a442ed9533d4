import { illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { deleteDocument } from "../../indices/writes";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { subQuery, withSyntax } from "../../queries";
import { type CompiledScript, compileScript, scriptKind } from "../../script";
import { matchingDocuments } from "../../search";
import type { StoredDocument } from "../../store";
import { RESOLVE_PARAMETERS, resolveOptions } from "../indices/resolve-options";
import type { ApiReply, ApiRequest, Route } from "../route";
import { queryFromUrl, URL_QUERY_PARAMETERS } from "../search/url-query";
import { type Plan, readBatching, runInBatches } from "./batches";
import { scriptContext, sourceIn } from "./changed-source";
import { putUpdated } from "./ingested";
import { invalidRequest, WRITE_PARAMETERS } from "./write-options";

export const DELETE_BY_QUERY_PARAMETERS = {
  query: optional(subQuery("filter"), "Chooses the documents."),
  max_docs: optional(kinds.integer, "Stop after this many documents."),
  conflicts: optional(kinds.string, "`abort` or `proceed`. No write can conflict here."),
  size: kinds.notSupported,
  slice: kinds.notSupported,
  sort: kinds.notSupported,
  min_score: kinds.notSupported,
  _source: kinds.notSupported,
} as const;

export const UPDATE_BY_QUERY_PARAMETERS = {
  ...DELETE_BY_QUERY_PARAMETERS,
  script: optional(scriptKind, "Changes `ctx._source`. Without one, each is indexed again."),
} as const;

type Body = Values<typeof DELETE_BY_QUERY_PARAMETERS>;

type Planner = (index: LiveIndex, stored: StoredDocument) => Plan;

const urlParameters = {
  parameters: [
    ...RESOLVE_PARAMETERS,
    ...URL_QUERY_PARAMETERS,
    ...WRITE_PARAMETERS,
    ...["conflicts", "max_docs", "scroll_size", "slices", "wait_for_completion", "pipeline"],
    ...[
      "preference",
      "request_cache",
      "scroll",
      "search_timeout",
      "search_type",
      "requests_per_second",
    ],
  ],
  unsupportedParameters: ["size", "sort", "terminate_after", "_source"],
};

export const deleteByQuery: Route = {
  methods: ["POST"],
  paths: ["/{index}/_delete_by_query"],
  help: "Deletes the documents that match a query.",
  ...urlParameters,
  handle(request) {
    const body = withSyntax(request.syntax, () =>
      readParameters(request.json() ?? new JsonObject(), DELETE_BY_QUERY_PARAMETERS, {
        owner: "_delete_by_query",
      }),
    );
    if (!body.query && !queryFromUrl(request)) throw invalidRequest("The request needs a [query]");
    return runOnMatches(request, body, planDeletion, false);
  },
};

export const updateByQuery: Route = {
  methods: ["POST"],
  paths: ["/{index}/_update_by_query"],
  help: "Runs a script on the documents that match a query, or indexes them again.",
  ...urlParameters,
  handle(request) {
    const body = withSyntax(request.syntax, () =>
      readParameters(request.json() ?? new JsonObject(), UPDATE_BY_QUERY_PARAMETERS, {
        owner: "_update_by_query",
      }),
    );
    const script = body.script && compileScript(body.script, "update", request.catalog.scripts);
    return runOnMatches(
      request,
      body,
      (index, stored) => planUpdate(request, index, stored, script),
      true,
    );
  },
};

function planDeletion(index: LiveIndex, stored: StoredDocument): Plan {
  return { index: index.name, id: stored.id, write: () => deleteDocument(index, stored, {}) };
}

function planUpdate(
  request: ApiRequest,
  index: LiveIndex,
  stored: StoredDocument,
  script?: CompiledScript,
): Plan {
  const ctx = scriptContext(index, stored);
  const before = new Map(ctx);
  script?.run({ ctx });
  const changed = [...ctx.keys()].find(
    (key) => key !== "op" && key !== "_source" && String(ctx.get(key)) !== String(before.get(key)),
  );
  if (changed) throw illegalArgument(`The script cannot set [ctx.${changed}] here`);
  const op = ctx.get("op");
  if (op === "noop") return { index: index.name, id: stored.id };
  if (op === "delete") return planDeletion(index, stored);
  if (op !== "index") throw illegalArgument(`[ctx.op] must be index, noop or delete, not [${op}]`);
  const source = sourceIn(ctx);
  return {
    index: index.name,
    id: stored.id,
    write: () => putUpdated(request, index, stored, source),
  };
}

function runOnMatches(request: ApiRequest, body: Body, plan: Planner, updates: boolean): ApiReply {
  const { catalog, path, url } = request;
  const indices = catalog.resolve(path.index, resolveOptions(url));
  const batching = readBatching(request, indices, body, updates ? ["updated"] : []);
  const query = queryFromUrl(request) ?? body.query;
  const matches = matchingDocuments(request, indices, query, url.list("routing")).flatMap(
    ({ index, shard, docs }) => {
      const place = { shardNumber: index.shards.indexOf(shard), shardCount: index.shards.length };
      return Array.from(docs, (doc) => ({ index, shard, doc, id: shard.id(doc), ...place }));
    },
  );
  return runInBatches(request, batching, matches, ({ index, shard, doc }) =>
    plan(catalog.single(index.name).index, shard.document(doc)),
  );
}
