// What both versions of OpenSearch have, through the plugins that they ship with.
import type { SearchQuirks } from "../../conventions/searching";
import { onDemand } from "../../parameters";
import { definePart } from "../../runtime";
import { COMMON } from "../common";
import { routesOnDemand } from "../../api/dialect";

const knnScore = definePart(/"knn\\*"/, () => import("./vectors/knn-score"));

export const OPENSEARCH: typeof COMMON = {
  ...COMMON,
  routes: [
    ...COMMON.routes,
    routesOnDemand(
      /\/point_in_time\b|^\/_cat\/cluster_manager/,
      async () => (await import("./upkeep")).routes,
    ),
  ],
  queries: COMMON.queries.with({
    added: onDemand("knn", async () => ({ knn: (await import("./vectors/knn-query")).knnQuery })),
  }),
  fieldTypes: Object.assign(
    COMMON.fieldTypes.with({
      added: onDemand("knn_vector", async () => ({
        knn_vector: (await import("./vectors/knn-vector")).knnVector,
      })),
    }),
    { metadataField: COMMON.fieldTypes.metadataField },
  ),
};

export const PLUGIN_QUIRKS: Partial<SearchQuirks> = {
  scoreLanguages: new Map([["knn", (spec, context) => knnScore().knnScore(spec, context)]]),
};
