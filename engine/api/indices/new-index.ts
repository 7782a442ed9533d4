import type { Catalog, NewIndex } from "../../indices/catalog";
import type { LiveIndex } from "../../indices/live-index";
import { definePart } from "../../runtime";
import type { ApiRequest } from "../route";

/** The request that stores a template or a cluster setting loads it. */
const governed = definePart(
  /^\/_(index_template|template|cluster\/settings)\b/,
  () => import("../../indices/index-templates/creation"),
);

function isGoverned(catalog: Catalog): boolean {
  return ["index_template", "legacy_template", "cluster_settings"].some(
    (collection) => catalog.definitions(collection).size > 0,
  );
}

/** Creates an index, with what the templates for its name add. */
export function createIndexAsAsked(
  { catalog, now }: ApiRequest,
  name: string,
  given: NewIndex,
): LiveIndex {
  return isGoverned(catalog)
    ? governed().createFromTemplates(catalog, name, given, now)
    : catalog.createIndex(name, given, now);
}

/** A setting that the templates would give an index of this name. */
export function templatedSetting(
  catalog: Catalog,
  name: string,
  setting: string,
): string | undefined {
  if (!isGoverned(catalog)) return undefined;
  return governed().withTemplates(catalog, name).settings?.get(setting)?.toString();
}

/** Creates the index or the data stream that a first document calls for. */
export function createIndexForWrite({ catalog, now }: ApiRequest, name: string): LiveIndex {
  return isGoverned(catalog)
    ? governed().createForWrite(catalog, name, now)
    : catalog.createIndex(name, {}, now);
}
