import type { Conventions } from "../../conventions";
import { deprecated, DEPRECATIONS } from "../common/deprecations";
import { ERROR_TYPES } from "../common/faults";

/** Where OpenSearch 3 accepts, refuses or prints otherwise than OpenSearch 2. */
export const SURFACE: Partial<Conventions> = {
  parameters: {
    ...DEPRECATIONS,
    "url:*": { master_timeout: deprecated("`master_timeout`", "Write `cluster_manager_timeout`.") },
    "aggregation:date_histogram": {
      interval: deprecated("`interval`", "Write `calendar_interval` or `fixed_interval`."),
    },
    "field:*": { boost: deprecated("`boost` in a mapping", "Boost the field in the query.") },
    sort: {
      nested_path: deprecated("`nested_path`", "Write `nested`."),
      nested_filter: deprecated("`nested_filter`", "Write `nested`."),
    },
    "value:order": { _term: deprecated("`_term`", "Write `_key`.") },
    "value:format": { use_field_mapping: deprecated("`use_field_mapping`", "It is the default.") },
    form: {
      ...DEPRECATIONS.form,
      boostsObject: deprecated("`indices_boost` as one object", "Write a list."),
      camelCaseDate: deprecated("A date format in camel case", "Write it in snake case."),
      chainedMultiField: deprecated("A multi-field of a multi-field", "Move it up a level."),
      complement: deprecated("`~` in a regular expression", "Use `[^...]`, or `must_not`."),
      idValues: deprecated("Reading `_id` by document", "Copy the id into a `keyword` field."),
      seedAlone: deprecated("A `seed` without a `field`", "Name one, such as `_seq_no`."),
    },
  },
  errorTypes: {
    ...ERROR_TYPES,
    unknownSetting: "settings_exception",
    unknownTemplateSetting: "settings_exception",
    privateSetting: "validation_exception",
  },
  initialSettings: { "replication.type": "DOCUMENT", "version.created": "137267827" },
  settingDefaults: { "query.max_nested_depth": 20, "mapping.field_name_length.limit": 50_000 },
  mergesLegacyDeeply: false,
  takesObjectsAsTerms: true,
  cardinalityHints: ["direct", "ordinals"],
  stacksPathTokens: false,
  revisesLanguages: true,
  scoresTypedPrefixes: true,
  hasJodaDates: false,
  repeatsFinalPipeline: false,
  complementsByDefault: false,
  refreshesAfterNoops: false,
  printsGivenDefaults: true,
  derivesVectors: true,
};
