import { COMMON, type DialectDefinition, INHERITED } from "../common";

export const dialect: DialectDefinition = {
  ...COMMON,
  version: {
    number: "9.5.3",
    build_flavor: "default",
    build_type: "scorebook",
    build_snapshot: false,
    minimum_wire_compatibility_version: "8.19.0",
    minimum_index_compatibility_version: "8.0.0",
  },
  conventions: INHERITED,
};
