import type { SourceFilter } from "../mapping/source-filter";
import { JsonObject } from "../json";
import { kinds, optional, type ValueKind } from "../parameters";
import type { UrlParameters } from "./url-parameters";

/** The part of `_source` to return, or false for none. */
export type SourceOption = SourceFilter | false;

export const WHOLE_SOURCE: SourceFilter = { includes: [], excludes: [] };

export const SOURCE_PARAMETERS: readonly string[] = [
  "_source",
  "_source_includes",
  "_source_excludes",
  "_source_exclude_vectors",
];

/** What the URL asks of `_source`: none of it, a part, or `undefined` if it does not say. */
export function sourceFromUrl(url: UrlParameters): SourceOption | undefined {
  if (SOURCE_PARAMETERS.every((name) => url.string(name) === undefined)) return undefined;
  const source = url.string("_source");
  if (source === "false") return false;
  return {
    includes:
      url.list("_source_includes") ?? (source === "true" ? [] : (url.list("_source") ?? [])),
    excludes: url.list("_source_excludes") ?? [],
    excludesVectors: url.boolean("_source_exclude_vectors"),
  };
}

const paths = kinds.oneOrMany(kinds.fieldName());

const filterObject = kinds.objectOf({
  includes: optional(paths, "Return only these paths. `*` is a wildcard."),
  excludes: optional(paths, "Leave these paths out."),
  include: optional(paths, "An old name for `includes`."),
  exclude: optional(paths, "An old name for `excludes`."),
});

/** `_source` in a body: true or false, one path, a list of them, or includes and excludes. */
export const sourceOption: ValueKind<SourceOption> = {
  shape: filterObject.shape,
  read(value, reading) {
    if (typeof value === "boolean") return value && WHOLE_SOURCE;
    if (!(value instanceof JsonObject))
      return { includes: paths.read(value, reading), excludes: [] };
    const { include = [], exclude = [], ...given } = filterObject.read(value, reading);
    return { includes: given.includes ?? include, excludes: given.excludes ?? exclude };
  },
};
