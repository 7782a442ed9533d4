// The ways of dividing the globe into cells.
import { illegalArgument } from "../../errors";
import { type GeoBox, geohashCell, geohashOf } from "../geohash";
import { compareTiles, parseTile, tileAt, tileCell, tileKey } from "../geotile";
import type { GeoPoint } from "../point";
import { type Piece, rectangle } from "../shapes/piece";
import { relates } from "../shapes/relate";

/** The cells of one size, by their keys. */
export interface Grid {
  keyAt(point: GeoPoint): string;
  /** The box around a cell. */
  boxOf(key: string): GeoBox;
  compare(left: string, right: string): number;
  /** The cells that a shape touches. Absent if Scorebook cannot tell. */
  keysUnder?(pieces: readonly Piece[]): string[];
}

export const MAX_CELLS_PER_SHAPE = 100_000;

/** A column and a row. */
type Cell = readonly [number, number];

function rectangularGrid(
  cellAt: (point: GeoPoint) => Cell,
  keyOf: (cell: Cell) => string,
  { boxOf, compare }: Pick<Grid, "boxOf" | "compare">,
): Grid {
  /** Halves a block of cells until what is left misses the piece, or is one cell. */
  const descend = (piece: Piece, least: Cell, most: Cell, found: Set<string>): void => {
    const [one, other] = [boxOf(keyOf(least)), boxOf(keyOf(most))];
    const [top, bottom] = [Math.max(one.top, other.top), Math.min(one.bottom, other.bottom)];
    const block = rectangle({ left: one.left, right: other.right, top, bottom });
    if (!relates([piece], "intersects", [block])) return;
    const [width, height] = [most[0] - least[0], most[1] - least[1]];
    if (width + height === 0) {
      if (found.add(keyOf(least)).size <= MAX_CELLS_PER_SHAPE) return;
      throw illegalArgument(`A shape covers more than the limit of ${MAX_CELLS_PER_SHAPE} cells`, {
        hint: "Lower the `precision`.",
      });
    }
    const [column, row] = [least[0] + (width >> 1), least[1] + (height >> 1)];
    const isWide = width > height;
    descend(piece, least, isWide ? [column, most[1]] : [most[0], row], found);
    descend(piece, isWide ? [column + 1, least[1]] : [least[0], row + 1], most, found);
  };
  return {
    keyAt: (point) => keyOf(cellAt(point)),
    boxOf,
    compare,
    keysUnder(pieces) {
      const found = new Set<string>();
      for (const piece of pieces) {
        const [west, south] = cellAt({ lon: piece.box.left, lat: piece.box.bottom });
        const [east, north] = cellAt({ lon: piece.box.right, lat: piece.box.top });
        descend(piece, [west, Math.min(south, north)], [east, Math.max(south, north)], found);
      }
      return [...found];
    },
  };
}

export function geohashGrid(length: number): Grid {
  const [columns, rows] = [2 ** Math.ceil(length * 2.5), 2 ** Math.floor(length * 2.5)];
  const among = (count: number, share: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  // The real server compares them as signed longs, which twelve digits fill.
  const ordered = (key: string): string => (length === 12 && key < "h" ? `~${key}` : key);
  return rectangularGrid(
    ({ lat, lon }) => [among(columns, (lon + 180) / 360), among(rows, (lat + 90) / 180)],
    ([column, row]) =>
      geohashOf(
        { lon: ((column + 0.5) / columns) * 360 - 180, lat: ((row + 0.5) / rows) * 180 - 90 },
        length,
      ),
    { boxOf: geohashCell, compare: (left, right) => (ordered(left) < ordered(right) ? -1 : 1) },
  );
}

export function tileGrid(zoom: number): Grid {
  return rectangularGrid(
    (point) => {
      const { x, y } = tileAt(point, zoom);
      return [x, y];
    },
    ([x, y]) => tileKey({ zoom, x, y }),
    {
      boxOf: (key) => tileCell(parseTile(key)),
      compare: (left, right) => compareTiles(parseTile(left), parseTile(right)),
    },
  );
}
