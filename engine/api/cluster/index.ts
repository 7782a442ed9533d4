import type { Route } from "../route";
import { catAliases, catIndices } from "./cat";
import { clusterHealth } from "./health";
import { info } from "./info";

export const clusterRoutes: readonly Route[] = [info, clusterHealth, catIndices, catAliases];
