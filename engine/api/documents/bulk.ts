import { EngineError } from "../../errors";
import type { Written } from "../../indices/writes";
import { describeError, printJson, RawJson } from "../../json";
import { checkInterrupt, conventions } from "../../runtime";
import type { ApiRequest, Route } from "../route";
import { type BulkItem, readBulkItems } from "./bulk-lines";
import { deleteById } from "./delete-document";
import { indexFromBody } from "./index-document";
import { dropped, hasPipeline, ingested } from "./ingested";
import { SOURCE_PARAMETERS } from "../source-option";
import { type Update, updateById } from "./update";
import {
  documentCues,
  forcesRefresh,
  printWritten,
  statusOf,
  type WriteOptions,
  WRITE_PARAMETERS,
} from "./write-options";

/** Finding an error's line means reading the body up to it, so only the first few get one. */
const MAX_PLACED_ERRORS = 20;
/** Answers are joined this many at a time, so that their many small pieces are short-lived. */
const GROUP_SIZE = 256;

export const bulk: Route = {
  methods: ["POST", "PUT"],
  paths: ["/_bulk", "/{index}/_bulk"],
  help: "Indexes, updates and deletes many documents, with a line of JSON for each action.",
  parameters: [
    ...WRITE_PARAMETERS,
    ...SOURCE_PARAMETERS,
    "pipeline",
    "require_alias",
    "batch_size",
  ],
  // Of all its lines, only an update's script can need a part.
  cuesIn: (body) =>
    /"update"|\\u00[67]/.test(body) ? body + documentCues(body) : documentCues(body),
  handle(request) {
    const isRefreshed = forcesRefresh(request.url);
    const groups: string[] = [];
    let answers: string[] = [];
    let failures = 0;
    const noops: Written[] = [];
    const attempt = (item: BulkItem): string => {
      try {
        const written = perform(request, item);
        if (written.result === "noop" && item.update) noops.push(written);
        return `{${printWritten(written, isRefreshed && written.index.settings !== undefined)},"status":${statusOf(written)}}`;
      } catch (error) {
        if (!(error instanceof EngineError)) throw error;
        return printFailure(
          request,
          item,
          error,
          failures++ < MAX_PLACED_ERRORS ? request.text : "",
        );
      }
    };
    const all = readBulkItems(request);
    const isIngested = usesPipelines(request, all);
    for (const item of all) {
      if (answers.length === GROUP_SIZE) {
        groups.push(answers.join(","));
        answers = [];
      }
      if (answers.length === 0) checkInterrupt();
      answers.push(`{"${item.options.action}":${attempt(item)}}`);
    }
    const isIdle = noops.length === all.length && !conventions().refreshesAfterNoops;
    const printed = isIdle
      ? noops.map((each) => `{"update":{${printWritten(each, false)},"status":200}}`)
      : [...groups, ...answers];
    const items = new RawJson(`[${printed.join(",")}]`);
    const ingest_took = isIngested ? 0 : undefined;
    return { body: { took: request.took(), ingest_took, errors: failures > 0, items } };
  },
};

function usesPipelines(request: ApiRequest, items: readonly BulkItem[]): boolean {
  let last: WriteOptions | undefined;
  return items.some(({ options, update }) => {
    if (options.action === "delete" || (update && !update.upsert && !update.doc_as_upsert))
      return false;
    if (options.index === last?.index && options.pipeline === last.pipeline) return false;
    return hasPipeline(request, (last = options));
  });
}

function perform(request: ApiRequest, item: BulkItem): Written {
  const { options, start, end, update } = item;
  if (update) return ingestedUpdate(request, options, update);
  if (options.action === "delete") return deleteById(request, options);
  return indexFromBody(request, options, start, end);
}

/** Of an update, only the document that it may insert goes through pipelines. */
function ingestedUpdate(request: ApiRequest, options: WriteOptions, update: Update): Written {
  const key = update.doc_as_upsert ? "doc" : "upsert";
  const source = update[key];
  if (!source) return updateById(request, options, update, false);
  const pipeline = key === "upsert" ? options.pipeline : undefined;
  const write = ingested(request, { options: { ...options, pipeline }, source });
  if (!write) return dropped(options);
  return updateById(request, options, { ...update, [key]: write.source }, false);
}

function printFailure(
  { catalog }: ApiRequest,
  { options }: BulkItem,
  error: EngineError,
  body: string,
): string {
  return printJson({
    _index: catalog.writeIndexName(options.index),
    _id: options.id ?? null,
    status: error.status,
    error: describeError(error, body),
  });
}
