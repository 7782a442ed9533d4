import { type Json, JsonObject } from "../../json";
import { fitsPattern } from "../../patterns/name-pattern";
import type { CatalogView } from "../contracts";

/** Collections of the catalog. Each holds templates as their APIs print them. */
export const COMPOSABLE = "index_template";
export const COMPONENT = "component_template";
export const LEGACY = "legacy_template";

export type Named = readonly [name: string, template: JsonObject];

export function objectIn(json: JsonObject | undefined, key: string): JsonObject | undefined {
  const value: Json | undefined = json?.get(key);
  return value instanceof JsonObject ? value : undefined;
}

export function namesIn(template: JsonObject, key: string): string[] {
  return (template.get(key) as string[] | undefined) ?? [];
}

/** A composable template's `priority`, or a legacy one's `order`. */
export function rankOf(template: JsonObject): number {
  return Number(String(template.get("priority") ?? template.get("order") ?? 0));
}

/** By name. With `patterns`, only those whose names fit one. */
export function templatesIn(
  catalog: CatalogView,
  collection: string,
  patterns: readonly string[] = ["*"],
): Named[] {
  return [...catalog.definitions(collection)]
    .filter(([name]) => patterns.some((pattern) => fitsPattern(pattern, name)))
    .sort(([one], [other]) => (one < other ? -1 : 1));
}

/** The templates for an index's name, lowest rank first. One for `*` passes hidden indices over. */
export function matching(
  templates: Iterable<Named>,
  index: string,
  isHidden: boolean = false,
): Named[] {
  const fits = (pattern: string): boolean =>
    !(isHidden && pattern === "*") && fitsPattern(pattern, index);
  return [...templates]
    .filter(([, template]) => namesIn(template, "index_patterns").some(fits))
    .sort(([, one], [, other]) => rankOf(one) - rankOf(other));
}

/** The templates that some index's name would fit as well as `template`. */
export function overlapping(templates: readonly Named[], template: JsonObject): Named[] {
  const own = namesIn(template, "index_patterns");
  return templates.filter(([, other]) =>
    namesIn(other, "index_patterns").some((pattern) => own.some((each) => overlap(each, pattern))),
  );
}

function overlap(one: string, other: string): boolean {
  if (!one.includes("*")) return fitsPattern(other, one);
  if (!other.includes("*")) return fitsPattern(one, other);
  // Whatever lies between their stars can be put in the middle of one name.
  const [a, b] = [one.split("*"), other.split("*")];
  const [aEnd, bEnd] = [a[a.length - 1], b[b.length - 1]];
  return (
    (a[0].startsWith(b[0]) || b[0].startsWith(a[0])) && (aEnd.endsWith(bEnd) || bEnd.endsWith(aEnd))
  );
}
