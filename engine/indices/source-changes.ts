import { isNumber, type Json, jsonDouble, JsonNumber, JsonObject } from "../json";

/** A copy as the real server's reading and printing leaves it: `1.10` is `1.1`, `1e3` is `1000.0`. */
export function respelt<T extends Json>(json: T): T;
export function respelt(json: Json): Json {
  if (json instanceof JsonObject) {
    return new JsonObject(Array.from(json, ([key, value]) => [key, respelt(value)]));
  }
  if (Array.isArray(json)) return json.map((item) => respelt(item));
  const isDecimal = isNumber(json) && /[.eE]/.test(String(json));
  return isDecimal ? jsonDouble(Number(String(json))) : json;
}

/** Merges objects member by member, and replaces all else. Gives whether anything changed. */
export function mergeInto(source: JsonObject, changes: JsonObject): boolean {
  let hasChanged = false;
  for (const [key, value] of changes) {
    const old = source.get(key);
    if (old instanceof JsonObject && value instanceof JsonObject) {
      hasChanged = mergeInto(old, value) || hasChanged;
    } else {
      hasChanged ||= !isSame(old, value);
      source.set(key, value);
    }
  }
  return hasChanged;
}

function isSame(one: Json | undefined, other: Json | undefined): boolean {
  if (one instanceof JsonNumber && other instanceof JsonNumber) return one.text === other.text;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, at) => isSame(item, other[at]));
  }
  if (one instanceof JsonObject && other instanceof JsonObject) {
    return one.size === other.size && [...one].every(([key, item]) => isSame(item, other.get(key)));
  }
  return one === other;
}
