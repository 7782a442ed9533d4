import type { Route } from "../route";
import { aliasChangeRoutes } from "./change-aliases";
import { createIndex } from "./create-index";
import { deleteIndex } from "./delete-index";
import { fieldCapabilities } from "./field-capabilities";
import { getAliases } from "./get-aliases";
import { getIndex } from "./get-index";
import { maintenanceRoutes } from "./maintenance";
import { getFieldMapping, getMapping, putMapping } from "./mappings";
import { getSettings, putSettings } from "./settings";
import { indexStats } from "./stats";

export const indexRoutes: readonly Route[] = [
  createIndex,
  getIndex,
  deleteIndex,
  getMapping,
  putMapping,
  getFieldMapping,
  fieldCapabilities,
  getSettings,
  putSettings,
  getAliases,
  ...aliasChangeRoutes,
  indexStats,
  ...maintenanceRoutes,
];
