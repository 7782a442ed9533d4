// Uber's H3 hexagons. The library is large, so import this only on demand.
import { cellToBoundary, getResolution, isValidCell, latLngToCell } from "h3-js";
import { illegalArgument } from "../../errors";
import type { Grid } from "./grid";
import type { Path } from "../shapes/geometry";
import { boxAround } from "../shapes/piece";

/** A cell's corners, as a closed ring of `[lon, lat]`. */
export function hexagonCorners(key: string): Path {
  return cellToBoundary(key, true);
}

export function hexagonResolution(key: string): number {
  if (/^[\da-f]{15}$/i.test(key) && isValidCell(key)) return getResolution(key);
  throw illegalArgument(`[${key}] is no H3 cell`);
}

export function hexagonGrid(resolution: number): Grid {
  return {
    keyAt: ({ lat, lon }) => latLngToCell(lat, lon, resolution),
    boxOf(key) {
      const corners = hexagonCorners(key);
      const box = boxAround(corners);
      if (box.right - box.left <= 180) return box;
      const around = { ...box, left: -180, right: 180 };
      if (key === latLngToCell(90, 0, resolution)) return { ...around, top: 90 };
      if (key === latLngToCell(-90, 0, resolution)) return { ...around, bottom: -90 };
      const { left, right } = boxAround(corners.map(([x, y]) => [x < 0 ? x + 360 : x, y]));
      return { ...box, left, right: right - 360 };
    },
    compare: (left, right) => (left < right ? -1 : 1),
  };
}
