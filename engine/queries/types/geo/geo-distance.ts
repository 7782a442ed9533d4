import { illegalArgument } from "../../../errors";
import { arcDistance, normalize, parseDistance, parseGeoPoint } from "../../../geo";
import { doubleToString } from "../../../json";
import { kinds, optional, required } from "../../../parameters";
import { defineFieldQuery } from "../../define";
import { placing } from "../../failures";
import type { QueryDefinition } from "../../query";
import { type Area, checkOnGlobe, GEO_PARAMETERS, pointsWithin } from "./geo-field";

export const geoDistance: QueryDefinition = defineFieldQuery({
  name: "geo_distance",
  help: "Matches points within a distance of a centre.",
  fieldKey: { style: "beside", holds: "centre", types: ["geo_point", "geo_shape"] },
  parameters: {
    centre: required(
      kinds.refine(kinds.anything, (json, { place }) => placing(place, () => parseGeoPoint(json))),
      'The centre: {"lat": …, "lon": …}, "lat,lon", [lon, lat] or a geohash.',
    ),
    distance: required(kinds.string, "The radius, such as `12km`."),
    unit: optional(kinds.string, "The unit of a bare number. Default: `m`."),
    distance_type: optional(
      kinds.choice("arc", "plane"),
      "Accepted, but the real server always measures along the globe here.",
    ),
    ...GEO_PARAMETERS,
  },
  check(query) {
    const place = query.placeOf("distance");
    if (placing(place, () => parseDistance(query.values.distance, query.values.unit)) > 0) return;
    throw illegalArgument("[distance] in [geo_distance] must be above 0", { place });
  },
  bind({ field, values }, context) {
    const circle = (): Area => {
      const centre =
        values.validation_method === "coerce" ? normalize(values.centre) : values.centre;
      checkOnGlobe(centre);
      const radius = parseDistance(values.distance, values.unit);
      const [lat, lon, metres] = [centre.lat, centre.lon, radius].map(doubleToString);
      return {
        description: `${lat},${lon} +/- ${metres} meters`,
        outline: { type: "Circle", coordinates: [centre.lon, centre.lat], radius },
        contains: (...point) => arcDistance(centre.lat, centre.lon, ...point) <= radius,
      };
    };
    return pointsWithin(field, values.ignore_unmapped, circle, context);
  },
});
