import { analysisRoutes } from "../../api/analysis";
import { clusterRoutes } from "../../api/cluster";
import { documentRoutes } from "../../api/documents";
import { indexRoutes } from "../../api/indices";
import { type Dialect, routesOnDemand } from "../../api/dialect";
import type { Route } from "../../api/route";
import { scorebookRoutes } from "../../api/scorebook";
import { searchRoutes } from "../../api/search";
import { vocabularyRoute } from "../../vocabulary/route";

/** Rare APIs come as `routesOnDemand`. */
export const ROUTES: Dialect<Route>["routes"] = [
  ...analysisRoutes,
  ...indexRoutes,
  ...documentRoutes,
  routesOnDemand(
    /_m?termvectors\b/,
    async () => (await import("../../api/documents/term-vectors")).termVectorRoutes,
  ),
  routesOnDemand(/_execute\b/, async () => [
    (await import("../../api/search/execute-script")).executeScriptRoute,
  ]),
  ...searchRoutes,
  ...clusterRoutes,
  routesOnDemand(
    /^\/_(cat(?!\/(indices|aliases))|cluster(?!\/health)|nodes)\b/,
    async () => (await import("../../api/monitoring")).routes,
  ),
  routesOnDemand(
    /^\/_((index_|component_)?template|data_stream)\b/,
    async () => (await import("../../api/index-templates")).routes,
  ),
  routesOnDemand(
    /\/_(open|close|block|rollover|clone|shrink|split|resolve)\b/,
    async () => (await import("../../api/upkeep")).routes,
  ),
  ...scorebookRoutes,
  vocabularyRoute,
  routesOnDemand(/_ingest\b/, async () => (await import("../../api/ingest")).ingestRoutes),
  routesOnDemand(/_reindex\b/, async () => [(await import("../../api/documents/reindex")).reindex]),
];
