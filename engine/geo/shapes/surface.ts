// Cuts a shape into pieces, on the globe or on a plane.
import { illegalArgument } from "../../errors";
import { checkInterrupt } from "../../runtime";
import { arcDistance } from "../distance";
import { normalize, quantize } from "../point";
import { type Geometry, membersOf, type Path, type Position, samePlace } from "./geometry";
import {
  boxAround,
  covers,
  type Piece,
  pieceOf,
  rectangle,
  segmentsCross,
  signedArea,
} from "./piece";

export interface Surface {
  /** `isClockwise` is the way that shells run, which tells whether a wide one crosses the date line. */
  pieces(geometry: Geometry, isClockwise?: boolean): Piece[];
  /** A position as the index holds it. */
  snap(position: Position): Position;
}

const EVERYWHERE = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity };
/** How many times a line may go around the globe. */
const MAX_TURNS = 16;

function circle(centre: Position, radius: number, reaches: Piece["reaches"]): Piece {
  return { dimension: 2, paths: [[centre]], box: EVERYWHERE, radius, reaches };
}

function flatPieces(member: ReturnType<typeof membersOf>[number]): Piece[] {
  switch (member.type) {
    case "Point":
      return [pieceOf(0, [[member.coordinates]])];
    case "MultiPoint":
      return member.coordinates.map((position) => pieceOf(0, [[position]]));
    case "LineString":
      return [pieceOf(1, [member.coordinates])];
    case "MultiLineString":
      return member.coordinates.map((path) => pieceOf(1, [path]));
    case "Polygon":
      return [pieceOf(2, member.coordinates)];
    case "MultiPolygon":
      return member.coordinates.map((rings) => pieceOf(2, rings));
    case "Envelope": {
      const [[left, top], [right, bottom]] = member.coordinates;
      if (top >= bottom && left <= right) return [rectangle({ left, right, top, bottom })];
      throw illegalArgument("An envelope's corners are its top left, then its bottom right");
    }
    case "Circle": {
      const { coordinates: centre, radius } = member;
      return [
        circle(centre, radius, ([x, y]) => Math.hypot(x - centre[0], y - centre[1]) <= radius),
      ];
    }
  }
}

export const PLANE: Surface = {
  pieces: (geometry) => membersOf(geometry).flatMap(flatPieces),
  snap([x, y]) {
    const snapped = [Math.fround(x), Math.fround(y)];
    if (snapped.every(Number.isFinite)) return snapped;
    throw illegalArgument(`The position [${x}, ${y}] does not fit in 32-bit floats`);
  },
};

export const GLOBE: Surface = {
  pieces: (geometry, isClockwise = false) =>
    membersOf(geometry).flatMap((member) => {
      if (member.type === "Circle") {
        const [lon, lat] = onGlobe(member.coordinates);
        return [
          circle(
            [lon, lat],
            member.radius,
            ([x, y]) => arcDistance(lat, lon, y, x) <= member.radius,
          ),
        ];
      }
      if (member.type !== "Envelope") {
        return flatPieces(member).flatMap((piece) => wrapped(piece, isClockwise));
      }
      const [[left, top], [right, bottom]] = member.coordinates.map(onGlobe);
      if (left <= right || top < bottom) return flatPieces(member);
      const across = [
        { left, right: 180 },
        { left: -180, right },
      ];
      return across.map((ends) => rectangle({ ...ends, top, bottom }));
    }),
  snap([x, y]) {
    const { lon, lat } = quantize({ lon: x, lat: y });
    return [lon, lat];
  },
};

export function onGlobe(position: Position): Position {
  if (Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 90) return position;
  throw illegalArgument(`Longitude ${position[0]}, latitude ${position[1]} is not on the globe`, {
    hint: "A shape's positions are `[longitude, latitude]`.",
  });
}

export function snapped(piece: Piece, { snap }: Surface): Piece {
  if (piece.reaches) return piece;
  return pieceOf(
    piece.dimension,
    piece.paths.map((path) => path.map(snap)),
  );
}

/** The piece, cut where it crosses the date line. */
function wrapped(piece: Piece, isClockwise: boolean): Piece[] {
  const { dimension, box } = piece;
  let { paths } = piece;
  const inRange = ([x, y]: Position): Position => {
    const { lon, lat } = normalize({ lon: x, lat: y });
    return [lon, lat];
  };
  if (dimension === 0) return [pieceOf(0, [paths[0].map(inRange)])];
  const width = box.right - box.left;
  // A wide shell that runs the wrong way stands for the short way round.
  if (dimension === 2 && width > 180 && width !== 360 && signedArea(paths[0]) < 0 !== isClockwise) {
    paths = paths.map((path) => path.map(([x, y]) => [x < 0 ? x + 360 : x, y]));
  }
  const { left, right } = boxAround(paths[0]);
  const first = Math.floor((left + 180) / 360);
  const last = Math.max(first, Math.ceil((right - 180) / 360));
  if (last - first > MAX_TURNS || !Number.isSafeInteger(last)) {
    throw illegalArgument(`A shape may go around the globe ${MAX_TURNS} times at most`);
  }
  return Array.from({ length: last - first + 1 }, (_, turn) => {
    const moved = paths.map((path) => path.map(([x, y]) => [x - (first + turn) * 360, y]));
    const clip = (path: Path): Path[] =>
      clipped(path, -180, dimension).flatMap((rest) => clipped(rest, 180, dimension));
    const kept = (first === last ? moved : moved.flatMap(clip)).map((path) => path.map(inRange));
    if (dimension === 1) return kept.map((path) => pieceOf(1, [path]));
    return kept.length > 0 ? [pieceOf(2, kept)] : [];
  }).flat();
}

/** What is left of a line or a ring on the near side of a meridian. */
function clipped(path: Path, meridian: number, dimension: number): Path[] {
  const isNear = ([x]: Position): boolean => (meridian > 0 ? x <= meridian : x >= meridian);
  const runs: Position[][] = [[]];
  path.forEach((to, at) => {
    const from = path[at - 1] ?? to;
    if (isNear(from) !== isNear(to)) {
      if (isNear(to)) runs.push([]);
      const share = (meridian - from[0]) / (to[0] - from[0]);
      runs[runs.length - 1].push([meridian, from[1] + (to[1] - from[1]) * share]);
    }
    if (isNear(to)) runs[runs.length - 1].push(to);
  });
  if (dimension === 1) return runs.filter((run) => run.length > 1);
  const ring = runs.flat();
  return ring.length > 2 ? [[...ring, ring[0]]] : [];
}

/** Refuses a polygon with a position twice in a row. */
export function checkNoRepeats(geometry: Geometry): void {
  const polygons = membersOf(geometry).filter(({ type }) => type.endsWith("Polygon"));
  for (const ring of polygons.flatMap(flatPieces).flatMap(({ paths }) => paths)) {
    const repeated = ring.find((position, at) => at > 0 && samePlace(ring[at - 1], position));
    if (repeated) throw illegalArgument(`The polygon has [${repeated.join(", ")}] twice in a row`);
  }
}

/** Refuses a polygon that could not be cut into triangles. */
export function checkPolygon({ paths }: Piece): void {
  const shell = pieceOf(2, [paths[0]]);
  if (paths.slice(1).some(([corner]) => !covers(shell, corner))) {
    throw illegalArgument("The polygon has a hole outside its shell");
  }
  const edges = paths
    .flatMap((ring) => ring.slice(1).map((to, at) => [ring[at], to].sort((a, b) => a[0] - b[0])))
    .sort(([one], [other]) => one[0] - other[0]);
  edges.forEach(([a, b], at) => {
    if (at % 256 === 255) checkInterrupt();
    for (let next = at + 1; next < edges.length && edges[next][0][0] <= b[0]; next++) {
      if (!segmentsCross(a, b, edges[next][0], edges[next][1])) continue;
      throw illegalArgument(`The polygon crosses itself, on an edge at [${a.join(", ")}]`);
    }
  });
  if (signedArea(paths[0]) === 0) throw illegalArgument("The polygon has no area");
}
