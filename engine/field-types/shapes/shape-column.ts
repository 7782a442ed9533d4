// A document's pieces as pairs of numbers: dimension and path count, then each path's length and positions.
import type { Position } from "../../geo/shapes/geometry";
import { type Piece, pieceOf } from "../../geo/shapes/piece";
import type { DocumentDraft, Shard } from "../../store";

export function writePieces(draft: DocumentDraft, name: string, pieces: readonly Piece[]): void {
  // An empty shape still exists.
  if (pieces.length === 0) draft.addPoint(name, 0, 0);
  for (const { dimension, paths } of pieces) {
    draft.addPoint(name, dimension, paths.length);
    for (const path of paths) {
      draft.addPoint(name, path.length, 0);
      for (const [x, y] of path) draft.addPoint(name, x, y);
    }
  }
}

export function readPieces(shard: Shard, name: string, doc: number): Piece[] {
  const column = shard.numbers(name);
  if (!column) return [];
  let at = column.ranges.start(doc);
  const pair = (): Position => [column.values[at++], column.values[at++]];
  const pieces: Piece[] = [];
  while (at < column.ranges.end(doc)) {
    const [dimension, count] = pair();
    const paths = Array.from({ length: count }, () => Array.from({ length: pair()[0] }, pair));
    if (count > 0) pieces.push(pieceOf(dimension, paths));
  }
  return pieces;
}
