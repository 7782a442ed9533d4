import { type Json, JsonObject } from "../json";
import { fitsPattern, mayFitPattern } from "../patterns/name-pattern";
import type { Mapping } from "./field";

/** Dotted paths with `*`. A path covers all that lies under it. No includes means everything. */
export interface SourceFilter {
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
  /** `exclude_vectors`. Default: as each field's mapping says. */
  readonly excludesVectors?: boolean;
  /** An item of a list stays, though nothing is left in it. */
  readonly keepsEmptied?: boolean;
}

/** The filter, also leaving out the vectors that are hidden and that it does not name. */
export function hidingVectors(filter: SourceFilter, { vectorFields }: Mapping): SourceFilter {
  const hidden = vectorFields
    .filter(({ inSource }) => filter.excludesVectors ?? inSource === "ifAsked")
    .map(({ name }) => name)
    .filter((name) => !filter.includes.some((pattern) => fitsPattern(pattern, name)));
  if (hidden.length === 0) return filter;
  const keepsEmptied = filter.includes.length + filter.excludes.length === 0;
  return { ...filter, keepsEmptied, excludes: [...filter.excludes, ...hidden] };
}

export function filterSource(source: JsonObject, filter: SourceFilter): JsonObject {
  return filterObject(source, "", filter.includes.length === 0, filter);
}

function covers(patterns: readonly string[], path: string): boolean {
  return patterns.some(
    (pattern) => fitsPattern(pattern, path) || fitsPattern(`${pattern}.*`, path),
  );
}

function filterObject(
  object: JsonObject,
  prefix: string,
  isIncluded: boolean,
  filter: SourceFilter,
): JsonObject {
  const kept = new JsonObject();
  for (const [key, value] of object) {
    const path = prefix + key;
    if (covers(filter.excludes, path)) continue;
    const isWanted = isIncluded || covers(filter.includes, path);
    const reaches = (pattern: string): boolean => mayFitPattern(pattern, `${path}.`);
    if (isWanted && !filter.excludes.some(reaches)) {
      kept.set(key, value);
    } else if (value instanceof JsonObject) {
      if (!isWanted && !filter.includes.some(reaches)) continue;
      const inner = filterObject(value, `${path}.`, isWanted, filter);
      if (isWanted || inner.size > 0) kept.set(key, inner);
    } else if (Array.isArray(value)) {
      const items = filterList(value, `${path}.`, isWanted, filter);
      if (isWanted || items.length > 0) kept.set(key, items);
    } else if (isWanted) {
      kept.set(key, value);
    }
  }
  return kept;
}

function filterList(
  items: readonly Json[],
  prefix: string,
  isIncluded: boolean,
  filter: SourceFilter,
): Json[] {
  const kept: Json[] = [];
  for (const item of items) {
    if (item instanceof JsonObject) {
      const inner = filterObject(item, prefix, isIncluded, filter);
      if (inner.size > 0 || filter.keepsEmptied) kept.push(inner);
    } else if (Array.isArray(item)) {
      const inner = filterList(item, prefix, isIncluded, filter);
      if (inner.length > 0) kept.push(inner);
    } else if (isIncluded) {
      kept.push(item);
    }
  }
  return kept;
}

/**
 * All that stands at any of some dotted paths, in the order written, through lists of objects and
 * keys that hold dots. Each find is given as it is written: a list stays a list, as `[lon, lat]` must.
 */
export function membersAtPaths(source: Json, paths: readonly string[], found: Json[] = []): Json[] {
  if (Array.isArray(source)) {
    for (const item of source) membersAtPaths(item, paths, found);
  } else if (source instanceof JsonObject) {
    for (const [key, value] of source) {
      if (paths.includes(key)) found.push(value);
      const below = paths.filter((path) => path[key.length] === "." && path.startsWith(key));
      if (below.length === 0) continue;
      const rests = below.map((path) => path.slice(key.length + 1));
      membersAtPaths(value, rests, found);
    }
  }
  return found;
}

/** The same for one path, with lists flattened. Nulls and objects are among the values. */
export function valuesAtPath(source: Json, path: string): Json[] {
  return (membersAtPaths(source, [path]) as unknown[]).flat(Infinity) as Json[];
}

/**
 * A path as the real server follows it when it fetches: in each object only the shortest key that
 * fits, and a list of finds for each list on the way. `undefined` if nothing is there.
 */
export function extractPath(source: Json, path: string, nullValue?: Json): Json | undefined {
  if (Array.isArray(source)) {
    return source
      .map((item) => extractPath(item, path, nullValue))
      .filter((found) => found !== undefined);
  }
  if (path === "") return source ?? nullValue;
  if (!(source instanceof JsonObject)) return undefined;
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const inner = source.get(path.slice(0, dot)) ?? null;
    if (inner !== null) return extractPath(inner, path.slice(dot + 1), nullValue);
  }
  const value = source.get(path);
  return value === undefined ? undefined : extractPath(value, "", nullValue);
}
