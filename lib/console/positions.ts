import type { Span } from "@/engine/json";
import type { ConsoleRequest } from "./parse";

/** Where a span of the body that was sent stands in the source. It is never empty. */
export function sourceSpan(request: ConsoleRequest, { start, end }: Span): Span {
  if (request.pieces.length === 0) return request.pathSpan;
  const first = characterSpan(request, start);
  const last = characterSpan(request, Math.max(start, end - 1));
  return { start: first.start, end: last.end };
}

function characterSpan({ pieces }: ConsoleRequest, offset: number): Span {
  const piece = pieces.findLast(({ body }) => body <= offset) ?? pieces[0];
  if (!piece.isVerbatim) return { start: piece.source, end: piece.sourceEnd };
  const start = Math.min(piece.source + Math.max(0, offset - piece.body), piece.sourceEnd - 1);
  return { start, end: start + 1 };
}

/** The same, from a line and column of the body, both counted from 1, as errors give them. */
export function sourceSpanAt(
  request: ConsoleRequest,
  line: number,
  col: number,
  length: number = 1,
): Span {
  let lineStart = 0;
  for (let count = 1; count < line; count++) {
    const found = request.body.indexOf("\n", lineStart);
    if (found < 0) break;
    lineStart = found + 1;
  }
  const start = lineStart + col - 1;
  return sourceSpan(request, { start, end: start + length });
}
