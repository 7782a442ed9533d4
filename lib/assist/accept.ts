import type { Span } from "@/engine/json";
import type { TextEdit } from "../console";
import { endOf } from "./body-tree";
import { type BodyCursor, bodyCursor, requestAround } from "./cursor";
import type { Suggestion } from "./suggestion";

export interface Acceptance {
  readonly edits: readonly TextEdit[];
  /** In the new text. */
  readonly cursor: number;
  /** Whether the cursor was left where something more is to be written. */
  readonly isOpen: boolean;
}

/** Writes a suggestion over the word at `position`, with the quotes, colon and commas it needs. */
export function accept(
  source: string,
  from: number,
  position: number,
  { label, form, sequel = ["", ""] }: Suggestion,
): Acceptance {
  const cursor = bodyCursor(requestAround(source, position).roots, position);
  if (form === "line" || !cursor) {
    const end = position + (/^[\w.*-]*/.exec(source.slice(position))?.[0].length ?? 0);
    const next = /^[ \t]*\S/.test(source.slice(end)) ? "" : sequel[0];
    const insert = label + next;
    return {
      edits: [{ start: from, end, insert }],
      cursor: from + insert.length,
      isOpen: next !== "",
    };
  }

  const { role, member, node } = cursor;
  const span = wordSpan(source, cursor, position);
  let before = form === "bare" ? label : JSON.stringify(label);
  let after = "";
  const hasColon = role === "key" && /^\s*:/.test(source.slice(span.end));
  if (form === "key" && !hasColon) [before, after] = [`${before}: ${sequel[0]}`, sequel[1]];
  const isOpen = form === "key" && !hasColon && sequel[0] !== "{}";
  if (form === "key" && role === "value") [before, after] = [`{ ${before}`, `${after} }`];
  if (!hasColon && /^\s*["{]/.test(source.slice(span.end)) && node.end !== Infinity) after += ",";

  const previous = node.members.findLast(({ start }) => start < (member?.start ?? position));
  const lacksComma = previous && (previous.comma ?? Infinity) > span.start;
  const comma = lacksComma ? [{ start: endOf(previous), end: endOf(previous), insert: "," }] : [];
  return {
    edits: [...comma, { ...span, insert: before + after }],
    cursor: span.start + comma.length + before.length,
    isOpen,
  };
}

/** A string with no closing quote runs on into what follows, which must not be overwritten. */
function wordSpan(source: string, { word }: BodyCursor, position: number): Span {
  if (!word) return { start: position, end: position };
  if (source[word.start] !== '"') return { start: word.start, end: word.end };
  const rest = /^[^"\n,:{}[\]]*"(?!\w)/.exec(source.slice(position, word.end + 1));
  return { start: word.start, end: position + (rest?.[0].length ?? 0) };
}
