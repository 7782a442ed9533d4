import { analysisRoutes } from "./analysis";
import { clusterRoutes } from "./cluster";
import { documentRoutes } from "./documents";
import { indexRoutes } from "./indices";
import { rankEvalRoute } from "./rank-eval";
import type { Route } from "./route";
import { scorebookRoutes } from "./scorebook";
import { searchRoutes } from "./search";

export const ROUTES: readonly Route[] = [
  ...analysisRoutes,
  ...indexRoutes,
  ...documentRoutes,
  ...searchRoutes,
  rankEvalRoute,
  ...clusterRoutes,
  ...scorebookRoutes,
];
