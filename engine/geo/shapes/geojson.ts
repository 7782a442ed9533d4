// GeoJSON, with the servers' own envelope and circle.
import { illegalArgument } from "../../errors";
import { isNumber, type Json, jsonDouble, JsonObject, kindOf } from "../../json";
import { parseDistance } from "../distance";
import {
  badShape,
  checkedLine,
  checkedPosition,
  checkedRing,
  type Geometry,
  MAX_SHAPE_DEPTH,
  type Path,
  type Position,
  type ShapeOptions,
} from "./geometry";
import { parseWkt } from "./wkt";

/** Reads GeoJSON or well-known text. It does not check that the shape is on the globe. */
export function parseGeometry(json: Json, options: ShapeOptions = {}): Geometry {
  return typeof json === "string" ? parseWkt(json, options) : parseGeoJson(json, options, 1);
}

export function namesClockwise(orientation: string): boolean {
  if (/^(left|clockwise|cw)$/i.test(orientation)) return true;
  if (/^(right|counterclockwise|ccw)$/i.test(orientation)) return false;
  throw illegalArgument(`An [orientation] is [right] or [left], not [${orientation}]`);
}

function listOf<T>(json: Json | undefined, read: (item: Json) => T): T[] {
  if (Array.isArray(json) && json.length > 0) return json.map(read);
  const found = Array.isArray(json) ? "an empty one" : kindOf(json);
  throw badShape(`The shape's [coordinates] need a list where they have ${found}`);
}

function parseGeoJson(json: Json, options: ShapeOptions, depth: number): Geometry {
  if (!(json instanceof JsonObject)) {
    throw badShape(`A shape is GeoJSON or well-known text, and cannot be ${kindOf(json)}`);
  }
  if (depth > MAX_SHAPE_DEPTH) throw badShape(`A shape may have ${MAX_SHAPE_DEPTH} levels`);
  const { type, coordinates, geometries, radius, orientation } = Object.fromEntries(json);
  if (typeof type !== "string") throw badShape("A shape needs a [type], such as [polygon]");
  const isClockwise =
    orientation !== undefined && namesClockwise(String(orientation)) && !options.ignoresOrientation;
  const position = (item: Json): Position =>
    checkedPosition(
      listOf(item, (each) => (isNumber(each) ? Number(String(each)) : NaN)),
      options,
    );
  const line = (item: Json): Path => checkedLine(listOf(item, position));
  const rings = (item: Json): Path[] =>
    listOf(item, (each) => {
      const ring = checkedRing(listOf(each, position), options);
      return isClockwise ? [...ring].reverse() : ring;
    });
  switch (type.toLowerCase()) {
    case "point":
      return { type: "Point", coordinates: position(coordinates) };
    case "multipoint":
      return { type: "MultiPoint", coordinates: listOf(coordinates, position) };
    case "linestring":
      return { type: "LineString", coordinates: line(coordinates) };
    case "multilinestring":
      return { type: "MultiLineString", coordinates: listOf(coordinates, line) };
    case "polygon":
      return { type: "Polygon", coordinates: rings(coordinates) };
    case "multipolygon":
      return { type: "MultiPolygon", coordinates: listOf(coordinates, rings) };
    case "envelope":
    case "bbox": {
      const corners = listOf(coordinates, position);
      if (corners.length === 2) return { type: "Envelope", coordinates: corners };
      throw badShape("An envelope needs two corners: [[left, top], [right, bottom]]");
    }
    case "circle": {
      if (radius === undefined) throw badShape("A circle needs a [radius]");
      const centre = position(coordinates);
      return { type: "Circle", coordinates: centre, radius: parseDistance(String(radius)) };
    }
    case "geometrycollection": {
      if (!Array.isArray(geometries)) throw badShape("A collection needs a list of [geometries]");
      const members = geometries.map((each) => parseGeoJson(each, options, depth + 1));
      return { type: "GeometryCollection", geometries: members };
    }
    default:
      throw illegalArgument(`There is no shape called [${type}]`, {
        hint: type === "Feature" ? "Give the feature's `geometry` alone." : undefined,
      });
  }
}

/** For `printJson`. */
export function printGeoJson(geometry: Geometry): unknown {
  const { type } = geometry;
  if (type === "GeometryCollection") {
    return { type, geometries: geometry.geometries.map(printGeoJson) };
  }
  const doubles = (nested: unknown): unknown =>
    Array.isArray(nested) ? nested.map(doubles) : jsonDouble(nested as number);
  const radius = type === "Circle" ? `${jsonDouble(geometry.radius)}m` : undefined;
  return { type, radius, coordinates: doubles(geometry.coordinates) };
}
