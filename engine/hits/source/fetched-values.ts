import type { JsonObject } from "../../json";
import { inHashMapOrder } from "../../json/java-hash";
import type { Field } from "../../mapping/field";
import { extractPath } from "../../mapping/source-filter";

/** A field's values in a source, as its mapping reads them: what the `fields` option gives. */
export function fetchedValues(field: Field, source: JsonObject, format?: string): unknown[] {
  const fetch = field.fetcher(format);
  const found = inHashMapOrder(field.sourcePaths).map((path) =>
    extractPath(source, path, field.nullValue),
  );
  // The real server gives a `copy_to` target nothing, unless it and all its sources are written.
  return fetch(found.every((each) => each !== undefined) ? found : []);
}
