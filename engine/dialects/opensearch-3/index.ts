import { COMMON, type DialectDefinition, INHERITED } from "../common";

export const dialect: DialectDefinition = {
  ...COMMON,
  version: {
    distribution: "opensearch",
    number: "3.5.0",
    build_type: "scorebook",
    build_snapshot: false,
    lucene_version: "10.3.2",
    minimum_wire_compatibility_version: "2.19.0",
    minimum_index_compatibility_version: "2.0.0",
  },
  conventions: { ...INHERITED, scalesBm25: false },
};
