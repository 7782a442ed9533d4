// The simple parts of a shape, on a flat map.
import type { GeoBox } from "../geohash";
import { type Path, type Position, samePlace } from "./geometry";

export interface Piece {
  /** 0 for a point, 1 for a line and 2 for an area. */
  readonly dimension: number;
  /** A point's one position, a line, or a shell and its holes. A circle has its centre. */
  readonly paths: readonly Path[];
  readonly box: GeoBox;
  /** Whether it was written as an envelope, which may be flat. */
  readonly isBox?: boolean;
  readonly radius?: number;
  /** For a circle: whether a position is in it. */
  readonly reaches?: (position: Position) => boolean;
}

export function pieceOf(dimension: number, paths: readonly Path[]): Piece {
  return { dimension, paths, box: boxAround(paths[0]) };
}

export function boxAround(path: Path): GeoBox {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of path) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, right, bottom, top };
}

export function rectangle({ left, right, bottom, top }: GeoBox): Piece {
  const ring = [left, right, right, left, left].map((x, at) => [x, at & 2 ? top : bottom]);
  return { ...pieceOf(2, [ring]), isBox: true };
}

export function overlap(one: GeoBox, other: GeoBox): boolean {
  return (
    one.left <= other.right &&
    other.left <= one.right &&
    one.bottom <= other.top &&
    other.bottom <= one.top
  );
}

/** Above zero if the ring runs counterclockwise. */
export function signedArea(ring: Path): number {
  const [originX, originY] = ring[0];
  let twice = 0;
  for (let at = 1; at < ring.length; at++) {
    const [from, to] = [ring[at - 1], ring[at]];
    twice += (from[0] - originX) * (to[1] - originY) - (to[0] - originX) * (from[1] - originY);
  }
  return twice / 2;
}

/** 1 if `point` is left of the line from `a` to `b`, -1 if right, and 0 if on it. */
function side(a: Position, b: Position, point: Position): number {
  return Math.sign((b[0] - a[0]) * (point[1] - a[1]) - (point[0] - a[0]) * (b[1] - a[1]));
}

/** Whether the segments `ab` and `cd` share a point. Either may have no length. */
export function segmentsTouch(a: Position, b: Position, c: Position, d: Position): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis])) return false;
    if (Math.max(c[axis], d[axis]) < Math.min(a[axis], b[axis])) return false;
  }
  return side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0;
}

/** Whether each passes through the other. */
export function segmentsCross(a: Position, b: Position, c: Position, d: Position): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** A lone position counts as an edge without length. */
export function someEdge(
  paths: readonly Path[],
  test: (from: Position, to: Position) => boolean,
): boolean {
  return paths.some((path) =>
    path.length === 1
      ? test(path[0], path[0])
      : path.some((to, at) => at > 0 && test(path[at - 1], to)),
  );
}

/** Whether the position is inside an odd number of the rings. On an edge, it may say either. */
export function encloses(rings: readonly Path[], position: Position): boolean {
  let isInside = false;
  someEdge(rings, (from, to) => {
    const rises = to[1] > position[1];
    if (from[1] > position[1] !== rises && side(from, to, position) > 0 === rises) {
      isInside = !isInside;
    }
    return false;
  });
  return isInside;
}

/** Whether the position is in the piece, or on its edge. */
export function covers({ dimension, paths, reaches }: Piece, position: Position): boolean {
  if (reaches) return reaches(position);
  if (dimension === 0) return samePlace(paths[0][0], position);
  if (dimension === 2 && encloses(paths, position)) return true;
  return someEdge(paths, (from, to) => segmentsTouch(from, to, position, position));
}

export interface Centroid {
  readonly dimension: number;
  /** A count, a length or an area. */
  readonly weight: number;
  readonly position: Position;
}

/** The mean of those with the highest dimension. There must be one. */
export function meanCentroid(all: readonly Centroid[]): Centroid {
  const dimension = all.reduce((highest, each) => Math.max(highest, each.dimension), 0);
  const counted = all.filter((each) => each.dimension === dimension);
  const weight = counted.reduce((sum, each) => sum + each.weight, 0);
  const mean = (axis: number): number =>
    counted.reduce((sum, each) => sum + each.weight * each.position[axis], 0) / weight;
  return { dimension, weight, position: [mean(0), mean(1)] };
}

export function centroidOf({ dimension, paths }: Piece): Centroid {
  const [origin] = paths[0];
  const parts: Centroid[] = paths.flatMap((path, ring) => {
    const sign = Math.sign(signedArea(path)) * (ring === 0 ? 1 : -1);
    return path.slice(1).map((to, at) => {
      const corners = dimension === 2 ? [origin, path[at], to] : [path[at], to];
      const weight =
        dimension === 2
          ? sign * signedArea(corners)
          : Math.hypot(to[0] - path[at][0], to[1] - path[at][1]);
      const mean = (axis: number): number =>
        corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
      return { dimension, weight, position: [mean(0), mean(1)] };
    });
  });
  const whole = meanCentroid(parts);
  return whole.weight > 0 ? whole : { dimension: 0, weight: 1, position: origin };
}
