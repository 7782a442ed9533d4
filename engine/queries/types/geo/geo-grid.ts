import { illegalArgument, parsingError, unsupported } from "../../../errors";
import { geohashCell } from "../../../geo/geohash";
import { parseTile } from "../../../geo/geotile";
import { geohashGrid, type Grid, tileGrid } from "../../../geo/grids/grid";
import { rectangle } from "../../../geo/shapes/piece";
import { GLOBE } from "../../../geo/shapes/surface";
import { kinds, optional, required } from "../../../parameters";
import { definePart } from "../../../runtime";
import { defineFieldQuery } from "../../define";
import { shardError } from "../../failures";
import { findField, unmapped } from "../../fields/lookup";
import type { QueryDefinition } from "../../query";
import { GEO_PARAMETERS } from "./geo-field";
import { related, shapesOf, withPieces } from "./related";

const hexagons = definePart(/"geohex\\*"/, () => import("../../../geo/grids/geohex"));

const cellKind = kinds.refine(
  kinds.objectOf({
    geohash: optional(kinds.string, "A key from `geohash_grid`."),
    geotile: optional(kinds.string, "A key from `geotile_grid`."),
    geohex: optional(kinds.string, "A key from `geohex_grid`."),
  }),
  ({ geohash, geotile, geohex }, { place }): { key: string; grid: Grid } => {
    if ([geohash, geotile, geohex].filter((key) => key !== undefined).length !== 1) {
      throw parsingError("[geo_grid] needs one of [geohash], [geotile] and [geohex]", { place });
    }
    if (geotile !== undefined) return { key: geotile, grid: tileGrid(parseTile(geotile).zoom) };
    if (geohex !== undefined) {
      const { hexagonGrid, hexagonResolution } = hexagons();
      return { key: geohex.toLowerCase(), grid: hexagonGrid(hexagonResolution(geohex)) };
    }
    if (geohash!.length > 12) throw illegalArgument("A geohash has at most 12 digits", { place });
    geohashCell(geohash!);
    return { key: geohash!, grid: geohashGrid(geohash!.length) };
  },
);

export const geoGrid: QueryDefinition = defineFieldQuery({
  name: "geo_grid",
  help: "Matches the points and shapes in one bucket of a grid aggregation.",
  fieldKey: { style: "beside", holds: "cell", types: ["geo_point", "geo_shape"] },
  parameters: {
    cell: required(cellKind, "The cell, by its kind and key."),
    ignore_unmapped: GEO_PARAMETERS.ignore_unmapped,
  },
  bind({ field: name, values: { cell, ignore_unmapped } }, context) {
    const { key, grid } = cell;
    const field = findField(name, context);
    if (!field && ignore_unmapped) return unmapped(name);
    const shapes = field && shapesOf(field);
    if (!field || shapes?.surface !== GLOBE) {
      throw shardError(
        `[geo_grid] needs a [geo_point] or [geo_shape] field, which [${name}] is not`,
      );
    }
    if (shapes.arePoints) {
      return withPieces(field, key, (held) =>
        held.some(({ box }) => grid.keyAt({ lat: box.top, lon: box.left }) === key),
      );
    }
    if (!grid.keysUnder) throw unsupported("a [geohex] cell on shapes");
    return related(field, "intersects", [rectangle(grid.boxOf(key))]);
  },
});
