import { badRequest, type EngineError, Fault } from "../errors";
import { isNumber, type Json, JsonObject, kindOf } from "../json";
import { geohashCell } from "./geohash";

export interface GeoPoint {
  readonly lat: number;
  readonly lon: number;
}

export interface PointOptions {
  /** Whether a third coordinate is dropped rather than refused. Default: true. */
  readonly ignoresZ?: boolean;
  /** The corner of a geohash's cell that stands for it. Default: the bottom left. */
  readonly corner?: readonly ["top" | "bottom", "left" | "right"];
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WKT_POINT = /^\s*point\s*\(([^()]*)\)\s*$/i;

/** Lucene keeps each coordinate in 32 bits. */
export const LATITUDE_STEP: number = 1 / (2 ** 32 / 180);
export const LONGITUDE_STEP: number = 1 / (2 ** 32 / 360);

function badPoint(reason: string): EngineError {
  return badRequest(Fault.unreadable, reason);
}

/** Reads any spelling of a point. It does not check that the point is on the globe. */
export function parseGeoPoint(json: Json, options: PointOptions = {}): GeoPoint {
  if (json instanceof JsonObject) return fromObject(json, options);
  if (Array.isArray(json)) return fromList(json, options);
  if (typeof json !== "string") throw badPoint(`A point cannot be ${kindOf(json)}`);
  if (/point/i.test(json)) {
    const coordinates = WKT_POINT.exec(json)?.[1].trim().split(/\s+/);
    if (!coordinates) throw badPoint(`[${json}] is not of the form POINT (lon lat)`);
    return fromList(coordinates.map(coordinate), options);
  }
  if (!json.includes(",")) return fromGeohash(json, options);
  const [lat, lon, ...rest] = json.split(",").map(coordinate);
  return fromList([lon, lat, ...rest], options);
}

function coordinate(value: Json | undefined): number {
  if (isNumber(value)) return Number(String(value));
  if (typeof value === "string" && DECIMAL.test(value.trim())) return Number(value);
  const given = typeof value === "string" ? `[${value}]` : kindOf(value);
  throw badPoint(`A coordinate must be a number, but is ${given}`);
}

function fromList(list: readonly Json[], { ignoresZ = true }: PointOptions): GeoPoint {
  if (list.length < 2 || list.length > 3 || !list.every(isNumber)) {
    throw badPoint("A point needs two numbers, or three with a height");
  }
  if (list.length === 3 && !ignoresZ) {
    throw badPoint("The point has a height, but [ignore_z_value] is false");
  }
  return { lon: coordinate(list[0]), lat: coordinate(list[1]) };
}

function fromGeohash(geohash: string, { corner = ["bottom", "left"] }: PointOptions): GeoPoint {
  const cell = geohashCell(geohash);
  return { lat: cell[corner[0]], lon: cell[corner[1]] };
}

function fromObject(object: JsonObject, options: PointOptions): GeoPoint {
  const keys = [...object.keys()].sort().join();
  const { lat, lon, geohash, type, coordinates } = Object.fromEntries(object);
  if (keys === "lat,lon") return { lat: coordinate(lat), lon: coordinate(lon) };
  if (keys === "geohash" && typeof geohash === "string") return fromGeohash(geohash, options);
  if (keys === "coordinates,type" && /^point$/i.test(String(type)) && Array.isArray(coordinates)) {
    return fromList(coordinates, options);
  }
  throw badPoint(
    "A point needs [lat] and [lon], a [geohash], or GeoJSON's [type] and [coordinates]",
  );
}

/** The point as the index holds it: moved south-west onto Lucene's grid. */
export function quantize({ lat, lon }: GeoPoint): GeoPoint {
  const snap = (value: number, step: number): number =>
    Math.min(Math.floor(value / step), 2 ** 31 - 1) * step;
  return { lat: snap(lat, LATITUDE_STEP), lon: snap(lon, LONGITUDE_STEP) };
}

/** The same place with coordinates in range, going over a pole or around the globe as needed. */
export function normalize(point: GeoPoint): GeoPoint {
  if (Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180) return point;
  const lat = wrap(point.lat);
  if (Math.abs(lat) <= 90) return { lat, lon: wrap(point.lon) };
  return { lat: Math.sign(lat) * 180 - lat, lon: wrap(point.lon + 180) };
}

function wrap(degrees: number): number {
  const turned = degrees % 360;
  if (turned > 180) return turned - 360;
  return turned <= -180 ? turned + 360 : turned;
}
