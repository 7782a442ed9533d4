import { type Json, JsonObject } from "../json";
import { fitsPattern } from "../mapping/name-pattern";

/** What is left of a dotted filter; empty once all of it has matched. */
type Filter = readonly string[];

/** Applies `filter_path`: dotted paths with `*` and `**`, of which those after `-` exclude. */
export function filterPaths(answer: Json, paths: readonly string[]): Json {
  const excludes = paths.filter((path) => path.startsWith("-")).map((path) => split(path.slice(1)));
  const includes = paths.filter((path) => !path.startsWith("-")).map(split);
  let kept: Json | undefined = answer;
  if (excludes.length > 0) kept = prune(kept, excludes, false);
  if (includes.length > 0 && kept !== undefined) kept = prune(kept, includes, true);
  return kept ?? (Array.isArray(answer) ? [] : new JsonObject());
}

function split(path: string): Filter {
  return path
    .trim()
    .split(/(?<!\\)\./)
    .map((part) => part.replaceAll("\\.", "."));
}

function advance(filter: Filter, key: string): Filter[] {
  const [head, ...rest] = filter;
  if (head !== "**") return fitsPattern(head, key) ? [rest] : [];
  return rest.length === 0 ? [rest] : [filter, ...advance(rest, key)];
}

/** As on the real server, an object or list that ends up empty is dropped. */
function prune(value: Json, filters: readonly Filter[], isIncluding: boolean): Json | undefined {
  if (filters.some((filter) => filter.length === 0)) return isIncluding ? value : undefined;
  if (filters.length === 0) return isIncluding ? undefined : value;
  if (Array.isArray(value)) {
    const items = value.map((item) => prune(item, filters, isIncluding));
    const kept = items.filter((item) => item !== undefined);
    return kept.length > 0 ? kept : undefined;
  }
  if (!(value instanceof JsonObject)) return isIncluding ? undefined : value;
  const object = new JsonObject();
  for (const [key, member] of value) {
    const next = filters.flatMap((filter) => advance(filter, key));
    const distinct = new Map(next.map((filter) => [JSON.stringify(filter), filter]));
    const kept = prune(member, [...distinct.values()], isIncluding);
    if (kept !== undefined) object.set(key, kept);
  }
  return object.size > 0 ? object : undefined;
}
