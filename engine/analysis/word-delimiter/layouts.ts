import { newToken, type Stream, type StreamToken } from "../stream";
import type { Part, Splitter } from "./splitter";

export { Splitter } from "./splitter";

// The two filters cut words alike, and differ in the positions and offsets that they give.

/** Offsets can point inside a token only if its term is as long as the text that it came from. */
function hasOwnOffsets(token: StreamToken): boolean {
  return token.end - token.start === token.term.length;
}

/** Puts a join in the position of one of its parts, with no length. */
export function splitFlat(stream: Stream, splitter: Splitter): Stream {
  const output = stream.successor();
  const keepsOriginal = splitter.settings.preserve_original;
  let owed = 0;
  for (const token of stream.tokens) {
    owed += token.increment;
    const parts = splitter.parts(token.term);
    if (!parts || keepsOriginal) {
      output.add({ ...token, increment: owed });
      owed = 0;
    } else if (parts.length === 0 && token.increment === 1 && output.tokens.length > 0) owed--;
    if (!parts) continue;
    const made = flatTokens(token, parts, splitter, owed);
    if (made.length > (keepsOriginal ? 1 : 0)) owed = 0;
    if (output.tokens.length === 0 && made[0]?.increment === 0) made[0].increment = 1;
    for (const each of made) output.add(each);
  }
  return output;
}

function flatTokens(
  token: StreamToken,
  parts: Part[],
  splitter: Splitter,
  owed: number,
): StreamToken[] {
  const made: StreamToken[] = [];
  let isPositionOpen = false;
  for (const piece of splitter.pieces(token.term, parts)) {
    if (piece.isWanted) {
      let increment = isPositionOpen && piece.kind !== "part" ? 0 : 1;
      if (made.length === 0)
        increment = splitter.settings.preserve_original ? 0 : Math.max(1, owed);
      const start = token.start + piece.start;
      const hasOwnStart = hasOwnOffsets(token) || (parts.length === 1 && start <= token.end);
      const end = hasOwnOffsets(token) ? token.start + piece.end : token.end;
      made.push(
        newToken(piece.term, hasOwnStart ? start : token.start, end, token.type, increment),
      );
      isPositionOpen = true;
    }
    if (piece.isCutShort) isPositionOpen = false;
  }
  return made.sort((a, b) => a.start - b.start || b.increment - a.increment);
}

export interface GraphOptions {
  readonly adjust_offsets: boolean;
  readonly ignore_keywords: boolean;
}

/** Makes a join span the positions of its parts. */
export function splitAsGraph(stream: Stream, splitter: Splitter, options: GraphOptions): Stream {
  const output = stream.successor();
  let owed = 0;
  let lastStart = 0;
  for (const token of stream.tokens) {
    if (options.ignore_keywords && token.isKeyword) {
      output.add(token);
      continue;
    }
    owed += token.increment;
    const parts = splitter.parts(token.term);
    if (!parts || (parts.length === 0 && splitter.settings.preserve_original)) {
      output.add(parts ? token : { ...token, increment: owed });
      owed = 0;
      continue;
    }
    const isAdjusted = options.adjust_offsets && hasOwnOffsets(token);
    let node = 0;
    for (const { term, start, end, from, to } of arcsOf(token.term, parts, splitter)) {
      const endOffset = Math.max(lastStart, isAdjusted ? token.start + end : token.end);
      lastStart = Math.max(lastStart, token.start + (isAdjusted ? start : 0));
      const increment = owed + from - node;
      output.add({
        ...token,
        term,
        start: lastStart,
        end: endOffset,
        increment,
        positionLength: to - from,
      });
      [owed, node] = [0, from];
    }
  }
  return output;
}

interface Arc {
  readonly term: string;
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

function arcsOf(word: string, parts: Part[], splitter: Splitter): Arc[] {
  const arcs: Arc[] = [];
  const nodeAtOffset = new Map<number, number>();
  let node = 0;
  for (const piece of splitter.pieces(word, parts)) {
    if (piece.kind === "part") nodeAtOffset.set(piece.start, node);
    const from = nodeAtOffset.get(piece.start) ?? node;
    if (from === node && (piece.isWanted || piece.kind !== "part")) node++;
    if (piece.isWanted) arcs.push({ ...piece, from, to: node });
  }
  arcs.sort((a, b) => a.start - b.start || b.end - a.end);
  if (!splitter.settings.preserve_original) return arcs;
  return [{ term: word, start: 0, end: word.length, from: 0, to: Math.max(1, node) }, ...arcs];
}
