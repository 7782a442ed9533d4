// Changed copies of JSON. A copy keeps its original's place, so errors still point into the request.
import { type Json, JsonObject } from "../json";

type Members = Readonly<Record<string, Json | undefined>>;

export const objectOf: (members: Members) => JsonObject = JsonObject.of;

export function asObject(value: Json | undefined): JsonObject | undefined {
  return value instanceof JsonObject ? value : undefined;
}

export function asList(value: Json | undefined): Json[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** `change` gives each member's new key and value, or nothing to drop it. */
export function mapMembers(
  object: JsonObject,
  change: (key: string, value: Json) => readonly [string, Json] | undefined,
): JsonObject {
  const copy = new JsonObject();
  copy.start = object.start;
  for (const [key, value] of object) {
    const member = change(key, value);
    if (member) copy.set(...member);
  }
  return copy;
}

export function mapValues(
  object: JsonObject,
  change: (value: Json, key: string) => Json,
): JsonObject {
  return mapMembers(object, (key, value) => [key, change(value, key)]);
}

/** Sets members, and removes those given as `undefined`. */
export function withMembers(object: JsonObject, members: Members): JsonObject {
  const copy = mapValues(object, (value) => value);
  for (const [key, value] of Object.entries(members)) {
    if (value === undefined) copy.delete(key);
    else copy.set(key, value);
  }
  return copy;
}

export function renamed(object: JsonObject, from: string, to: string): JsonObject {
  return mapMembers(object, (key, value) => [key === from ? to : key, value]);
}

/** Changes one value or each of a list, keeping which it was. */
export function mapEach(value: Json, change: (item: Json) => Json): Json {
  return Array.isArray(value) ? value.map(change) : change(value);
}

/** `{type: body}`. The type may come from a user. */
export function clause(type: string, body: Json): JsonObject {
  return new JsonObject([[type, body]]);
}
