import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import { respelt } from "../../indices/source-changes";
import { IngestDocument, METADATA_FIELDS } from "../../ingest/document";
import { isFailure, Pipelines } from "../../ingest/pipelines";
import type { Outcome, Processor } from "../../ingest/processor";
import { errorAnswer, JsonObject } from "../../json";
import { kinds, optional, type ParameterTable, readParameters, required } from "../../parameters";
import { checkInterrupt, conventions } from "../../runtime";
import type { ApiRequest, Route } from "../route";

const PARAMETERS = {
  pipeline: optional(kinds.object, "The pipeline to try, unless the path names a stored one."),
  docs: required(kinds.listOf(kinds.anything), "The documents, each with a `_source`."),
};

export const SIMULATE_PARAMETERS: ParameterTable = PARAMETERS;

/** Runs need no more than the text names, so this is called before a pipeline is read. */
export function loadPipelineParts({ text, loadPartsFor }: ApiRequest): Promise<void> {
  return loadPartsFor(/"if"|\\u00/.test(text) ? "template script" : "template");
}

export const simulate: Route = {
  methods: ["GET", "POST"],
  paths: ["/_ingest/pipeline/_simulate", "/_ingest/pipeline/{id}/_simulate"],
  help: "Runs an ingest pipeline on sample documents, and writes nothing.",
  parameters: ["verbose"],
  async handle(request) {
    const { json, url, path, catalog, dialect, now } = request;
    await loadPipelineParts(request);
    const body = json();
    const except =
      body instanceof JsonObject ? [...body.keys()].filter((key) => !(key in PARAMETERS)) : [];
    const { pipeline, docs } = readParameters(body, PARAMETERS, {
      owner: "_simulate",
      errorType: Fault.unreadable,
      except,
    });
    const pipelines = new Pipelines(catalog, dialect.processors());
    const run =
      path.id === undefined
        ? pipelines.read("_simulate_pipeline", pipeline ?? null)
        : pipelines.stored(path.id);
    if (!run) throw illegalArgument(`There is no pipeline [${path.id}]`);
    if (docs.length === 0) throw illegalArgument("[docs] needs at least one document");
    const documents = docs.map((doc) => new IngestDocument(sampleFields(doc), now));
    const report = url.boolean("verbose") ? stepByStep : endResult;
    return { body: { docs: documents.map((document) => report(run, document)) } };
  },
};

function sampleFields(doc: unknown): JsonObject {
  if (!(doc instanceof JsonObject)) throw illegalArgument("Each of [docs] must be an object");
  const source = doc.get("_source");
  if (!(source instanceof JsonObject)) {
    throw badRequest(Fault.unreadable, "Each of [docs] needs a [_source]", {
      place: { object: doc },
    });
  }
  const fields = respelt(source).set("_index", "_index").set("_id", "_id");
  if (conventions().versionsIngestedDocuments) fields.set("_version", -3);
  for (const name of METADATA_FIELDS) {
    const value = doc.get(name) ?? null;
    if (value !== null) fields.set(name, /_(version|no|term)$/.test(name) ? value : String(value));
  }
  return fields;
}

function printed(document: IngestDocument): unknown {
  const metadata = METADATA_FIELDS.map((name) => [name, document.metadata(name)]);
  const [_source, _ingest] = [document.source, document.ingest].map((each) => document.copy(each));
  return { ...Object.fromEntries(metadata), _source, _ingest };
}

function failure(error: EngineError): { error: unknown } {
  return { error: errorAnswer(error).error };
}

function endResult(run: Processor, document: IngestDocument): unknown {
  checkInterrupt();
  try {
    run(document);
    return document.state === "dropped" ? null : { doc: printed(document) };
  } catch (error) {
    if (!isFailure(error)) throw error;
    return failure(error);
  }
}

function stepByStep(run: Processor, document: IngestDocument): unknown {
  const results: unknown[] = [];
  const note = ({ type, status, description, tag, condition, error, isOpening }: Outcome): void => {
    const showsDocument = status === "error_ignored" || (status === "success" && !isOpening);
    results.push({
      processor_type: type,
      ...{ status, description, tag },
      if: condition === undefined ? undefined : { condition, result: status !== "skipped" },
      ...(error && (status === "error" ? failure(error) : { ignored_error: failure(error) })),
      doc: showsDocument ? printed(document) : undefined,
    });
  };
  try {
    run(document, note);
  } catch (error) {
    if (!isFailure(error)) throw error;
  }
  return { processor_results: results };
}
