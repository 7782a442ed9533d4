import { usersOf } from "../../../api/index-templates/composable";
import { catReply, type Column } from "../../../api/cluster/cat-table";
import { catRoute, column } from "../../../api/monitoring/cat";
import type { ApiReply, ApiRequest, Route } from "../../../api/route";
import { removeBlock } from "../../../api/upkeep/open-close";
import { layerOf } from "../../../indices/index-templates/compose";
import {
  COMPONENT,
  type Named,
  objectIn,
  templatesIn,
} from "../../../indices/index-templates/stored";
import { type Json, JsonObject } from "../../../json";
import { pointInTimeRoutes } from "./point-in-time";
import { termsEnum } from "./terms-enum";

/** The real server counts the entries of each part of the mapping, not only its fields. */
function countEntries(mapping: JsonObject | undefined): number {
  const sizeOf = (part: Json): number =>
    part instanceof JsonObject ? part.size : Array.isArray(part) ? part.length : 1;
  return [...(mapping?.values() ?? [])].reduce<number>((sum, part) => sum + sizeOf(part), 0);
}

function componentTemplates(request: ApiRequest): ApiReply {
  const layer = ([name, component]: Named): ReturnType<typeof layerOf> =>
    layerOf(objectIn(component, "template"), name);
  const columns: Column<Named>[] = [
    column("name n", ([name]) => name),
    column("version v", ([, component]) => component.get("version")?.toString()),
    column("alias_count a", (row) => layer(row).aliases?.size),
    column("mapping_count m", (row) => countEntries(layer(row).mappings)),
    column("settings_count s", (row) => layer(row).settings?.size),
    column("metadata_count me", ([, component]) => objectIn(component, "_meta")?.size ?? 0),
    column(
      "included_in i",
      ([name]) =>
        `[${usersOf(request, name)
          .map(([user]) => user)
          .join(", ")}]`,
    ),
  ];
  return catReply(
    templatesIn(request.catalog, COMPONENT, request.path.name?.split(",")),
    columns,
    request.url,
  );
}

export const routes: readonly Route[] = [
  ...pointInTimeRoutes,
  termsEnum,
  removeBlock,
  catRoute("component_templates/{name}", "Lists component templates.", componentTemplates),
];
