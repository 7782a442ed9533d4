import { type Json, JsonObject } from "../../json";
import { inHashMapOrder } from "../../json/java-hash";
import type { Field } from "../../mapping/field";
import { extractPath } from "../../mapping/source-filter";
import { conventions } from "../../runtime";

/** A field's values in a source, as its mapping reads them: what the `fields` option gives. */
export function fetchedValues(field: Field, source: JsonObject, format?: string): unknown[] {
  const fetch = field.fetcher(format);
  if (conventions().fetchesEveryPath) return fetch(writtenValues(field, source));
  const found = inHashMapOrder(field.sourcePaths).map((path) =>
    extractPath(source, path, field.nullValue),
  );
  // The real server gives a `copy_to` target nothing, unless it and all its sources are written.
  return fetch(found.every((each) => each !== undefined) ? found : []);
}

/** Each value at any of a field's paths, with lists flattened breadth first. */
export function writtenValues(field: Field, source: JsonObject): Json[] {
  const isList = (value: Json): value is Json[] =>
    Array.isArray(value) && !field.isOneValue?.(value);
  // A list on the way joins the finds of its items, and several spellings make a list of their own.
  const follow = (json: Json, path: string): Json[] => {
    if (Array.isArray(json))
      return [
        json
          .flatMap((item) => follow(item, path))
          .flatMap((each) => (isList(each) ? each : [each])),
      ];
    if (!(json instanceof JsonObject)) return [];
    const finds = Array.from(path.matchAll(/\.|$/g)).flatMap(({ index }) => {
      const inner = json.get(path.slice(0, index));
      if (inner === undefined) return [];
      return index === path.length ? [inner] : follow(inner, path.slice(index + 1));
    });
    return finds.length > 1 ? [finds] : finds;
  };
  return field.sourcePaths.flatMap((path) => {
    const queue = follow(source, path);
    for (const each of queue) if (isList(each)) for (const item of each) queue.push(item);
    const values = queue.filter((each) => !isList(each)).map((each) => each ?? field.nullValue);
    return values.filter((value) => value !== undefined);
  });
}
