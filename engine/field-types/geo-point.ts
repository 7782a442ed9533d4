import { illegalArgument } from "../errors";
import {
  arcDistance,
  type GeoPoint,
  normalize,
  parseDistance,
  parseGeoPoint,
  quantize,
} from "../geo";
import { doubleToString, isNumber, type Json, jsonDouble, JsonObject } from "../json";
import * as common from "../mapping/common-parameters";
import type { Field, FieldBase } from "../mapping/field";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { kinds, optional } from "../parameters";
import { docValues } from "../queries/fields/doc-values";
import { hasValue } from "../queries/fields/exists";
import { withQueries } from "../queries/fields/field-queries";
import { Shard } from "../store";
import { numbersOf, requiredOrigin } from "./number-column";
import { stringValues } from "./term-values";

export const geoPoint: FieldType = defineFieldType({
  help: "A latitude and longitude.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    ignore_malformed: common.ignoreMalformed,
    ignore_z_value: optional(common.flag, "Accept a third coordinate, and drop it. Default: true."),
    null_value: common.nullValue(kinds.anything),
    boost: common.boost,
    meta: common.meta,
  },
  updatable: ["ignore_malformed", "ignore_z_value", "null_value"],

  build(values, base, context) {
    const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
    const read = (value: Json): GeoPoint => {
      const point = parseGeoPoint(value, { ignoresZ: values.ignore_z_value ?? true });
      if (Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180) return point;
      if (isForgiving) return normalize(point);
      throw illegalArgument(`Latitude ${point.lat}, longitude ${point.lon} is not on the globe`, {
        hint: "A list is `[longitude, latitude]`, but a string is `latitude,longitude`.",
      });
    };
    const fallback = values.null_value === undefined ? undefined : read(values.null_value);
    return {
      field: pointField(base),
      write(value, draft) {
        const { lat, lon } = quantize(read(value));
        draft.addPoint(base.name, lat, lon);
      },
      forgives: () => isForgiving,
      blamesUnreadable: true,
      printed: { null_value: fallback && JsonObject.of({ lat: fallback.lat, lon: fallback.lon }) },
    };
  },
});

/** `shard.numbers(name)` holds latitude and longitude in turn, quantized as Lucene does. */
function pointField(base: FieldBase): Field {
  const points = (shard: Shard, doc: number): GeoPoint[] =>
    pointsOf(numbersOf(shard, base, doc).map(Number));
  const sorted = (shard: Shard, doc: number): GeoPoint[] => points(shard, doc).sort(comparePoints);
  const field: Field = {
    ...base,
    hasCoordinates: true,
    isOneValue: (list) => isNumber(list[0]),
    docValues: base.hasDocValues
      ? {
          ...stringValues(base, ({ store }, doc) => sorted(store, doc).map(pointText)),
          holds: "opaque",
          forScripts: ({ store }) => ({ type: "geo_point", values: (doc) => sorted(store, doc) }),
          unsortable: { hint: "Sort by `_geo_distance` instead." },
        }
      : undefined,
    fetcher(format) {
      const write = pointWriter(format);
      return (found) =>
        found
          .flatMap(pointsIn)
          .filter((value) => value !== null)
          .map(write);
    },
    stored: (value) => pointText(normalize(parseGeoPoint(value))),
    indexed: (shard, doc) =>
      points(shard, doc).map(({ lat, lon }) => `${lat.toFixed(5)},${lon.toFixed(5)}`),
  };
  return withQueries(field, {
    exists: () => hasValue(base),
    hint: "Use `geo_distance` or `geo_bounding_box`.",
    distances(origin, context) {
      const given = requiredOrigin(origin);
      // Throws if there are none to read.
      docValues(field, context);
      const { lat, lon } = parseGeoPoint(given);
      return {
        parse: parseDistance,
        of: (doc) =>
          sorted(context.view.shard, doc).map((point) =>
            arcDistance(lat, lon, point.lat, point.lon),
          ),
      };
    },
  });
}

function pointsOf(coordinates: readonly number[]): GeoPoint[] {
  const points: GeoPoint[] = [];
  for (let at = 0; at < coordinates.length; at += 2) {
    points.push({ lat: coordinates[at], lon: coordinates[at + 1] });
  }
  return points;
}

/** Lucene sorts points by latitude, then by the bits of longitude, which puts the west last. */
function comparePoints(left: GeoPoint, right: GeoPoint): number {
  const eastward = ({ lon }: GeoPoint): number => (lon < 0 ? lon + 360 : lon);
  return left.lat - right.lat || eastward(left) - eastward(right);
}

function pointText({ lat, lon }: GeoPoint): string {
  return `${doubleToString(lat)}, ${doubleToString(lon)}`;
}

function pointsIn(value: Json): Json[] {
  return Array.isArray(value) && !isNumber(value[0]) ? value.flatMap(pointsIn) : [value];
}

function pointWriter(format: string = "geojson"): (value: Json) => unknown {
  if (format !== "geojson" && format !== "wkt") {
    throw illegalArgument(`A point's [format] is [geojson] or [wkt], not [${format}]`);
  }
  return (value) => {
    const { lat, lon } = parseGeoPoint(value);
    if (format === "wkt") return `POINT (${doubleToString(lon)} ${doubleToString(lat)})`;
    return { type: "Point", coordinates: [jsonDouble(lon), jsonDouble(lat)] };
  };
}
