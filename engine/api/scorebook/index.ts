import type { Route } from "../route";
import { adviceRoute } from "./advice";
import { browseRoutes } from "./browse";
import { fallbackRoute } from "./fallback";
import { planRoute } from "./plan";
import { rewriteRoute } from "./rewrite";
import { stagesRoute } from "../analysis";
import { strategiesRoute } from "./strategies";
import { whyNotRoute } from "./why-not";

/** What Scorebook adds to the protocol, all under `_scorebook`. */
export const scorebookRoutes: readonly Route[] = [
  fallbackRoute,
  rewriteRoute,
  planRoute,
  strategiesRoute,
  stagesRoute,
  whyNotRoute,
  adviceRoute,
  ...browseRoutes,
];
