import { pathParts } from "@/lib/targets/request-path";

/** Roughly the most that one value or escape takes once it is read. */
const BYTES_PER_PART = 200;
/** A shorter text cannot take enough to matter, and is not worth the counting. */
const LONG_TEXT = 16 * 1024;

/**
 * The memory that reading a request's JSON may take, which for `[{},{},…]` is about a hundred
 * times its length. A bulk is read a line at a time, so only its costliest line counts.
 */
export function parsingRoom(path: string, text: string): number {
  if (text.length < LONG_TEXT) return 0;
  if (pathParts(path).at(-1) !== "_bulk") return roomFor(text, 0, text.length);
  let most = 0;
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start >= LONG_TEXT) most = Math.max(most, roomFor(text, start, end));
    start = end;
  }
  return most;
}

function roomFor(text: string, start: number, end: number): number {
  let parts = 0;
  for (let at = start; at < end; at++) {
    const character = text[at];
    if (character === "," || character === "{" || character === "[" || character === "\\") parts++;
  }
  return parts * BYTES_PER_PART;
}
