import { binary } from "../../field-types/binary";
import { boolean } from "../../field-types/boolean";
import { constantKeyword } from "../../field-types/constant-keyword";
import { date } from "../../field-types/date";
import { geoPoint } from "../../field-types/geo-point";
import { ip } from "../../field-types/ip";
import { keyword } from "../../field-types/keyword";
import { metadataField } from "../../field-types/metadata";
import {
  byte,
  double,
  float,
  halfFloat,
  integer,
  long,
  short,
  unsignedLong,
} from "../../field-types/number";
import {
  dateRange,
  doubleRange,
  floatRange,
  integerRange,
  ipRange,
  longRange,
} from "../../field-types/range";
import { scaledFloat } from "../../field-types/scaled-float";
import { text } from "../../field-types/text";
import type { FieldTypes } from "../../mapping/field-type";
import { onDemand, Registry } from "../../parameters";

/** The types that hold values. `object`, `nested` and `alias` are in `structure-parameters.ts`. */
export const FIELD_TYPES: FieldTypes = Object.assign(
  new Registry(
    "field type",
    {
      text,
      ...onDemand("match_only_text search_as_you_type token_count", async () => {
        const types = await import("../../field-types/text-variants");
        return {
          match_only_text: types.matchOnlyText,
          search_as_you_type: types.searchAsYouType,
          token_count: types.tokenCount,
        };
      }),
      keyword,
      constant_keyword: constantKeyword,
      long,
      integer,
      short,
      byte,
      unsigned_long: unsignedLong,
      double,
      float,
      half_float: halfFloat,
      scaled_float: scaledFloat,
      boolean,
      date,
      ip,
      ...onDemand("date_nanos", async () => ({
        date_nanos: (await import("../../field-types/date-nanos")).dateNanos,
      })),
      ...onDemand("flat_object", async () => ({
        flat_object: (await import("../../field-types/flat-object")).flatObject,
      })),
      ...onDemand("wildcard", () => import("../../field-types/wildcard")),
      ...onDemand("version", () => import("../../field-types/version")),
      geo_point: geoPoint,
      ...onDemand("geo_shape xy_point xy_shape", async () => {
        const { geoShape, planePoint, planeShape } = await import("../../field-types/shapes");
        return { geo_shape: geoShape, xy_point: planePoint, xy_shape: planeShape };
      }),
      binary,
      ...onDemand("join", async () => ({ join: (await import("../../joins/join-field")).join })),
      ...onDemand("percolator", async () => ({
        percolator: (await import("../../percolation/percolator-field")).percolator,
      })),
      ...onDemand("rank_feature rank_features", async () => {
        const { rankFeature, rankFeatures } = await import("../../field-types/rank-features");
        return { rank_feature: rankFeature, rank_features: rankFeatures };
      }),
      integer_range: integerRange,
      long_range: longRange,
      float_range: floatRange,
      double_range: doubleRange,
      date_range: dateRange,
      ip_range: ipRange,
      ...onDemand("completion", () => import("../../field-types/completion")),
    },
    "derived",
  ),
  { metadataField },
);
