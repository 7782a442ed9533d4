import { badRequest, Fault, illegalArgument, parsingError } from "../../errors";
import {
  arcDistance,
  type GeoPoint,
  metresPer,
  normalize,
  parseGeoPoint,
  planeDistance,
} from "../../geo";
import { isNumber, type Json, jsonDouble, type JsonObject } from "../../json";
import { kinds, optional, readParameters } from "../../parameters";
import { afterNumber, modeOf, pick, signOf, SORT_OPTIONS, valuesReader } from "./sort-options";
import { doubleColumn, type SortRule } from "./sort-rule";

const PARAMETERS = {
  ...SORT_OPTIONS,
  unit: optional(kinds.string, "The unit of the distances in each hit's `sort`.", "m"),
  distance_type: optional(kinds.choice("arc", "plane"), "`plane` is quicker and rougher.", "arc"),
  ignore_unmapped: optional(kinds.boolean, "Puts an index that lacks the field last.", false),
  validation_method: optional(
    kinds.choice("strict", "coerce", "ignore_malformed"),
    "What to do with a point that is off the globe.",
    "strict",
  ),
};

/** `{"_geo_distance": {FIELD: point or points, …parameters}}`. */
export function distanceSort(body: JsonObject): SortRule {
  const [name, second] = [...body.keys()].filter((key) => !Object.hasOwn(PARAMETERS, key));
  if (name === undefined || second !== undefined) {
    throw parsingError("[_geo_distance] takes one field, with the point to measure from");
  }
  const options = readParameters(body, PARAMETERS, {
    owner: "_geo_distance",
    feature: "sort",
    except: [name],
  });
  if (options.mode === "sum") throw illegalArgument("Distances cannot be sorted by their [sum]");
  const given = pointsIn(body.get(name)!);
  const [sign, mode, metres] = [signOf(options), modeOf(options), metresPer(options.unit)];
  const measure = options.distance_type === "arc" ? arcDistance : planeDistance;
  return {
    by: "_geo_distance",
    sign,
    bind(shard) {
      const origins = given.map((point) => checked(point, options.validation_method));
      const field = shard.index.mapping.field(name);
      if (field ? !field.hasCoordinates : !options.ignore_unmapped) {
        throw illegalArgument(`[${name}] is not a [geo_point] field`, {
          place: { object: body, key: name },
        });
      }
      const computed = field?.docValues?.isComputed && field.docValues.forScripts(shard);
      const read = valuesReader(shard, options, (doc) => {
        const numbers =
          computed && computed.type === "geo_point"
            ? computed.values(doc).flatMap(({ lat, lon }) => [lat, lon])
            : ((field && shard.store.numbers(field.name)?.valuesOf(doc).map(Number)) ?? []);
        return numbers.flatMap((lat, at) =>
          at % 2 === 0
            ? origins.map((from) => measure(from.lat, from.lon, lat, numbers[at + 1]) / metres)
            : [],
        );
      });
      return {
        column: ({ docs }) =>
          doubleColumn(docs, sign, (doc) => Number(pick(read(doc), mode, false) ?? Infinity)),
        json: (value) => jsonDouble(Number(value)),
        parse: afterNumber,
      };
    },
  };
}

function pointsIn(json: Json): GeoPoint[] {
  const isList = Array.isArray(json) && !isNumber(json[0]);
  return (isList ? json : [json]).map((point) => parseGeoPoint(point));
}

function checked(point: GeoPoint, method: string): GeoPoint {
  if (method === "coerce") return normalize(point);
  if (method !== "strict" || (Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180))
    return point;
  throw badRequest(Fault.unreadable, `The point [${point.lat}, ${point.lon}] is off the globe`);
}
