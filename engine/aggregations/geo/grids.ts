import { illegalArgument, unsupported } from "../../errors";
import { type GeoBox, parseDistance } from "../../geo";
import { MAX_ZOOM } from "../../geo/geotile";
import { geohashGrid, type Grid, tileGrid } from "../../geo/grids/grid";
import { envelope } from "../../geo/shapes/geometry";
import { overlap, type Piece } from "../../geo/shapes/piece";
import { relates } from "../../geo/shapes/relate";
import { GLOBE } from "../../geo/shapes/surface";
import { kinds, optional, type Parameter, type ValueKind } from "../../parameters";
import { sidesKind } from "../../queries/types/geo/geo-bounding-box";
import { conventions } from "../../runtime";
import type { Matches } from "../../shards/matches";
import { type KeyRows, keyRowsOf } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { Groups } from "../groups";
import { checkField, geoParameters, GeoSource, pointOf } from "./geo-source";

const positive = kinds.atLeast(1, kinds.integer);

export function between(least: number, most: number, kind = kinds.integer): ValueKind<number> {
  return kinds.refine(kind, (value, { place }) => {
    if (value >= least && value <= most) return value;
    throw illegalArgument(`[precision] must be from ${least} to ${most}, not ${value}`, { place });
  });
}

/** The box, in two parts if it crosses the date line. */
function halves({ left, right, top, bottom }: GeoBox): Piece[] {
  const within = (degrees: number, most: number): number =>
    Math.max(-most, Math.min(most, degrees));
  if (top < bottom) return [];
  return GLOBE.pieces(
    envelope(within(left, 180), within(right, 180), within(top, 90), within(bottom, 90)),
  );
}

/** Gives the cells that a document counts in. */
export function cellsOf(
  grid: Grid,
  bounds: GeoBox | undefined,
): (pieces: Piece[], isShape: boolean) => string[] {
  const under = (pieces: Piece[], isShape: boolean): string[] =>
    isShape ? grid.keysUnder!(pieces) : pieces.map((piece) => grid.keyAt(pointOf(piece)));
  // The real server takes a box that lacks a side for no box.
  if (!bounds || Object.values(bounds).some(Number.isNaN)) return under;
  const areas = halves(bounds);
  if (conventions().boundsWholeCells) {
    const meets = ({ box: cell }: Piece): boolean =>
      areas.some(
        ({ box }) =>
          cell.left < box.right &&
          box.left < cell.right &&
          cell.bottom < box.top &&
          box.bottom < cell.top,
      );
    return (...given) => under(...given).filter((key) => halves(grid.boxOf(key)).some(meets));
  }
  return (pieces, isShape) => {
    if (isShape) return relates(pieces, "intersects", areas) ? under(pieces, true) : [];
    const inside = pieces.filter((point) => areas.some(({ box }) => overlap(box, point.box)));
    return under(inside, false);
  };
}

export function gridAggregation(
  name: string,
  help: string,
  precision: Parameter<number>,
  gridOf: (precision: number) => Grid,
  takesShapes: boolean = true,
): AggregationDefinition {
  return defineAggregation({
    name,
    help,
    family: "bucket",
    parameters: {
      ...geoParameters("geo_point", "geo_shape"),
      precision,
      bounds: optional(sidesKind, "Keeps to a box, written as for `geo_bounding_box`."),
      size: optional(positive, "How many of the fullest cells to return.", 10_000),
      shard_size: optional(positive, "Cells that a real shard reports. Here, counts are exact."),
    },
    check: checkField,
    prepare(values, context) {
      const source = new GeoSource(values, context, { takesShapes });
      const grid = gridOf(values.precision);
      if (source.hasShapes && !grid.keysUnder) throw unsupported(`[${name}] on shapes`);
      const cells = cellsOf(grid, values.bounds);
      const keysOf = ({ shard, docs }: Matches): KeyRows =>
        shard.guard(() =>
          keyRowsOf(docs, (doc) => cells(source.of(shard, doc), source.holdsShapes(shard))),
        );
      return {
        answer(selection) {
          const groups = new Groups(selection, keysOf);
          const key = (group: number): string => String(groups.key(group));
          const chosen = groups
            .all()
            .sort((a, b) => groups.count(b) - groups.count(a) || grid.compare(key(b), key(a)))
            .subarray(0, values.size);
          context.budget.spend(chosen.length, context.children.size, context.placeOf());
          const inside = groups.split(chosen);
          const buckets = Array.from(chosen, (group, at) =>
            context.children.answer(inside(at), {
              key: key(group),
              doc_count: groups.count(group),
            }),
          );
          return { buckets };
        },
      };
    },
  });
}

const EQUATOR = 2 * Math.PI * 6_378_137;
const POLE_TO_POLE = Math.PI * 6_356_752.314245;

/** The shortest geohash whose cells are smaller than this many metres across. */
function lengthFor(metres: number): number {
  const ratio = 1 + POLE_TO_POLE / EQUATOR;
  const width = Math.sqrt((metres * metres) / (ratio * ratio));
  const bits = Math.ceil(Math.log2(Math.ceil(EQUATOR / width)));
  return 2 * Math.floor(bits / 5) + [0, 1, 1, 1, 2][bits % 5];
}

const lengthKind: ValueKind<number> = {
  shape: kinds.integer.shape,
  read: (value, reading) =>
    typeof value === "string" && !/^[+-]?\d+$/.test(value)
      ? lengthFor(parseDistance(value))
      : kinds.integer.read(value, reading),
};

export const geohash: AggregationDefinition = gridAggregation(
  "geohash_grid",
  "A bucket for each geohash cell that holds a place.",
  optional(
    between(1, 12, lengthKind),
    "The geohash's length, 1 to 12, or a size such as `1km`.",
    5,
  ),
  geohashGrid,
);

export const geotile: AggregationDefinition = gridAggregation(
  "geotile_grid",
  "A bucket for each map tile that holds a place.",
  optional(between(0, MAX_ZOOM), "The zoom, 0 to 29.", 7),
  tileGrid,
);
