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
import { JsonObject } from "../../../json";
import { pointInTimeRoutes } from "./point-in-time";
import { termsEnum } from "./terms-enum";

/** The fields at every depth that have a type of their own. */
function countFields(mapping: JsonObject | undefined): number {
  return [...(objectIn(mapping, "properties")?.values() ?? [])].reduce<number>(
    (sum, field) =>
      sum + (field instanceof JsonObject && field.has("properties") ? countFields(field) : 1),
    0,
  );
}

function componentTemplates(request: ApiRequest): ApiReply {
  const layer = ([name, component]: Named): ReturnType<typeof layerOf> =>
    layerOf(objectIn(component, "template"), name);
  const columns: Column<Named>[] = [
    column("name n", ([name]) => name),
    column("version v", ([, component]) => component.get("version")?.toString()),
    column("alias_count a", (row) => layer(row).aliases?.size),
    column("mapping_count m", (row) => countFields(layer(row).mappings)),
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
