import type { Conventions } from "../../conventions";

/** Where OpenSearch 3 accepts, refuses or prints otherwise than OpenSearch 2. */
export const SURFACE: Partial<Conventions> = {
  initialSettings: { "replication.type": "DOCUMENT", "version.created": "137267827" },
  settingDefaults: { "query.max_nested_depth": 20, "mapping.field_name_length.limit": 50_000 },
};
