import { EngineError } from "../errors";
import type { Json, JsonObject } from "../json";
import type { Field } from "./field";
import { membersAtPaths } from "./source-filter";

/** What `stored_fields` gives for a root document's field, worked out from its whole source. */
export function storedValues(field: Field, source: JsonObject): Json[] {
  if (!field.isStored || field.nestedPath !== undefined) return [];
  const values: Json[] = [];
  const collect = (value: Json): void => {
    if (Array.isArray(value) && !field.isOneValue?.(value)) {
      return value.forEach(collect);
    }
    try {
      const given = value ?? field.nullValue;
      const stored = given === undefined ? undefined : field.stored(given);
      if (stored !== undefined) values.push(stored);
    } catch (error) {
      // The document was accepted, so this is a value that `ignore_malformed` skipped.
      if (!(error instanceof EngineError)) throw error;
    }
  };
  membersAtPaths(source, field.sourcePaths).forEach(collect);
  return values;
}
