import type { Conventions } from "../../conventions";
import { ERROR_TYPES } from "../common/faults";

/** Where Elasticsearch accepts, refuses or prints otherwise than OpenSearch 2. */
export const SURFACE: Partial<Conventions> = {
  errorTypes: { ...ERROR_TYPES, badDocument: "document_parsing_exception" },
  initialSettings: {
    "routing.allocation.include._tier_preference": "data_content",
    "version.created": "9111000",
  },
  settingDefaults: { "mapping.nested_fields.limit": 100 },
  toleratesStrayFieldParameters: false,
  reportsAliasErrors: true,
  printsDatesByOwnFormat: false,
};
