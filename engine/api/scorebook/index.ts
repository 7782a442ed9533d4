import type { Route } from "../route";
import { fallbackRoute } from "./fallback";
import { rewriteRoute } from "./rewrite";

/** What Scorebook adds to the protocol, all under `_scorebook`. */
export const scorebookRoutes: readonly Route[] = [fallbackRoute, rewriteRoute];
