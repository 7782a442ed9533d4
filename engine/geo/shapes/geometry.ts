import { badRequest, type EngineError, Fault } from "../../errors";

/** `[x, y]`, which on the globe is `[lon, lat]`. A height may follow. */
export type Position = readonly number[];
export type Path = readonly Position[];

/** A shape as it was written, in GeoJSON's terms. A polygon's first ring is its shell. */
export type Geometry =
  | { readonly type: "Point"; readonly coordinates: Position }
  | { readonly type: "MultiPoint"; readonly coordinates: Path }
  | { readonly type: "LineString"; readonly coordinates: Path }
  | { readonly type: "MultiLineString"; readonly coordinates: readonly Path[] }
  | { readonly type: "Polygon"; readonly coordinates: readonly Path[] }
  | { readonly type: "MultiPolygon"; readonly coordinates: readonly (readonly Path[])[] }
  /** The top left corner, then the bottom right. */
  | { readonly type: "Envelope"; readonly coordinates: Path }
  /** On the globe, the radius is in metres. */
  | { readonly type: "Circle"; readonly coordinates: Position; readonly radius: number }
  | { readonly type: "GeometryCollection"; readonly geometries: readonly Geometry[] };

export type Relation = "intersects" | "disjoint" | "within" | "contains";

export interface ShapeOptions {
  /** Whether an open ring is closed rather than refused. Default: false. */
  readonly closesRings?: boolean;
  /** Whether a height is accepted. Default: true. */
  readonly ignoresZ?: boolean;
  /** Whether GeoJSON's own `orientation` is passed over. Default: false. */
  readonly ignoresOrientation?: boolean;
}

/** Collections within collections. */
export const MAX_SHAPE_DEPTH = 100;

export function badShape(reason: string, hint?: string): EngineError {
  return badRequest(Fault.unreadable, reason, { hint });
}

export function samePlace(left: Position, right: Position): boolean {
  return left[0] === right[0] && left[1] === right[1];
}

export function checkedPosition(numbers: Position, { ignoresZ = true }: ShapeOptions): Position {
  if (numbers.length < 2 || numbers.length > 3 || !numbers.every(Number.isFinite)) {
    throw badShape("A position needs two numbers, or three with a height");
  }
  if (numbers.length === 2 || ignoresZ) return numbers;
  throw badShape("The position has a height, but [ignore_z_value] is false");
}

export function checkedLine(path: Path): Path {
  if (path.length >= 2) return path;
  throw badShape("A line needs at least two positions");
}

export function checkedRing(path: Path, { closesRings }: ShapeOptions): Path {
  const isOpen = path.length > 0 && !samePlace(path[0], path[path.length - 1]);
  if (isOpen && !closesRings) {
    throw badShape("A polygon's ring must end where it starts", "Repeat its first position.");
  }
  const ring = isOpen ? [...path, path[0]] : path;
  if (ring.length >= 4) return ring;
  throw badShape("A polygon's ring needs at least four positions, counting the first twice");
}

export function envelope(left: number, right: number, top: number, bottom: number): Geometry {
  return {
    type: "Envelope",
    coordinates: [
      [left, top],
      [right, bottom],
    ],
  };
}

/** The geometries in it that are no collections. */
export function membersOf(geometry: Geometry): Exclude<Geometry, { geometries: unknown }>[] {
  return "geometries" in geometry ? geometry.geometries.flatMap(membersOf) : [geometry];
}
