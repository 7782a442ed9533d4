import { combinedFields } from "../../queries/combined/combined-fields";
import { type DialectDefinition, INHERITED } from "../common";
import { OPENSEARCH, PLUGIN_QUIRKS } from "../opensearch";
import { SEARCHING } from "./searching";
import { SURFACE } from "./surface";

export const dialect: DialectDefinition = {
  ...OPENSEARCH,
  queries: OPENSEARCH.queries.with({ added: { combined_fields: combinedFields } }),
  headers: { "x-opensearch-version": "OpenSearch/3.5.0 (opensearch)" },
  // The node that can be run from Maven lacks the geospatial and neural-search plugins.
  isFromManual: (family, name) =>
    name === "geohex_grid" || name.startsWith("xy_") || (family === "query" && name === "hybrid"),
  version: {
    distribution: "opensearch",
    number: "3.5.0",
    build_type: "scorebook",
    build_hash: "unknown",
    build_date: "1970-01-01T00:00:00Z",
    build_snapshot: false,
    lucene_version: "10.3.2",
    minimum_wire_compatibility_version: "2.19.0",
    minimum_index_compatibility_version: "2.0.0",
  },
  conventions: { ...INHERITED, ...PLUGIN_QUIRKS, ...SURFACE, ...SEARCHING },
};
