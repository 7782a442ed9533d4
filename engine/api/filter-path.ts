import { type Json, JsonObject } from "../json";
import { fitsPattern } from "../patterns/name-pattern";
import { conventions } from "../runtime";

/** What is left of a dotted filter; `undefined` once all of it has matched. */
type Filter = { readonly part: string; readonly rest: Filter } | undefined;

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
  const parts = path.trim().split(/(?<!\\)\./);
  return parts.reduceRight<Filter>(
    (rest, part) =>
      part === "**" && rest?.part === "**" ? rest : { part: part.replaceAll("\\.", "."), rest },
    undefined,
  );
}

function advance(filter: Filter, key: string): Filter[] {
  if (!filter) return [];
  const { part, rest } = filter;
  if (part !== "**") return fitsPattern(part, key) ? [rest] : [];
  return rest ? [filter, ...advance(rest, key)] : [rest];
}

/** As on the real server, an object or list that ends up empty is dropped. */
function prune(value: Json, filters: readonly Filter[], isIncluding: boolean): Json | undefined {
  if (filters.includes(undefined)) return isIncluding ? value : undefined;
  if (filters.length === 0) return isIncluding ? undefined : value;
  const size = Array.isArray(value) ? value.length : value instanceof JsonObject ? value.size : 1;
  if (size === 0 && !isIncluding && conventions().sparesEmptyMembers) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => prune(item, filters, isIncluding));
    const kept = items.filter((item) => item !== undefined);
    return kept.length > 0 ? kept : undefined;
  }
  if (!(value instanceof JsonObject)) return isIncluding ? undefined : value;
  const object = new JsonObject();
  for (const [key, member] of value) {
    const next = new Set(filters.flatMap((filter) => advance(filter, key)));
    const kept = prune(member, [...next], isIncluding);
    if (kept !== undefined) object.set(key, kept);
  }
  return object.size > 0 ? object : undefined;
}
