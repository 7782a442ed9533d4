import { EngineError, illegalArgument, unsupported } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { deleteDocument } from "../../indices/writes";
import { describeError, jsonFloat, JsonObject } from "../../json";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { subQuery, withSyntax } from "../../queries";
import { checkInterrupt } from "../../runtime";
import { type CompiledScript, compileScript, scriptKind } from "../../script";
import { matchingDocuments } from "../../search";
import type { StoredDocument } from "../../store";
import { RESOLVE_PARAMETERS, resolveOptions } from "../indices/resolve-options";
import type { ApiReply, ApiRequest, Route } from "../route";
import { queryFromUrl, URL_QUERY_PARAMETERS } from "../search/url-query";
import { putChanged, scriptContext, sourceIn } from "./changed-source";
import { invalidRequest, refusePipeline, WRITE_PARAMETERS } from "./write-options";

const DEFAULT_BATCH_SIZE = 1000;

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

/** What becomes of one document: the counter that it goes under, and the write, if any. */
interface Plan {
  readonly counter: "updated" | "deleted" | "noops";
  write?(): void;
}

type Planner = (index: LiveIndex, stored: StoredDocument) => Plan;

const urlParameters = {
  parameters: [
    ...RESOLVE_PARAMETERS,
    ...URL_QUERY_PARAMETERS,
    ...WRITE_PARAMETERS,
    ...["conflicts", "max_docs", "scroll_size", "slices", "wait_for_completion", "pipeline"],
    ...["preference", "request_cache", "scroll", "search_timeout", "search_type"],
  ],
  unsupportedParameters: ["requests_per_second", "size", "sort", "terminate_after", "_source"],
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
    return runInBatches(request, body, planDeletion, false);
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
    return runInBatches(request, body, (index, stored) => planUpdate(index, stored, script), true);
  },
};

function planDeletion(index: LiveIndex, stored: StoredDocument): Plan {
  return { counter: "deleted", write: () => deleteDocument(index, stored, {}) };
}

function planUpdate(index: LiveIndex, stored: StoredDocument, script?: CompiledScript): Plan {
  const ctx = scriptContext(index, stored);
  const before = new Map(ctx);
  script?.run({ ctx });
  const changed = [...ctx.keys()].find(
    (key) => key !== "op" && key !== "_source" && String(ctx.get(key)) !== String(before.get(key)),
  );
  if (changed) throw illegalArgument(`The script cannot set [ctx.${changed}] here`);
  const op = ctx.get("op");
  if (op === "noop") return { counter: "noops" };
  if (op === "delete") return planDeletion(index, stored);
  if (op !== "index") throw illegalArgument(`[ctx.op] must be index, noop or delete, not [${op}]`);
  const source = sourceIn(ctx);
  return { counter: "updated", write: () => putChanged(index, stored, source) };
}

function readLimits({ url }: ApiRequest, body: Body): { maxDocs: number; batchSize: number } {
  const maxDocs = url.integer("max_docs") ?? body.max_docs ?? Infinity;
  const batchSize = url.integer("scroll_size") ?? DEFAULT_BATCH_SIZE;
  if (maxDocs < 0 || batchSize < 0) throw illegalArgument("A count cannot be negative");
  if (maxDocs === 0 || batchSize === 0) throw invalidRequest("A count must be at least 1");
  if (!["abort", "proceed"].includes(url.string("conflicts") ?? body.conflicts ?? "abort")) {
    throw illegalArgument("[conflicts] must be abort or proceed");
  }
  if (url.boolean("wait_for_completion") === false) throw unsupported("background tasks");
  if ((url.string("slices") ?? "1") !== "1") throw unsupported("[slices]");
  refusePipeline(url.string("pipeline"));
  return { maxDocs, batchSize };
}

/** As on the real server, a script's failure stops its batch unwritten, and a write's ends it. */
function runInBatches(request: ApiRequest, body: Body, plan: Planner, updates: boolean): ApiReply {
  const { catalog, path, url } = request;
  const { maxDocs, batchSize } = readLimits(request, body);
  const indices = catalog.resolve(path.index, resolveOptions(url));
  const query = queryFromUrl(request) ?? body.query;
  const matches = matchingDocuments(request, indices, query, url.list("routing"))
    .flatMap(({ index, shard, docs }) => Array.from(docs, (doc) => ({ index, shard, doc })))
    .slice(0, maxDocs);
  const counts = { updated: 0, deleted: 0, noops: 0, batches: 0 };
  const failures: { status: number; [member: string]: unknown }[] = [];
  for (let start = 0; start < matches.length && failures.length === 0; start += batchSize) {
    checkInterrupt();
    const batch = matches.slice(start, start + batchSize).map(({ index: { name }, shard, doc }) => {
      const stored = shard.document(doc);
      return { index: name, id: stored.id, ...plan(catalog.single(name).index, stored) };
    });
    counts.batches++;
    for (const { index, id, counter, write } of batch) {
      try {
        write?.();
        counts[counter]++;
      } catch (error) {
        if (!(error instanceof EngineError)) throw error;
        failures.push({ index, id, cause: describeError(error), status: error.status });
      }
    }
  }
  return {
    status: failures.reduce((worst, { status }) => Math.max(worst, status), 200),
    body: {
      took: request.took(),
      timed_out: false,
      total: matches.length,
      updated: updates ? counts.updated : undefined,
      deleted: counts.deleted,
      batches: counts.batches,
      version_conflicts: 0,
      noops: counts.noops,
      retries: { bulk: 0, search: 0 },
      throttled_millis: 0,
      requests_per_second: jsonFloat(-1),
      throttled_until_millis: 0,
      failures,
    },
  };
}
