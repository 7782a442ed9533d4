import { substitute } from "../console/variables";
import { completeBody } from "./complete-body";
import { completePath, METHOD_SUGGESTIONS } from "./complete-line";
import { bodyCursor, isInComment, requestAround } from "./cursor";
import { expectedAt } from "./expectation";
import type { EditorContext, Suggestions } from "./suggestion";

/**
 * What could be written at a position, in the order to offer it, and not yet narrowed by the
 * letters typed. Unless `isAsked`, nothing is offered before a word has been started.
 */
export async function complete(
  editor: EditorContext,
  source: string,
  position: number,
  isAsked: boolean,
): Promise<Suggestions | undefined> {
  const found = await candidates(editor, source, position, isAsked);
  if (!found?.suggestions.length) return undefined;
  const typed = source.slice(found.from, position);
  // Enter after a finished path must start a new line.
  const isFinished = found.suggestions.some(
    ({ label, form }) => label === typed && form === "line",
  );
  if (isFinished && !isAsked) return undefined;
  const seen = new Set<string>();
  const distinct = found.suggestions.filter(({ label }) => !seen.has(label) && seen.add(label));
  return { ...found, suggestions: distinct.sort((a, b) => (b.rank ?? 0) - (a.rank ?? 0)) };
}

async function candidates(
  editor: EditorContext,
  source: string,
  position: number,
  isAsked: boolean,
): Promise<Suggestions | undefined> {
  const request = requestAround(source, position);
  if (isInComment(request, position)) return undefined;
  const { method, path, methodText } = request;
  const line = source.slice(source.slice(0, position).lastIndexOf("\n") + 1, position);
  const isRequestLine = method && position - line.length <= method.start;
  if (isRequestLine && position > method.end && position <= (path?.end ?? Infinity)) {
    const typed = source.slice(Math.min(path?.start ?? position, position), position);
    if (!isAsked && (typed === "" || typed.includes("{"))) return undefined;
    return completePath(editor, methodText, typed, position);
  }

  const cursor = bodyCursor(request.roots, position);
  if (!cursor) {
    const isMethod = /^[a-z]+$/i.test(line) || (isAsked && line === "");
    return isMethod ? { from: position - line.length, suggestions: METHOD_SUGGESTIONS } : undefined;
  }
  const { word } = cursor;
  if (!word && !isAsked) return undefined;
  const isQuoted = word !== undefined && source[word.start] === '"';
  const from = word ? word.start + Number(isQuoted) : position;
  const typed = source.slice(from, position);
  if (isQuoted && typed.includes('"')) return undefined;
  const pathText = substitute(request.pathText, editor.variables);
  const expected = expectedAt(editor.vocabulary, { ...request, pathText }, cursor);
  const suggestions = await completeBody(editor, cursor, expected, typed);
  // So must Enter after `true`.
  const isFinished = !isAsked && !isQuoted && (typed === "true" || typed === "false");
  return isFinished ? undefined : { from, suggestions };
}
