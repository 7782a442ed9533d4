import { analysisRoutes } from "./analysis";
import { clusterRoutes } from "./cluster";
import { documentRoutes } from "./documents";
import { indexRoutes } from "./indices";
import type { Route } from "./route";
import { searchRoutes } from "./search";

export const ROUTES: readonly Route[] = [
  ...analysisRoutes,
  ...indexRoutes,
  ...documentRoutes,
  ...searchRoutes,
  ...clusterRoutes,
];
