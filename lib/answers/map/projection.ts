// Web Mercator, in which tiles are squares, fitted to what is drawn.
import { type Geometry, membersOf, type Path, type Position } from "@/engine/geo/shapes/geometry";

export const WIDTH = 480;
export const HEIGHT = 270;
const MARGIN = 24;
/** In degrees, so that one point alone is not drawn from infinitely near. */
const LEAST_SPAN = 0.002;
const ONE_POINT_SPAN = 8;
const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** A point is a path of one position. */
export interface Outline {
  readonly paths: readonly Path[];
  readonly isClosed: boolean;
}

export function outlinesOf(geometry: Geometry): Outline[] {
  const closed = (paths: readonly Path[]): Outline => ({ paths, isClosed: true });
  const open = (path: Path): Outline => ({ paths: [path], isClosed: false });
  return membersOf(geometry).flatMap((shape) => {
    switch (shape.type) {
      case "Point":
        return open([shape.coordinates]);
      case "MultiPoint":
        return shape.coordinates.map((position) => open([position]));
      case "LineString":
        return open(shape.coordinates);
      case "MultiLineString":
        return shape.coordinates.map(open);
      case "Polygon":
        return closed(shape.coordinates.map(unwrapped));
      case "MultiPolygon":
        return shape.coordinates.map((rings) => closed(rings.map(unwrapped)));
      case "Envelope": {
        const [[left, top], [edge, bottom]] = shape.coordinates;
        const right = edge < left ? edge + 360 : edge;
        return closed([
          [
            [left, top],
            [right, top],
            [right, bottom],
            [left, bottom],
          ],
        ]);
      }
      case "Circle":
        return closed([circleAround(shape.coordinates, shape.radius)]);
    }
  });
}

/** Goes on past 180 degrees where a ring crosses the date line. */
export function unwrapped(path: Path): Path {
  let last = path[0]?.[0];
  return path.map(([lon, lat]) => [(last = lon + 360 * Math.round((last - lon) / 360)), lat]);
}

function circleAround([lon, lat]: Position, metres: number): Path {
  const [from, arc] = [lat * RADIANS, Math.min(metres / EARTH_RADIUS, Math.PI)];
  return Array.from({ length: 64 }, (_, step) => {
    const bearing = (step * Math.PI) / 32;
    const sine =
      Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(bearing);
    const east = Math.atan2(
      Math.sin(bearing) * Math.sin(arc) * Math.cos(from),
      Math.cos(arc) - Math.sin(from) * sine,
    );
    return [lon + east / RADIANS, Math.asin(sine) / RADIANS];
  });
}

function northing(lat: number): number {
  return Math.asinh(Math.tan(Math.max(-85, Math.min(85, lat)) * RADIANS)) / RADIANS;
}

export type Projection = (position: Position) => readonly [x: number, y: number];

export function projectionFor(positions: Path): Projection {
  const [west, east] = extent(positions.map(([lon]) => lon));
  const [south, north] = extent(positions.map(([, lat]) => northing(lat)));
  const least = west === east && south === north ? ONE_POINT_SPAN : LEAST_SPAN;
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / Math.max(east - west, least),
    (HEIGHT - 2 * MARGIN) / Math.max(north - south, least),
  );
  const rounded = (value: number): number => Math.round(value * 10) / 10;
  return ([lon, lat]) => [
    rounded(WIDTH / 2 + (lon - (west + east) / 2) * scale),
    rounded(HEIGHT / 2 - (northing(lat) - (south + north) / 2) * scale),
  ];
}

function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** For the `d` of an SVG path. */
export function pathData({ paths, isClosed }: Outline, project: Projection): string {
  return paths.map((path) => `M${path.map(project).join("L")}${isClosed ? "Z" : ""}`).join("");
}
