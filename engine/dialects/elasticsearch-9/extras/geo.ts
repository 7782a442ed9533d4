import type { AggregationDefinition } from "../../../aggregations/aggregation";
import type { FieldType } from "../../../mapping/field-type";
import { byOwnName, type Features, onDemand } from "../../../parameters";
import type { QueryDefinition } from "../../../queries";

export const GEO_QUERIES: Features<QueryDefinition> = {
  ...onDemand("shape", async () => ({
    shape: (await import("../../../queries/types/geo/shape")).shape,
  })),
  ...onDemand("geo_grid", async () => ({
    geo_grid: (await import("../../../queries/types/geo/geo-grid")).geoGrid,
  })),
};

export const GEO_AGGREGATIONS: Features<AggregationDefinition> = {
  ...onDemand("geohex_grid", async () =>
    byOwnName([(await import("../../../aggregations/geo/hexagons")).geohex(6, true)]),
  ),
  ...onDemand("geo_line", async () =>
    byOwnName([(await import("../../../aggregations/geo/line")).geoLine]),
  ),
  ...onDemand("cartesian_bounds cartesian_centroid", async () => {
    const { cartesianBounds, cartesianCentroid } =
      await import("../../../aggregations/geo/extents");
    return byOwnName([cartesianBounds, cartesianCentroid]);
  }),
};

export const GEO_FIELD_TYPES: Features<FieldType> = onDemand("point shape", async () => {
  const { planePoint, planeShape } = await import("../../../field-types/shapes");
  return { point: planePoint, shape: planeShape };
});
