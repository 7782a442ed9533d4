import type { Conventions } from "../../conventions";
import { ERROR_TYPES } from "../common/faults";

/** Where OpenSearch 3 accepts, refuses or prints otherwise than OpenSearch 2. */
export const SURFACE: Partial<Conventions> = {
  errorTypes: {
    ...ERROR_TYPES,
    unknownSetting: "settings_exception",
    privateSetting: "validation_exception",
  },
  initialSettings: { "replication.type": "DOCUMENT", "version.created": "137267827" },
  settingDefaults: { "query.max_nested_depth": 20, "mapping.field_name_length.limit": 50_000 },
  takesObjectsAsTerms: true,
  cardinalityHints: ["direct", "ordinals"],
  stacksPathTokens: false,
  hasJodaDates: false,
  complementsByDefault: false,
};
