import { hexagonGrid } from "../../geo/grids/geohex";
import { optional } from "../../parameters";
import type { AggregationDefinition } from "../aggregation";
import { between, gridAggregation } from "./grids";

export function geohex(defaultPrecision: number, takesShapes: boolean): AggregationDefinition {
  return gridAggregation(
    "geohex_grid",
    "A bucket for each H3 hexagon that holds a place.",
    optional(between(0, 15), "The H3 resolution, 0 to 15.", defaultPrecision),
    hexagonGrid,
    takesShapes,
  );
}
