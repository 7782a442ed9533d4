import { onDemand } from "../../parameters";
import { INGEST_CUE } from "../../ingest";
import { definePart } from "../../runtime";
import { COMMON, type DialectDefinition, INHERITED } from "../common";
import { combinedFields, runtimeFields, SEARCH_EXTRAS } from "./extras";
import { GEO_AGGREGATIONS, GEO_FIELD_TYPES, GEO_QUERIES } from "./extras/geo";
import { isFromManual } from "./from-manual";
import { SEARCHING } from "./searching";
import { SURFACE } from "./surface";
import { CLUSTER } from "./cluster";
import { routesOnDemand } from "../../api/dialect";

const vectors = (): Promise<typeof import("./vectors")> => import("./vectors");
const VECTOR_QUERIES = onDemand("knn sparse_vector", async () => (await vectors()).QUERIES);
const VECTOR_FIELD_TYPES = onDemand(
  "dense_vector sparse_vector",
  async () => (await vectors()).FIELD_TYPES,
);

export const dialect: DialectDefinition = {
  ...COMMON,
  routes: [
    ...COMMON.routes,
    routesOnDemand(
      /\/_(pit|terms_enum|block)\b|^\/_cat\/component_templates/,
      async () => (await import("./upkeep")).routes,
    ),
  ],
  headers: { "x-elastic-product": "Elasticsearch" },
  isFromManual,
  queries: COMMON.queries.with({
    added: {
      combined_fields: combinedFields,
      ...onDemand("pinned", () => import("./extras/pinned")),
      ...GEO_QUERIES,
      ...VECTOR_QUERIES,
    },
  }),
  aggregations: COMMON.aggregations.with({
    added: {
      ...GEO_AGGREGATIONS,
      ...onDemand(
        "boxplot top_metrics string_stats t_test random_sampler",
        () => import("./analytics"),
      ),
      ...onDemand(
        "ip_prefix rate normalize cumulative_cardinality moving_percentiles",
        () => import("./aggregations"),
      ),
    },
  }),
  fieldTypes: Object.assign(
    COMMON.fieldTypes.with({
      added: {
        ...GEO_FIELD_TYPES,
        ...onDemand("flattened", () => import("./extras/flattened")),
        ...VECTOR_FIELD_TYPES,
      },
    }),
    {
      metadataField: COMMON.fieldTypes.metadataField,
      runtimeFields,
    },
  ),
  extras: SEARCH_EXTRAS,
  processors: definePart(INGEST_CUE, async () => (await import("./processors")).PROCESSORS),
  version: {
    number: "9.5.3",
    build_flavor: "default",
    build_type: "scorebook",
    build_hash: "unknown",
    build_date: "1970-01-01T00:00:00Z",
    build_snapshot: false,
    lucene_version: "10.5.1",
    minimum_wire_compatibility_version: "8.19.0",
    minimum_index_compatibility_version: "8.0.0",
  },
  conventions: { ...INHERITED, ...CLUSTER, ...SURFACE, ...SEARCHING },
};
