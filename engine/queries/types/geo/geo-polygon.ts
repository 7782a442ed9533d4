import { Fault, illegalArgument } from "../../../errors";
import { normalize, parseGeoPoint } from "../../../geo";
import { covers, pieceOf } from "../../../geo/shapes/piece";
import { kinds, required } from "../../../parameters";
import { defineFieldQuery } from "../../define";
import { placing } from "../../failures";
import type { QueryDefinition } from "../../query";
import { type Area, checkOnGlobe, GEO_PARAMETERS, pointsWithin } from "./geo-field";

const pointKind = kinds.refine(kinds.anything, (json, { place }) =>
  placing(place, () => parseGeoPoint(json)),
);

const polygonKind = kinds.refine(
  kinds.objectOf(
    { points: required(kinds.listOf(pointKind), "The corners, in any spelling of a point.") },
    { missingType: Fault.badArgument },
  ),
  ({ points }, { place }) => {
    const [first, last] = [points.at(0), points.at(-1)];
    const ring =
      first?.lat === last?.lat && first?.lon === last?.lon ? points : [...points, first!];
    if (ring.length >= 4) return ring;
    throw illegalArgument("A polygon needs at least three corners", { place });
  },
);

export const geoPolygon: QueryDefinition = defineFieldQuery({
  name: "geo_polygon",
  help: "Matches points inside a polygon. `geo_shape` does the same, and more.",
  fieldKey: { style: "beside", holds: "polygon", types: ["geo_point"] },
  parameters: { polygon: required(polygonKind, "The polygon's `points`."), ...GEO_PARAMETERS },
  bind({ field, values }, context) {
    const area = (): Area => {
      const corners =
        values.validation_method === "coerce" ? values.polygon.map(normalize) : values.polygon;
      corners.forEach(checkOnGlobe);
      const polygon = pieceOf(2, [corners.map(({ lat, lon }) => [lon, lat])]);
      return {
        description: JSON.stringify(polygon.paths),
        contains: (lat, lon) => covers(polygon, [lon, lat]),
      };
    };
    return pointsWithin(field, values.ignore_unmapped, area, context);
  },
});
