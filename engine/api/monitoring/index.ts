import type { Route } from "../route";
import { catRoutes } from "./cat";
import { nodeRoutes } from "./node";
import { settingsRoutes } from "./settings";

export const routes: readonly Route[] = [...catRoutes, ...nodeRoutes, ...settingsRoutes];
