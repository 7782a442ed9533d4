import { bulkIndices } from "../../answers/bulk";
import { at, entriesAt, listAt, textAt } from "../../answers/members";
import { answerJson, jsonOrNothing } from "../../answers/read";
import { readRefusal } from "../../answers/refusal";
import type { PlainRequest } from "../../console";
import { rawPathParts } from "../../targets/request-path";
import type { Answer } from "../../targets/target";
import { isWrite } from "./effects";
import type { Session } from "./session";

const DOCUMENT_API = /^_(?:doc|create|update|bulk|update_by_query|delete_by_query|reindex)$/;

/**
 * The same session, for a real cluster, where a search sees a write only after a refresh. A write
 * of documents is followed by one, unless it has a `refresh` parameter of its own.
 */
export function refreshing(session: Session): Session {
  return {
    isLight: session.isLight,
    close: () => session.close(),
    async send(history, request, options) {
      const sent = await session.send(history, request, options);
      const indices = indicesToRefresh(request, sent.answer);
      if (indices.length === 0) return sent;
      const refresh = { method: "POST", path: `/${indices.join(",")}/_refresh` };
      // Whatever becomes of the refresh, the write was made, and its answer must be shown.
      const failure = await session.send(history, refresh, options).then(
        ({ answer }) => (answer.status < 400 ? undefined : readRefusal(answer).reason),
        (error: Error) => error.message,
      );
      return { ...sent, refresh: { request: refresh, failure } };
    },
  };
}

/** Escaped for a path. */
function indicesToRefresh(request: PlainRequest, answer: Answer): string[] {
  const parts = rawPathParts(request.path);
  const api = parts.find((part) => DOCUMENT_API.test(part));
  if (!api || !isWrite(request) || /[?&]refresh(?:[=&]|$)/.test(request.path)) return [];
  const json = answerJson(answer);
  // A write by query that stops at a conflict keeps what it has changed, and has no `error`.
  if (answer.status >= 400 && at(json, "batches") === undefined) return [];
  if (at(json, "task") !== undefined) return [];

  const results = [json, ...listAt(json, "items").map((item) => entriesAt(item)[0]?.[1])];
  const named = results.filter((result) => textAt(result, "_index") !== undefined);
  const names =
    named.length > 0
      ? named.flatMap((result) => (at(result, "error") ? [] : (textAt(result, "_index") ?? [])))
      : namedInBody(api, request.body ?? "");
  const inPath = named.length === 0 && parts[0] !== api ? [parts[0]] : [];
  return [...new Set([...inPath, ...names.map(encodeURIComponent)])];
}

/** For an answer that names no index, as when `filter_path` has cut it down. */
function namedInBody(api: string, body: string): string[] {
  if (api === "_reindex") return [textAt(jsonOrNothing(body), "dest", "index") ?? []].flat();
  return api === "_bulk" ? bulkIndices(body) : [];
}
