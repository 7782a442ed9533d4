import type { Span } from "@/engine/json";
import { type ConsoleRequest, sourceSpanAt } from "../console";
import { at, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { type Answer, answerJson } from "./read";
import { clip } from "../text/wording";

const MAX_CAUSES = 8;
const MAX_REASON_LENGTH = 1500;

export interface Refusal {
  readonly status?: number;
  readonly type?: string;
  /** The most telling reason, and not "all shards failed". */
  readonly reason: string;
  /** What led to it, outermost first. */
  readonly causes: readonly string[];
  readonly hint?: string;
  /** Within the request's body. */
  readonly place?: { readonly line: number; readonly col: number; readonly length?: number };
}

/** Reads the value of an `error` member. */
export function readError(error: MaybeJson, status?: number): Refusal {
  const chain: MaybeJson[] = [];
  for (let link = error; link && chain.length < MAX_CAUSES; link = at(link, "caused_by")) {
    chain.push(link);
  }
  const [root] = listAt(error, "root_cause");
  const isWrapper = textAt(error, "type") === "search_phase_execution_exception" && root;
  const telling = isWrapper ? [root, ...chain.slice(1)] : [...chain, root];
  const reasons = telling.flatMap((link) => textAt(link, "reason") ?? textAt(link) ?? []);
  const [reason = "No reason was given", ...causes] = new Set(reasons);
  const all = [...chain, root];
  return {
    status,
    type: textAt(error, "type"),
    reason: clip(reason, MAX_REASON_LENGTH),
    causes: causes
      .filter((cause) => !reason.includes(cause))
      .map((cause) => clip(cause, MAX_REASON_LENGTH)),
    hint: all.map((link) => textAt(link, "hint")).find(Boolean),
    place: all.map(placeOf).find(Boolean),
  };
}

function placeOf(error: MaybeJson): Refusal["place"] {
  const line = numberAt(error, "line");
  const col = numberAt(error, "col");
  if (line && col) return { line, col, length: numberAt(error, "length") };
  // A real server puts the place of some errors only at the start of their reason.
  const found = /^\[(\d+):(\d+)\]/.exec(textAt(error, "reason") ?? "");
  return found ? { line: Number(found[1]), col: Number(found[2]) } : undefined;
}

export function readRefusal(answer: Answer): Refusal {
  const error = at(answerJson(answer), "error");
  return readError(error ?? (answer.body.trim() || undefined), answer.status);
}

/** Where to mark a refusal. One with no place in the body is marked on the path. */
export function refusalSpan(request: ConsoleRequest, { place }: Refusal): Span {
  return place ? sourceSpanAt(request, place.line, place.col, place.length) : request.pathSpan;
}

/** The texts of a `Warning` header, which holds one or more `299 agent "text"`. */
export function warningsOf({ headers: { warning } }: Answer): string[] {
  if (!warning) return [];
  const texts = [...warning.matchAll(/\d{3} \S+ "((?:[^"\\]|\\.)*)"/g)].map(([, text]) =>
    text.replace(/\\(.)/g, "$1").replace(/(?:%[0-9A-F]{2})+/g, decodeIfValid),
  );
  return texts.length > 0 ? [...new Set(texts)] : [warning];
}

function decodeIfValid(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}
