import type { Place } from "../errors/engine-error";
import { JsonScanner } from "./parse";

/** Offsets in a text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. */
export interface LineAndColumn {
  readonly line: number;
  readonly col: number;
}

/**
 * Finds a place in the text that it was parsed from. Objects record only where they start, and the
 * rest is scanned again here, so that parsing pays nothing for errors that do not happen.
 */
export function locate(text: string, place: Place): Span | undefined {
  if ("offset" in place) return { start: place.offset, end: place.offset + 1 };
  const { object, key, part } = place;
  if (text[object.start] !== "{") return undefined;
  try {
    const scanner = new JsonScanner(text, object.start + 1);
    while (scanner.peek() === 34) {
      const name = spanOfNext(scanner);
      scanner.accept(":");
      const value = spanOfNext(scanner);
      if (new JsonScanner(text, name.start).readString() === key) {
        return part === "value" ? value : name;
      }
      scanner.accept(",");
    }
    return { start: object.start, end: scanner.offset + 1 };
  } catch {
    // The object came from another text, such as a rendered template.
    return undefined;
  }
}

function spanOfNext(scanner: JsonScanner): Span {
  scanner.peek();
  const start = scanner.offset;
  scanner.readValue();
  return { start, end: scanner.offset };
}

export function lineAndColumn(text: string, offset: number): LineAndColumn {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, col: offset - lineStart + 1 };
}
