import { Fault, illegalArgument, parsingError, unsupported } from "../../errors";
import { arcDistance, metresPer, parseGeoPoint, planeDistance } from "../../geo";
import { doubleToString, jsonDouble, JsonObject } from "../../json";
import { kinds, optional } from "../../parameters";
import { conventions } from "../../runtime";
import { sizeOf } from "../../shards/matches";
import { numberRowsOf } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { docsBetween, keyedParameter } from "../buckets/ranges";
import { checkField, geoParameters, GeoSource, pointOf } from "./geo-source";

const originKind = kinds.refine(kinds.anything, (json, { place }) => {
  if (!(json instanceof JsonObject) || (json.has("lat") && json.has("lon"))) {
    return parseGeoPoint(json);
  }
  throw parsingError("As an object, the [origin] needs [lat] and [lon]", { place });
});

const ringKind = kinds.objectOf(
  {
    key: optional(kinds.string, "The bucket's name."),
    from: optional(kinds.double, "The inner distance, which is included.", 0),
    to: optional(kinds.double, "The outer distance, which is left out.", Infinity),
  },
  { errorType: Fault.malformed },
);

export const geoDistance: AggregationDefinition = defineAggregation({
  name: "geo_distance",
  help: "A bucket for each ring of distances around a point.",
  family: "bucket",
  parameters: {
    ...geoParameters("geo_point"),
    origin: optional(originKind, 'The centre: {"lat": …, "lon": …}, "lat,lon" or [lon, lat].'),
    center: optional(originKind, "An older name for `origin`."),
    ranges: optional(kinds.oneOrMany(ringKind), "The rings. They may overlap.", []),
    unit: optional(kinds.refine(kinds.string, metresPer), "The unit of the rings. Default: `m`."),
    distance_type: optional(
      kinds.choice("arc", "plane"),
      "Measures along the globe, or on a flat map.",
      "arc",
    ),
    keyed: keyedParameter,
  },
  check(values) {
    checkField(values);
    if (!values.origin && !values.center) throw illegalArgument("[geo_distance] needs an [origin]");
  },
  prepare(values, context) {
    const { keyed, unit: metres = 1 } = values;
    if (values.ranges.length === 0) {
      throw illegalArgument(`[${context.name}] needs at least one of [ranges]`);
    }
    const source = new GeoSource(values, context, { takesShapes: false });
    const origin = (values.origin ?? values.center)!;
    const measure = values.distance_type === "arc" ? arcDistance : planeDistance;
    const isSorted = conventions().sortsDistanceRings;
    const rings = isSorted
      ? values.ranges.toSorted((one, other) => one.from - other.from || one.to - other.to || 0)
      : values.ranges;
    if (rings.some(({ from }, at) => at > 0 && from < rings[at - 1].from)) {
      throw unsupported("[ranges] of distances out of order, which a real server miscounts");
    }
    const spelt = (end: number, open: number): string => (end === open ? "*" : doubleToString(end));
    const keys = rings.map(
      ({ key, from, to }) => key ?? `${spelt(from, 0)}-${spelt(to, Infinity)}`,
    );
    return {
      answer(selection) {
        context.budget.spend(rings.length, context.children.size, context.placeOf());
        const distances = selection.map(({ shard, docs }) =>
          numberRowsOf(docs, (doc) =>
            source
              .of(shard, doc)
              .map(pointOf)
              .map(({ lat, lon }) => measure(origin.lat, origin.lon, lat, lon) / metres),
          ),
        );
        const buckets = rings.map(({ from, to }, ring) => {
          const inside = selection.map((matches, at) => ({
            ...matches,
            docs: docsBetween(matches.docs, distances[at], from, to),
          }));
          return context.children.answer(inside, {
            key: keyed ? undefined : keys[ring],
            from: jsonDouble(from),
            to: to === Infinity ? undefined : jsonDouble(to),
            doc_count: sizeOf(inside),
          });
        });
        return { buckets: keyed ? new Map(keys.map((key, at) => [key, buckets[at]])) : buckets };
      },
    };
  },
});
