import type { Change, Edit, WhyNotReport } from "@/engine/insight/misses/evidence/report";
import { printJson } from "@/engine/json/print";
import { jsonOrNothing } from "../answers/read";
import { readRefusal } from "../answers/refusal";
import {
  applyEdits,
  type ConsoleRequest,
  parseConsole,
  type PlainRequest,
  sourceSpan,
  type TextEdit,
  type Variables,
} from "../console";
import type { Target } from "../targets/target";
import { readSearchRequest, withParameters } from "./search-request";

export interface AskedDocument {
  readonly _id: string;
  readonly _index?: string;
}

/** Asks why a search does not list a document, or without one its nearest miss. */
export async function askWhyNot(
  target: Target,
  request: PlainRequest,
  document: AskedDocument | undefined,
  signal?: AbortSignal,
): Promise<WhyNotReport> {
  const { base, parameters } = readSearchRequest(request)!;
  for (const key of ["scroll", "filter_path"]) parameters.delete(key);
  if (document?._index) parameters.set("document_index", document._index);
  const id = document ? `/${encodeURIComponent(document._id)}` : "";
  const path = withParameters(`${base}/_scorebook/why_not${id}`, parameters);
  const answer = await target.request("POST", path, request.body, { signal });
  if (answer.status !== 200) throw new Error(readRefusal(answer).reason);
  return JSON.parse(answer.body) as WhyNotReport;
}

/** A cell's text with a fix made to one of its requests. Comments, layout and variables stay. */
export function applyFix(
  source: string,
  request: ConsoleRequest,
  fix: Change,
  variables: Variables,
): string {
  const path = pathEdits(source, request, fix);
  if (fix.edits.length === 0) return applyEdits(source, path);
  const wanted = applyEdits(request.body, fix.edits);
  const edited = applyEdits(source, [
    ...path,
    ...fix.edits.map((edit) => inSource(source, request, edit)),
  ]);
  const sent = parseConsole(edited, variables).requests.find(
    ({ span }) => span.start === request.span.start,
  );
  if (printJson(jsonOrNothing(sent?.body ?? "")) === printJson(jsonOrNothing(wanted)))
    return edited;
  // The fix reaches inside a variable's value, which therefore has to be written out.
  return applyEdits(source, [...path, { ...request.bodySpan, insert: wanted }]);
}

function inSource(source: string, request: ConsoleRequest, edit: Edit): TextEdit {
  const { body } = request;
  const { insert } = edit;
  const spanOf = (start: number, end: number): TextEdit => ({
    ...sourceSpan(request, { start, end }),
    insert,
  });
  if (edit.start === edit.end) {
    const isAfterSpace = /\s/.test(body[edit.start - 1]);
    const at = isAfterSpace
      ? spanOf(edit.start, edit.start + 1).start
      : spanOf(edit.start - 1, edit.start).end;
    return { start: at, end: at, insert };
  }
  // White space that was sent may stand for a comment, and then it is not the fix's to take.
  const text = body.slice(edit.start, edit.end);
  const core = spanOf(edit.end - text.trimStart().length, edit.start + text.trimEnd().length);
  const whole = spanOf(edit.start, edit.end);
  const isBlank = (start: number, end: number): boolean => !/\S/.test(source.slice(start, end));
  return {
    start: isBlank(whole.start, core.start) ? whole.start : core.start,
    end: isBlank(core.end, whole.end) ? whole.end : core.end,
    insert,
  };
}

function pathEdits(
  source: string,
  { pathSpan }: ConsoleRequest,
  { index, parameters }: Change,
): TextEdit[] {
  if (index === undefined && !parameters) return [];
  const [path, query = ""] = source.slice(pathSpan.start, pathSpan.end).split(/\?(.*)/s);
  const pairs = query
    .split("&")
    .filter((pair) => pair && !Object.hasOwn(parameters ?? {}, pair.split("=")[0]));
  for (const [key, value] of Object.entries(parameters ?? {}))
    if (value !== null) pairs.push(`${key}=${value}`);
  const start = index === undefined ? path : `/${index}/_search`;
  return [{ ...pathSpan, insert: pairs.length > 0 ? `${start}?${pairs.join("&")}` : start }];
}
