import { COMMON, type DialectDefinition, INHERITED } from "../common";

export const dialect: DialectDefinition = {
  ...COMMON,
  version: {
    distribution: "opensearch",
    number: "2.19.6",
    build_type: "scorebook",
    build_snapshot: false,
    lucene_version: "9.12.3",
    minimum_wire_compatibility_version: "7.10.0",
    minimum_index_compatibility_version: "7.0.0",
  },
  conventions: INHERITED,
};
