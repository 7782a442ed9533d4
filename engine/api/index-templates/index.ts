import type { Route } from "../route";
import { composableRoutes } from "./composable";
import { dataStreamRoutes } from "./data-streams";
import { legacyRoutes } from "./legacy";
import { simulateRoutes } from "./simulate";

export const routes: readonly Route[] = [
  ...composableRoutes,
  ...simulateRoutes,
  ...legacyRoutes,
  ...dataStreamRoutes,
];
