// What both versions of OpenSearch have, through the plugins that they ship with.
import { routesOnDemand } from "../../api/dialect";
import type { Conventions } from "../../conventions";
import { kinds, onDemand, optional } from "../../parameters";
import { holdsType } from "../../queries/query";
import { definePart } from "../../runtime";
import type { SearchExtras } from "../../search";
import { COMMON } from "../common";
import { INSTEAD_OF_MODELS } from "./models";

const knnScore = definePart(/"knn\\*"/, () => import("./vectors/knn-score"));

const pipelines = definePart(
  /search[_/]pipeline|default_pipeline|"hybrid\\*"/,
  () => import("./pipelines/pipeline"),
);

const SEARCH_EXTRAS: SearchExtras = {
  parameters: {
    search_pipeline: optional(
      {
        get shape() {
          return kinds.objectOf(pipelines().PIPELINE_PARAMETERS).shape;
        },
        read: kinds.anything.read,
      },
      "A search pipeline for this search alone, or the name of a stored one.",
    ),
  },
  amend: (body, keys) => ({ ...body, written: [...(body.written ?? []), ...keys] }),
  pipelineFor({ search_pipeline, query }, { pipeline, indices }) {
    const hasDefault = indices.some(
      ({ index }) => index.settings.strings("search.default_pipeline")[0] !== "_none",
    );
    const isNeeded =
      (pipeline ?? search_pipeline ?? hasDefault) || (query && holdsType(query, "hybrid"));
    return isNeeded ? pipelines().runPipeline : undefined;
  },
};

const runtimeFields = definePart(
  /"derived\\*"/,
  () => import("../../field-types/computed/derived"),
);
const derivedSource = definePart(/derived_source/, () => import("./derived-source"));

export const OPENSEARCH: typeof COMMON = {
  ...COMMON,
  extras: SEARCH_EXTRAS,
  routes: [
    ...COMMON.routes,
    routesOnDemand(/_search\/pipeline/, async () => (await import("./pipelines/routes")).ROUTES),
    routesOnDemand(
      /\/point_in_time\b|^\/_cat\/cluster_manager/,
      async () => (await import("./upkeep")).routes,
    ),
  ],
  queries: COMMON.queries.with({
    added: {
      ...onDemand("knn", async () => ({ knn: (await import("./vectors/knn-query")).knnQuery })),
      ...onDemand("hybrid", async () => ({ hybrid: (await import("./pipelines/hybrid")).hybrid })),
      ...onDemand("common", () => import("./common-query")),
    },
  }),
  fieldTypes: Object.assign(
    COMMON.fieldTypes.with({
      added: onDemand("knn_vector", async () => ({
        knn_vector: (await import("./vectors/knn-vector")).knnVector,
      })),
    }),
    { metadataField: COMMON.fieldTypes.metadataField, runtimeFields, derivedSource },
  ),
};

export const PLUGIN_QUIRKS: Partial<Conventions> = {
  insteadOfModels: INSTEAD_OF_MODELS,
  scoreLanguages: new Map([["knn", (spec, context) => knnScore().knnScore(spec, context)]]),
};
