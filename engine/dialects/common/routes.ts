import { analysisRoutes } from "../../api/analysis";
import { clusterRoutes } from "../../api/cluster";
import { documentRoutes } from "../../api/documents";
import { indexRoutes } from "../../api/indices";
import type { Dialect } from "../../api/dialect";
import type { Route } from "../../api/route";
import { scorebookRoutes } from "../../api/scorebook";
import { searchRoutes } from "../../api/search";
import { vocabularyRoute } from "../../vocabulary/route";

/** Rare APIs come as `routesOnDemand`. */
export const ROUTES: Dialect<Route>["routes"] = [
  ...analysisRoutes,
  ...indexRoutes,
  ...documentRoutes,
  ...searchRoutes,
  ...clusterRoutes,
  ...scorebookRoutes,
  vocabularyRoute,
];
