import { type GeoPoint, normalize, parseGeoPoint, quantize } from "../geo";
import { illegalArgument } from "../errors";
import { isNumber, type Json, JsonObject } from "../json";
import { kinds, optional } from "../parameters";
import * as common from "../mapping/common-parameters";
import { defineFieldType, type FieldType } from "../mapping/field-type";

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
      field: { ...base, kind: "geo_point" },
      write(value, draft) {
        const { lat, lon } = quantize(read(value));
        draft.addPoint(base.name, lat, lon);
      },
      forgives: () => isForgiving,
      isOneValue: (list) => isNumber(list[0]),
      printed: { null_value: fallback && JsonObject.of({ lat: fallback.lat, lon: fallback.lon }) },
    };
  },
});
