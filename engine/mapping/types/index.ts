import type { FieldType } from "../field-type";
import { binary } from "./binary";
import { boolean } from "./boolean";
import { constantKeyword } from "./constant-keyword";
import { date } from "./date";
import { geoPoint } from "./geo-point";
import { ip } from "./ip";
import { keyword } from "./keyword";
import { byte, double, float, halfFloat, integer, long, short, unsignedLong } from "./number";
import { scaledFloat } from "./scaled-float";
import { text } from "./text";

/** The types that hold values. `object`, `nested` and `alias` are in `structure-parameters.ts`. */
export const FIELD_TYPES: ReadonlyMap<string, FieldType> = new Map(
  Object.entries({
    text,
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
    geo_point: geoPoint,
    binary,
  }),
);

/** Types that a real server has and Scorebook lacks. */
export const LACKING_FIELD_TYPES: ReadonlySet<string> = new Set(
  `completion date_nanos date_range derived double_range flat_object float_range geo_shape
  integer_range ip_range join knn_vector long_range match_only_text percolator rank_feature
  rank_features search_as_you_type token_count wildcard xy_point xy_shape`.split(/\s+/),
);
