import { EngineError, Fault, illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { mergeInto, respelt } from "../../indices/source-changes";
import { deleteDocument, nextVersion, PRIMARY_TERM, type Written } from "../../indices/writes";
import { type Json, JsonObject, printJson } from "../../json";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { compileScript, scriptKind, type ScriptSpec } from "../../script";
import type { StoredDocument } from "../../store";
import type { ApiRequest, Route } from "../route";
import { putUpdated } from "./ingested";
import { chosenSource } from "./read-document";
import {
  SOURCE_PARAMETERS,
  sourceFromUrl,
  type SourceOption,
  sourceOption,
} from "../source-option";
import { putChanged, scriptContext, sourceIn, sourceToUpdate } from "./changed-source";
import {
  checkWrite,
  CONDITION_PARAMETERS,
  forcesRefresh,
  invalidRequest,
  WRITE_PARAMETERS,
  type WriteOptions,
  writeOptionsFromUrl,
  writeReply,
  writeTarget,
} from "./write-options";

export const UPDATE_PARAMETERS = {
  doc: optional(kinds.object, "Fields to merge into the document."),
  script: optional(scriptKind, "A script that changes `ctx._source`, or sets `ctx.op`."),
  upsert: optional(kinds.object, "The document to index if there is none."),
  doc_as_upsert: optional(kinds.boolean, "Index `doc` if there is no document.", false),
  scripted_upsert: optional(kinds.boolean, "Run the script on `upsert` too.", false),
  detect_noop: optional(kinds.boolean, "Write nothing if `doc` changes nothing.", true),
  _source: optional(sourceOption, "The part of the updated document to return."),
  if_seq_no: optional(kinds.double, "Fail unless the document has this sequence number."),
  if_primary_term: optional(kinds.double, "Fail unless the document has this primary term."),
} as const;

export type Update = Values<typeof UPDATE_PARAMETERS>;

/** What an update decided on. */
interface Outcome {
  readonly op: "index" | "delete" | "noop";
  readonly source: JsonObject;
}

export const update: Route = {
  methods: ["POST"],
  paths: ["/{index}/_update/{id}"],
  help: "Changes part of a document, by fields or by a script.",
  parameters: [
    ...WRITE_PARAMETERS,
    ...CONDITION_PARAMETERS,
    ...SOURCE_PARAMETERS,
    ...["retry_on_conflict", "require_alias", "doc_as_upsert"],
  ],
  handle(request) {
    const { url } = request;
    const isRefreshed = forcesRefresh(url);
    const options = writeOptionsFromUrl(request, "update");
    const json = request.json() ?? new JsonObject();
    if (json instanceof JsonObject && url.boolean("doc_as_upsert") && !json.has("doc_as_upsert")) {
      json.set("doc_as_upsert", true);
    }
    const body = readUpdate(json, options, sourceFromUrl(url));
    if (body.if_seq_no !== undefined && url.integer("retry_on_conflict")) {
      throw invalidRequest("[if_seq_no] cannot be used with [retry_on_conflict]");
    }
    return writeReply(updateById(request, options, body, true), isRefreshed);
  },
};

/** Reads an update's body, and folds in what the URL or the bulk action said. */
export function readUpdate(json: Json, options: WriteOptions, source?: SourceOption): Update {
  const body = readParameters(json, UPDATE_PARAMETERS, {
    owner: "update",
    errorType: Fault.badMember,
  });
  const { if_seq_no = options.ifSeqNo, if_primary_term = options.ifPrimaryTerm } = body;
  checkWrite({ ...options, ifSeqNo: if_seq_no, ifPrimaryTerm: if_primary_term });
  if (!body.doc === !body.script) throw invalidRequest("An update needs either [doc] or [script]");
  if (body.doc_as_upsert && !body.doc) throw invalidRequest("[doc_as_upsert] needs [doc]");
  if (if_seq_no !== undefined && (body.upsert || body.doc_as_upsert)) {
    throw invalidRequest("[if_seq_no] cannot be used with an upsert");
  }
  return { ...body, if_seq_no, if_primary_term, _source: body._source ?? source };
}

/** Alone, an update's result goes through the index's pipelines. In a bulk, it does not. */
export function updateById(
  request: ApiRequest,
  options: WriteOptions,
  body: Update,
  isAlone: boolean,
): Written {
  const { index, routing } = writeTarget(request, options);
  const id = options.id ?? "";
  const stored = index.get(id, routing);
  const conditions = { ifSeqNo: body.if_seq_no, ifPrimaryTerm: body.if_primary_term };
  if (stored) nextVersion(index, index.shards[index.locate(id, routing)], id, conditions);
  const outcome = stored ? change(request, index, stored, body) : upsert(request, id, body);
  const key = { id, routing: routing ?? stored?.routing };
  const written: Written =
    outcome.op === "noop"
      ? { index, id, version: stored?.version ?? -1, seqNo: stored?.seqNo ?? -1, result: "noop" }
      : outcome.op === "delete"
        ? deleteDocument(index, key, conditions)
        : isAlone
          ? putUpdated(request, index, { ...key, seqNo: stored?.seqNo }, outcome.source)
          : putChanged(index, key, outcome.source);
  if (!body._source) return written;
  if (written.seqNo < 0) return { ...written, get: { found: false } };
  const _source = chosenSource(printJson(outcome.source), body._source);
  const get = { _seq_no: written.seqNo, _primary_term: PRIMARY_TERM, found: true, _source };
  return { ...written, get };
}

function change(
  request: ApiRequest,
  index: LiveIndex,
  stored: StoredDocument,
  body: Update,
): Outcome {
  if (body.script) {
    const ctx = run(request, body.script, scriptContext(index, stored));
    const op = ctx.get("op");
    return { op: op === "index" || op === "delete" ? op : "noop", source: sourceIn(ctx) };
  }
  const source = sourceToUpdate(index, stored);
  const hasChanged = mergeInto(source, respelt(body.doc ?? new JsonObject()));
  return { op: hasChanged || !body.detect_noop ? "index" : "noop", source };
}

function upsert(request: ApiRequest, id: string, body: Update): Outcome {
  const given = body.doc_as_upsert ? body.doc : body.upsert;
  if (!given) {
    throw new EngineError(404, Fault.missingDocument, `There is no document [${id}]`, {
      hint: "To create it in that case, add `upsert` or `doc_as_upsert`.",
    });
  }
  const source = respelt(given);
  if (!body.scripted_upsert || !body.script) return { op: "index", source };
  const ctx = run(request, body.script, JsonObject.of({ op: "create", _source: source }));
  return { op: ctx.get("op") === "create" ? "index" : "noop", source: sourceIn(ctx) };
}

function run({ catalog, now }: ApiRequest, script: ScriptSpec, ctx: JsonObject): JsonObject {
  try {
    compileScript(script, "update", catalog.scripts).run({ ctx: ctx.set("_now", now) });
    return ctx;
  } catch (cause) {
    if (!(cause instanceof EngineError) || cause.status === 501) throw cause;
    throw illegalArgument(`The update's script failed. ${cause.message}`, { cause });
  }
}
