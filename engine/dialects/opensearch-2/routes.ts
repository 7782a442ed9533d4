import { analysisRoutes } from "../../api/analysis";
import { clusterRoutes } from "../../api/cluster";
import { documentRoutes } from "../../api/documents";
import { indexRoutes } from "../../api/indices";
import { rankEvalRoute } from "../../api/search/rank-eval";
import type { Route } from "../../api/route";
import { scorebookRoutes } from "../../api/scorebook";
import { searchRoutes } from "../../api/search";

export const ROUTES: readonly Route[] = [
  ...analysisRoutes,
  ...indexRoutes,
  ...documentRoutes,
  ...searchRoutes,
  rankEvalRoute,
  ...clusterRoutes,
  ...scorebookRoutes,
];
