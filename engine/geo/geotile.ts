// The square tiles of web maps, in the Mercator projection.
import { illegalArgument } from "../errors";
import type { GeoBox } from "./geohash";
import type { GeoPoint } from "./point";

export const MAX_ZOOM = 29;

/** `x` counts from the date line eastwards, and `y` from the north. */
export interface Tile {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

/** A point beyond the map's edge, at about 85 degrees, falls in the outermost row. */
export function tileAt({ lat, lon }: GeoPoint, zoom: number): Tile {
  const tiles = 2 ** zoom;
  const clamped = (share: number): number =>
    Math.max(0, Math.min(tiles - 1, Math.floor(share * tiles)));
  const sine = Math.sin(lat * (Math.PI / 180));
  const y = 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
  return { zoom, x: clamped((lon + 180) / 360), y: clamped(y) };
}

export function tileKey({ zoom, x, y }: Tile): string {
  return `${zoom}/${x}/${y}`;
}

export function parseTile(key: string): Tile {
  const [zoom, x, y] = /^(\d+)\/(\d+)\/(\d+)$/.exec(key)?.slice(1).map(Number) ?? [];
  if (zoom <= MAX_ZOOM && x < 2 ** zoom && y < 2 ** zoom) return { zoom, x, y };
  throw illegalArgument(`[${key}] is no map tile`, { hint: 'Write a tile as "zoom/x/y".' });
}

export function compareTiles(left: Tile, right: Tile): number {
  return left.zoom - right.zoom || left.x - right.x || left.y - right.y;
}

export function tileCell({ zoom, x, y }: Tile): GeoBox {
  const tiles = 2 ** zoom;
  const lat = (row: number): number =>
    Math.atan(Math.sinh(Math.PI - (2 * Math.PI * row) / tiles)) * (180 / Math.PI);
  const lon = (column: number): number => (column / tiles) * 360 - 180;
  return { top: lat(y), bottom: lat(y + 1), left: lon(x), right: lon(x + 1) };
}
