import { type DialectDefinition, INHERITED } from "../common";
import { OPENSEARCH, PLUGIN_QUIRKS } from "../opensearch";

export const dialect: DialectDefinition = {
  ...OPENSEARCH,
  // The node that can be run from Maven lacks the geospatial, k-NN and neural-search plugins.
  isFromManual: (family, name) =>
    name === "geohex_grid" ||
    name.startsWith("xy_") ||
    (family === "query"
      ? name === "hybrid" || name === "knn"
      : family === "fieldType" && name === "knn_vector"),
  version: {
    distribution: "opensearch",
    number: "2.19.6",
    build_type: "scorebook",
    build_snapshot: false,
    lucene_version: "9.12.3",
    minimum_wire_compatibility_version: "7.10.0",
    minimum_index_compatibility_version: "7.0.0",
  },
  conventions: { ...INHERITED, ...PLUGIN_QUIRKS },
};
