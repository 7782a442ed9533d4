import { documentRoutes } from "./documents";
import { indexRoutes } from "./indices";
import type { Route } from "./route";

export const ROUTES: readonly Route[] = [...indexRoutes, ...documentRoutes];
