import { dateFormat } from "../../dates";
import { illegalArgument } from "../../errors";
import { parseGeoPoint } from "../../geo";
import {
  doubleToString,
  isNumber,
  isScalar,
  type Json,
  jsonDouble,
  JsonNumber,
  type JsonObject,
  type JsonScalar,
} from "../../json";
import type { DateField, Field } from "../../mapping/field";
import { extractPath } from "../../mapping/source-filter";
import { printNumber } from "../../field-types/number";
import { inHashMapOrder } from "../../json/java-hash";

/** A field's values in a source, as its mapping reads them: what the `fields` option gives. */
export function fetchedValues(field: Field, source: JsonObject, format?: string): unknown[] {
  const convert = converterFor(field, format);
  // The real server wraps this one in a list of its own.
  if (field.kind === "constant") return field.value === undefined ? [] : [[field.value]];
  const found = inHashMapOrder(field.sourcePaths).map((path) =>
    extractPath(source, path, field.nullValue),
  );
  // The real server gives a `copy_to` target nothing, unless it and all its sources are written.
  if (!found.every((each) => each !== undefined)) return [];
  return found
    .flatMap((each) => (field.kind === "geo_point" ? pointsIn(each) : levelByLevel(each)))
    .map((value) => (value === null ? undefined : convert(value)))
    .filter((value) => value !== undefined);
}

/** The real server flattens lists breadth first. */
function levelByLevel(value: Json): Json[] {
  const queue = [value];
  for (const each of queue) if (Array.isArray(each)) for (const item of each) queue.push(item);
  return queue.filter((each) => !Array.isArray(each));
}

function pointsIn(value: Json): Json[] {
  return Array.isArray(value) && !isNumber(value[0]) ? value.flatMap(pointsIn) : [value];
}

/** The real server has parsed the source by now, so `1.10` has become `1.1`. */
function textOf(value: JsonScalar): string {
  const isDecimal =
    value instanceof JsonNumber
      ? !value.isInteger
      : typeof value === "number" && !Number.isInteger(value);
  return isDecimal ? doubleToString(Number(String(value))) : String(value);
}

/** A large decimal comes back as `1.6E12`, which the format that took it in cannot read. */
function checkStillADate({ name, format }: DateField, value: JsonScalar): void {
  const text = textOf(value);
  if (format.tryParse(text) !== undefined || format.tryParse(String(value)) === undefined) return;
  throw illegalArgument(`[fields] reads [${value}] in [${name}] as [${text}], which is no date`, {
    hint: "Fetch it with `docvalue_fields`, or index it as a string.",
  });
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
        return textOf(value).length > field.ignoreAbove ? undefined : field.toTerm(textOf(value));
      case "boolean":
        return String(value) === "true";
      case "ip":
        return field.format(field.toTerm(value));
      case "date":
        if (isNumber(value)) checkStillADate(field, value);
        return (dates ?? field.format).format(field.format.parse(String(value)));
      case "number": {
        const number = field.type === "scaled_float" ? field.toValue(value) : field.read(value);
        return number === undefined ? undefined : printNumber(field, number);
      }
      default:
        return textOf(value);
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
