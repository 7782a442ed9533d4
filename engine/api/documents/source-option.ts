import type { SourceFilter } from "../../mapping/source-filter";
import type { UrlParameters } from "../url-parameters";

export const SOURCE_PARAMETERS: readonly string[] = [
  "_source",
  "_source_includes",
  "_source_excludes",
];

/** What the URL asks of `_source`: none of it, a part, or `undefined` if it does not say. */
export function sourceFromUrl(url: UrlParameters): SourceFilter | false | undefined {
  if (SOURCE_PARAMETERS.every((name) => url.string(name) === undefined)) return undefined;
  const source = url.string("_source");
  if (source === "false") return false;
  return {
    includes:
      url.list("_source_includes") ?? (source === "true" ? [] : (url.list("_source") ?? [])),
    excludes: url.list("_source_excludes") ?? [],
  };
}
