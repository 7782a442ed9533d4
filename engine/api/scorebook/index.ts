import type { Route } from "../route";
import { rewriteRoute } from "./rewrite";

/** What Scorebook adds to the protocol, all under `_scorebook`. */
export const scorebookRoutes: readonly Route[] = [rewriteRoute];
