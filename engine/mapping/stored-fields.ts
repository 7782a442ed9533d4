import { EngineError } from "../errors";
import { normalize, parseGeoPoint } from "../geo";
import { doubleToString, isNumber, isScalar, type Json, type JsonObject } from "../json";
import type { Field } from "./field";
import { membersAtPaths } from "./source-filter";
import { printNumber } from "../field-types/number";

/** What `stored_fields` gives for a root document's field, worked out from its whole source. */
export function storedValues(field: Field, source: JsonObject): Json[] {
  if (!field.isStored || field.nestedPath !== undefined) return [];
  const values: Json[] = [];
  const collect = (value: Json): void => {
    if (Array.isArray(value) && !(field.kind === "geo_point" && isNumber(value[0]))) {
      return value.forEach(collect);
    }
    try {
      const stored = toStored(field, value ?? field.nullValue ?? null);
      if (stored !== undefined) values.push(stored);
    } catch (error) {
      // The document was accepted, so this is a value that `ignore_malformed` skipped.
      if (!(error instanceof EngineError)) throw error;
    }
  };
  membersAtPaths(source, field.sourcePaths).forEach(collect);
  return values;
}

function toStored(field: Field, value: Json): Json | undefined {
  if (field.kind === "geo_point" && value !== null) {
    const { lat, lon } = normalize(parseGeoPoint(value));
    return `${doubleToString(lat)}, ${doubleToString(lon)}`;
  }
  if (!isScalar(value)) return undefined;
  switch (field.kind) {
    case "keyword":
      return String(value).length > field.ignoreAbove ? undefined : field.toTerm(value);
    case "boolean":
      return value === true || value === "true";
    case "ip":
      return field.format(field.toTerm(value));
    case "date":
      return field.format.format(field.format.parse(String(value)));
    case "number": {
      const number = field.type === "scaled_float" ? field.toValue(value) : field.read(value);
      return number === undefined ? undefined : printNumber(field, number);
    }
    default:
      return String(value);
  }
}
