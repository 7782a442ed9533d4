import { badRequest, Fault, illegalArgument } from "../../errors";
import { compareHits } from "../../hits/ranking";
import type { ResolvedIndex } from "../../indices/contracts";
import { respelt } from "../../indices/source-changes";
import {
  deleteDocument,
  generateId,
  parseSource,
  putDocument,
  type Written,
} from "../../indices/writes";
import { type Json, JsonObject, printJson } from "../../json";
import { filterSource } from "../../mapping/source-filter";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { type CompiledScript, compileScript, scriptKind } from "../../script";
import { parseSearchBody, type SearchBody, SEARCH_PARAMETERS } from "../../search";
import { Search } from "../../search/search";
import type { StoredDocument } from "../../store";
import type { ApiRequest, Route } from "../route";
import { DEFAULT_BATCH_SIZE, type Placed, type Plan, readBatching, runInBatches } from "./batches";
import { sourceIn } from "./changed-source";
import { hasPipeline, putIngested } from "./ingested";
import { checkWrite, invalidRequest, type WriteOptions, writeTarget } from "./write-options";

const SOURCE = {
  index: optional(
    kinds.oneOrMany(kinds.indexName),
    "The indices, aliases or patterns to copy from.",
  ),
  size: optional(kinds.integer, "How many documents make a batch.", DEFAULT_BATCH_SIZE),
  remote: kinds.notSupported,
};

const DESTINATION = {
  index: optional(kinds.indexName, "The index to copy to. It is created if it is missing."),
  op_type: optional(
    kinds.choice("index", "create"),
    "With `create`, a taken id is a conflict.",
    "index",
  ),
  version_type: optional(
    kinds.choice("internal", "external", "external_gt", "external_gte"),
    "With `external`, documents keep their versions, and replace only older ones.",
    "internal",
  ),
  routing: optional(kinds.string, "`keep`, `discard`, or `=` and a value for all.", "keep"),
  pipeline: optional(kinds.string, "An ingest pipeline for each document."),
};

const scriptObject: typeof scriptKind = {
  shape: scriptKind.shape,
  read: (value, reading) => scriptKind.read(kinds.object.read(value, reading), reading),
};

const { query, _source, sort, slice } = SEARCH_PARAMETERS;

const PARAMETERS = {
  source: optional(
    {
      ...kinds.object,
      shape: { kind: "object", parameters: { ...SOURCE, query, _source, sort, slice } },
    },
    "Which documents to copy.",
  ),
  dest: optional(kinds.objectOf(DESTINATION), "Where they go."),
  script: optional(scriptObject, "Changes `ctx._source`, or `ctx._id`, `ctx._index` or `ctx.op`."),
  max_docs: optional(kinds.integer, "Stop after this many documents."),
  size: optional(kinds.integer, "Deprecated: use `max_docs`."),
  conflicts: optional(
    kinds.choice("abort", "proceed"),
    "`proceed` counts version conflicts, and `abort` stops at one.",
    "abort",
  ),
};

type Destination = Values<typeof DESTINATION> & { readonly index: string };

interface Original extends Placed {
  readonly index: string;
  readonly stored: StoredDocument;
  /** As far as the mapping and the request's `_source` let it through. */
  readonly source: string;
}

export const reindex: Route = {
  methods: ["POST"],
  paths: ["/_reindex"],
  help: "Copies the documents that match a query into another index.",
  parameters: [
    ...["refresh", "timeout", "wait_for_active_shards", "wait_for_completion"],
    ...["scroll", "slices", "max_docs", "require_alias", "requests_per_second"],
  ],
  body: PARAMETERS,
  handle(request) {
    const { catalog, url } = request;
    const json = request.json();
    if (json === undefined) throw badRequest(Fault.unreadable, "The request needs a body");
    const body = readParameters(json, PARAMETERS, {
      owner: "_reindex",
      errorType: Fault.badMember,
    });
    const { source = new JsonObject(), dest } = body;
    const searchKeys = [...source.keys()].filter((key) => !Object.hasOwn(SOURCE, key));
    const from = readParameters(source, SOURCE, {
      owner: "source",
      errorType: Fault.badMember,
      except: searchKeys,
    });
    const search = parseSearchBody(
      new JsonObject(searchKeys.map((key) => [key, source.get(key)!])),
      request.syntax,
    );
    const limits = { ...body, max_docs: body.max_docs ?? body.size, batchSize: from.size };
    if (!from.index?.length || !dest?.index)
      throw invalidRequest("[source] and [dest] each need an [index]");
    if (search._source === false || search.from > 0 || search.stored_fields) {
      throw invalidRequest("[source] cannot have [from] or [stored_fields], or turn [_source] off");
    }
    if (!/^(keep$|discard$|=)/.test(dest.routing)) {
      throw invalidRequest("[routing] must be keep, discard, or = and a value");
    }
    const indices = catalog.resolve(from.index.join());
    const batching = readBatching(request, indices, limits, ["updated", "created"]);
    const target = catalog.writeTarget(dest.index)?.index;
    if (indices.some(({ index }) => index === target)) {
      throw invalidRequest(`[${dest.index}] cannot be both the source and the destination`);
    }
    const script = body.script && compileScript(body.script, "update", catalog.scripts);
    const originals = originalsOf(request, { ...search, size: from.size }, indices);
    const destination = { ...dest, index: dest.index };
    const requiresAlias = url.boolean("require_alias");
    return runInBatches(request, batching, originals, (original) => {
      const options = { ...optionsFor(original, destination), requiresAlias };
      return script
        ? scripted(request, original, options, script)
        : copying(request, options, original.source);
    });
  },
};

/** All are read before any is written, as a scroll would show them. */
function originalsOf(
  request: ApiRequest,
  body: SearchBody,
  indices: readonly ResolvedIndex[],
): Original[] {
  const byDocument = parseSearchBody(JsonObject.of({ sort: "_doc" }), request.syntax).sort;
  const search = new Search(
    request,
    { ...body, sort: body.sort.length > 0 ? body.sort : byDocument },
    { indices, allowsPartial: false },
  );
  const { listing } = search;
  const hits = search.onShards((shards) =>
    shards.flatMap((shard) =>
      shard.guard(() => {
        const { listed } = search.phaseOf(shard).collect();
        return listing.lead(listed, listed.docs.length);
      }),
    ),
  );
  return hits
    .sort((left, right) => compareHits(listing.rules, left, right))
    .map(({ shard: { index, store, number }, doc }) => {
      const stored = store.document(doc);
      const whole = index.mapping.visibleSource(stored.source);
      if (whole === undefined) throw illegalArgument(`[${index.name}] keeps no [_source] to copy`);
      const filter = body._source;
      const source =
        typeof filter === "object" ? printJson(filterSource(parseSource(whole), filter)) : whole;
      const place = { id: stored.id, shardNumber: number, shardCount: index.shards.length };
      return { index: index.name, stored, source, ...place };
    });
}

function optionsFor({ stored }: Original, dest: Destination): WriteOptions {
  const { op_type: action, version_type: versionType, routing } = dest;
  return {
    action,
    index: dest.index,
    id: stored.id,
    routing:
      routing === "keep" ? stored.routing : routing === "discard" ? undefined : routing.slice(1),
    pipeline: dest.pipeline,
    mustBeNew: action === "create",
    version: versionType === "internal" ? undefined : stored.version,
    versionType,
  };
}

function copying(request: ApiRequest, options: WriteOptions, source: string): Plan {
  checkWrite(options);
  const write = (): Written => {
    // The copy has no offsets, which would point into the source and not into the request.
    const parsed = respelt(parseSource(source));
    if (hasPipeline(request, options)) return putIngested(request, options, parsed);
    const { index, routing } = writeTarget(request, options);
    return putDocument(
      index,
      { id: options.id ?? generateId(index, source), routing },
      source,
      parsed,
      options,
    );
  };
  return { index: options.index, id: options.id, write };
}

function scripted(
  request: ApiRequest,
  original: Original,
  given: WriteOptions,
  script: CompiledScript,
): Plan {
  const { id, routing = null } = original.stored;
  const { version = -1 } = given;
  const before = JsonObject.of({
    _index: original.index,
    _id: id,
    _version: version,
    _routing: routing,
  });
  const ctx = new JsonObject(before)
    .set("op", "index")
    .set("_source", respelt(parseSource(original.source)));
  script.run({ ctx });
  const stray = [...ctx.keys()].find(
    (key) => !before.has(key) && key !== "op" && key !== "_source",
  );
  if (stray) throw illegalArgument(`The script cannot set [ctx.${stray}]`);
  const after = <T>(key: string, convert: (value: Json) => T, unchanged: T): T | undefined => {
    const value = ctx.get(key) ?? null;
    if (value === before.get(key)) return unchanged;
    return value === null ? undefined : convert(value);
  };
  const newVersion = after("_version", Number, given.version);
  const options: WriteOptions = {
    ...given,
    index: after("_index", String, given.index) ?? "",
    id: after("_id", String, given.id),
    routing: after("_routing", String, given.routing),
    version: newVersion,
    versionType: newVersion === undefined ? "internal" : given.versionType,
  };
  const op = String(ctx.get("op")).toLowerCase();
  if (op === "index") return copying(request, options, printJson(sourceIn(ctx)));
  if (op === "noop") return { index: options.index, id: options.id };
  if (op !== "delete") throw illegalArgument(`[ctx.op] must be index, noop or delete, not [${op}]`);
  const deletion = checkWrite({ ...options, action: "delete", mustBeNew: false });
  const write = (): Written => {
    const target = writeTarget(request, { ...deletion, createsIndex: true });
    return deleteDocument(target.index, { id: deletion.id!, routing: target.routing }, deletion);
  };
  return { index: options.index, id: options.id, write };
}
