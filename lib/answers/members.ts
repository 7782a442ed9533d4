import { isScalar, type Json, JsonNumber, JsonObject } from "@/engine/json/value";

// An answer may come from any server, or be cut down by `filter_path`, so no member is assumed.

export type MaybeJson = Json | undefined;

export function at(json: MaybeJson, ...keys: string[]): MaybeJson {
  let value = json;
  for (const key of keys) value = value instanceof JsonObject ? value.get(key) : undefined;
  return value;
}

/** A scalar as it was written, so that a 64-bit integer keeps its digits. */
export function textAt(json: MaybeJson, ...keys: string[]): string | undefined {
  const value = at(json, ...keys);
  return isScalar(value) ? String(value) : undefined;
}

export function numberAt(json: MaybeJson, ...keys: string[]): number | undefined {
  const value = at(json, ...keys);
  if (typeof value === "number") return value;
  return value instanceof JsonNumber ? value.value : undefined;
}

export function listAt(json: MaybeJson, ...keys: string[]): readonly Json[] {
  const value = at(json, ...keys);
  return Array.isArray(value) ? value : [];
}

export function entriesAt(json: MaybeJson, ...keys: string[]): [string, Json][] {
  const value = at(json, ...keys);
  return value instanceof JsonObject ? [...value] : [];
}
