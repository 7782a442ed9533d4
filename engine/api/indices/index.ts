import type { Route } from "../route";
import { createIndex } from "./create-index";
import { deleteIndex } from "./delete-index";
import { maintenanceRoutes } from "./maintenance";

export const indexRoutes: readonly Route[] = [createIndex, deleteIndex, ...maintenanceRoutes];
