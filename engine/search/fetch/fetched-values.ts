import { dateFormat } from "../../dates";
import { EngineError, illegalArgument } from "../../errors";
import { parseGeoPoint } from "../../geo";
import {
  doubleToString,
  isNumber,
  isScalar,
  type Json,
  jsonDouble,
  type JsonObject,
} from "../../json";
import type { Field } from "../../mapping/field";
import { membersAtPath } from "../../mapping/source-filter";
import { printNumber } from "../../mapping/types/number";

/** A field's values in a source, as its mapping reads them: what the `fields` option gives. */
export function fetchedValues(field: Field, source: JsonObject, format?: string): unknown[] {
  const convert = converterFor(field, format);
  // The real server wraps this one in a list of its own.
  if (field.kind === "constant") return field.value === undefined ? [] : [[field.value]];
  const values: unknown[] = [];
  const collect = (value: Json): void => {
    if (Array.isArray(value) && !(field.kind === "geo_point" && isNumber(value[0])))
      return value.forEach(collect);
    try {
      const given = value ?? field.nullValue ?? null;
      const converted = given === null ? undefined : convert(given);
      if (converted !== undefined) values.push(converted);
    } catch (error) {
      // The document was accepted, so this is a value that `ignore_malformed` skipped.
      if (!(error instanceof EngineError)) throw error;
    }
  };
  for (const path of field.sourcePaths) membersAtPath(source, path).forEach(collect);
  return values;
}

function converterFor(field: Field, format: string | undefined): (value: Json) => unknown {
  if (field.kind === "geo_point") return pointWriter(format);
  if (format !== undefined && field.kind !== "date") {
    throw illegalArgument(`[${field.name}] is a [${field.type}] field, which takes no [format]`);
  }
  const dates = format === undefined ? undefined : dateFormat(format);
  return (value) => {
    if (!isScalar(value)) return undefined;
    switch (field.kind) {
      case "keyword":
        return String(value).length > field.ignoreAbove ? undefined : field.toTerm(value);
      case "boolean":
        return String(value) === "true";
      case "ip":
        return field.format(field.toTerm(value));
      case "date":
        return (dates ?? field.format).format(field.format.parse(String(value)));
      case "number": {
        const number = field.type === "scaled_float" ? field.toValue(value) : field.read(value);
        return number === undefined ? undefined : printNumber(field, number);
      }
      default:
        return String(value);
    }
  };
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
