import {
  type ConsoleRequest,
  type PlainRequest,
  printRequest,
  type TextEdit,
  tokenize,
} from "../../console";
import { expectSuccess, type Target } from "../../targets/target";

export async function modernRequest(
  target: Target,
  { method, path, body }: PlainRequest,
): Promise<Required<PlainRequest>> {
  const asked = JSON.stringify({ method, path, body });
  return JSON.parse(expectSuccess(await target.request("POST", "/_scorebook/rewrite", asked)));
}

/**
 * Puts the modern request in the old one's place. A body or a request line that did not change is
 * left as it was typed, and the comments within a body that did are moved above the request.
 */
export function rewriteEdit(source: string, old: ConsoleRequest, modern: PlainRequest): TextEdit {
  const { span, pathSpan } = old;
  const isSameLine = old.method === modern.method && old.path === modern.path;
  const line = `${modern.method} ${modern.path}`;
  if (old.body === modern.body) return { start: span.start, end: pathSpan.end, insert: line };
  const typed = source.slice(span.start, span.end);
  const comments = tokenize(typed)
    .filter(({ kind }) => kind === "comment")
    .map(({ start, end }) => `${typed.slice(start, end)}\n`);
  const head = isSameLine ? source.slice(span.start, pathSpan.end) : line;
  const body = printRequest(modern).slice(line.length);
  return { ...span, insert: comments.join("") + head + body };
}
