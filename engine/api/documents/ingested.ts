// Sends a write through its ingest pipelines.
import { EngineError, Fault } from "../../errors";
import { respelt } from "../../indices/source-changes";
import type { LiveIndex } from "../../indices/live-index";
import { type DocumentKey, generateId, PRIMARY_TERM, type Written } from "../../indices/writes";
import { NO_PIPELINE, runPipeline } from "../../ingest";
import { type JsonObject, printJson } from "../../json";
import { conventions } from "../../runtime";
import { templatedSetting } from "../indices/new-index";
import type { ApiRequest } from "../route";
import { putChanged } from "./changed-source";
import { checkWrite, toVersionType, type WriteOptions, writeTarget } from "./write-options";

type Role = "default_pipeline" | "final_pipeline";

/** How the real server spells the version of a write that names none. */
function versionOf({ version, mustBeNew }: WriteOptions): number {
  return version ?? (mustBeNew ? -4 : -3);
}

function pipelineOf({ catalog }: ApiRequest, index: string, role: Role): string {
  const found = catalog.findWriteIndex(index);
  return (
    (found ? found.settings.strings(role).join() : templatedSetting(catalog, index, role)) ??
    NO_PIPELINE
  );
}

export function hasPipeline(request: ApiRequest, { index, pipeline }: WriteOptions): boolean {
  const first = pipeline ?? pipelineOf(request, index, "default_pipeline");
  return first !== NO_PIPELINE || pipelineOf(request, index, "final_pipeline") !== NO_PIPELINE;
}

/** A write on its way to an index. */
export interface Pending {
  readonly options: WriteOptions;
  readonly source: JsonObject;
}

/** The write as its pipelines leave it, or `undefined` if one drops it. */
export function ingested(request: ApiRequest, given: Pending): Pending | undefined {
  const { index: asked, pipeline = pipelineOf(request, asked, "default_pipeline") } = given.options;
  const first = through(request, pipeline, { ...given, source: respelt(given.source) });
  if (!first) return undefined;
  const { index } = first.options;
  const last = pipelineOf(request, index, "final_pipeline");
  const write = through(request, last, first);
  if (write && write.options.index !== index) {
    throw new EngineError(
      500,
      Fault.badState,
      `The final pipeline [${last}] cannot change [_index]`,
    );
  }
  if (!write || index === asked || !conventions().repeatsFinalPipeline) return write;
  return through(request, last, write);
}

function through(request: ApiRequest, name: string, write: Pending): Pending | undefined {
  if (name === NO_PIPELINE) return write;
  const fields = withMetadata(write.source, write.options);
  const document = runPipeline(name, fields, request, request.dialect.processors);
  if (document.state === "dropped") return undefined;
  const version = Number(document.metadata("_version"));
  const options = checkWrite({
    ...write.options,
    index: document.metadata("_index") ?? "",
    id: document.metadata("_id"),
    routing: document.metadata("_routing"),
    version: version >= 0 ? version : undefined,
    versionType: toVersionType(document.metadata("_version_type")),
  });
  return { options, source: document.source };
}

/** The answer for a write that a pipeline dropped. */
export function dropped(options: WriteOptions): Written {
  const [index, id] = [{ name: options.index }, options.id ?? "auto-generated"];
  return { index, id, version: versionOf(options), seqNo: -1, result: "noop" };
}

export function putIngested(request: ApiRequest, given: WriteOptions, parsed: JsonObject): Written {
  const write = ingested(request, { options: given, source: parsed });
  if (!write) return dropped(given);
  const { options, source } = write;
  const { index, routing } = writeTarget(request, options);
  const id = options.id ?? generateId(index, printJson(source));
  return putChanged(index, { id, routing }, source, options);
}

/** Replaces a document, or adds one that an update found missing. */
export function putUpdated(
  request: ApiRequest,
  index: LiveIndex,
  key: DocumentKey & { readonly seqNo?: number },
  source: JsonObject,
): Written {
  const { id, routing, seqNo: ifSeqNo } = key;
  const options: WriteOptions = {
    ...{ action: "index", index: index.name, id, routing, ifSeqNo },
    ifPrimaryTerm: ifSeqNo === undefined ? undefined : PRIMARY_TERM,
    pipeline: request.url.string("pipeline"),
  };
  if (!hasPipeline(request, options)) return putChanged(index, key, source);
  return putIngested(request, options, source);
}

function withMetadata(source: JsonObject, options: WriteOptions): JsonObject {
  const { index, id = null, routing, versionType = "internal" } = options;
  source.set("_index", index).set("_id", id);
  source.set("_version", versionOf(options)).set("_version_type", versionType);
  return routing === undefined ? source : source.set("_routing", routing);
}
