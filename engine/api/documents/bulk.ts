import { EngineError } from "../../errors";
import type { Written } from "../../indices/writes";
import { describeError, printJson, RawJson } from "../../json";
import { checkInterrupt, conventions } from "../../runtime";
import type { ApiRequest, Route } from "../route";
import { type BulkItem, readBulkItems } from "./bulk-lines";
import { deleteById } from "./delete-document";
import { indexFromBody } from "./index-document";
import { SOURCE_PARAMETERS } from "../source-option";
import { updateById } from "./update";
import {
  documentCues,
  forcesRefresh,
  printWritten,
  statusOf,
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
        if (written.result === "noop") noops.push(written);
        return `{${printWritten(written, isRefreshed)},"status":${statusOf(written)}}`;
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
    return { body: { took: request.took(), errors: failures > 0, items } };
  },
};

function perform(request: ApiRequest, item: BulkItem): Written {
  const { options, start, end, update } = item;
  if (update) return updateById(request, options, update);
  if (options.action === "delete") return deleteById(request, options);
  return indexFromBody(request, options, start, end);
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
