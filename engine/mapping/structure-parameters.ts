import { Fault } from "../errors";
import type { JsonObject } from "../json";
import { kinds, notSupported, optional, required, type ValueKind } from "../parameters";
import { flag } from "./common-parameters";

const DYNAMIC = [
  "true",
  "false",
  "strict",
  "runtime",
  "strict_allow_templates",
  "false_allow_templates",
] as const;
const dynamic: ValueKind<(typeof DYNAMIC)[number]> = kinds.choice(...DYNAMIC);

/** What every type that holds values takes, beside its own parameters. */
export const FIELD_PARAMETERS = {
  type: required(kinds.string, "What kind of values the field holds."),
  fields: optional(kinds.anything, "Multi-fields: the same value, indexed in other ways too."),
  copy_to: optional(kinds.oneOrMany(kinds.fieldName()), "Other fields that also get each value."),
} as const;

export const ALIAS_PARAMETERS = {
  type: FIELD_PARAMETERS.type,
  path: required(kinds.fieldName(), "The full name of the field that this name stands for."),
} as const;

export const OBJECT_PARAMETERS = {
  type: optional(kinds.string, "`object`, or `nested` to keep each object of a list apart."),
  dynamic: optional(dynamic, "For a new field: map it, leave it unindexed, or refuse it."),
  enabled: optional(flag, "With false, it stays in `_source` but is not parsed."),
  properties: optional(kinds.anything, "The fields inside, by name."),
} as const;

export const NESTED_PARAMETERS = {
  ...OBJECT_PARAMETERS,
  include_in_parent: optional(flag, "Also index its fields, flattened, in the parent."),
  include_in_root: optional(flag, "Also index its fields, flattened, in the root document."),
} as const;

const runtimeKind: ValueKind<JsonObject> = {
  shape: kinds.object.shape,
  read: (value, reading) => kinds.object.read(value, { ...reading, errorType: Fault.unreadable }),
};

const paths = kinds.oneOrMany(kinds.fieldName());

/** The top level of a mapping. */
export const ROOT_PARAMETERS = {
  dynamic: OBJECT_PARAMETERS.dynamic,
  enabled: OBJECT_PARAMETERS.enabled,
  properties: OBJECT_PARAMETERS.properties,
  runtime: optional(
    runtimeKind,
    "Fields that are computed as a search runs, by name. A null removes one.",
  ),
  _meta: optional(kinds.object, "Your own notes on the index."),
  _routing: optional(
    kinds.objectOf({ required: optional(flag, "Refuse a request that has no routing.", false) }),
    "Whether documents must be given a routing value.",
  ),
  _source: optional(
    kinds.objectOf({
      enabled: optional(flag, "With false, hits have no `_source` and updates fail.", true),
      includes: optional(paths, "Keep only these paths.", []),
      excludes: optional(paths, "Drop these paths. They are still indexed.", []),
      recovery_source_enabled: notSupported,
      recovery_source_includes: notSupported,
      recovery_source_excludes: notSupported,
    }),
    "What is kept of each document as it was sent.",
  ),
  dynamic_date_formats: optional(
    kinds.oneOrMany(kinds.string),
    "The formats by which a new string field is taken for a date.",
  ),
  dynamic_templates: optional(
    kinds.listOf(kinds.object),
    "Rules that map new fields by their name or JSON type. The first that fits is used.",
  ),
  date_detection: optional(flag, "Map a new string that looks like a date as one. Default: true."),
  numeric_detection: optional(flag, "Map a new string that looks like a number as one."),
  _field_names: notSupported,
  _data_stream_timestamp: notSupported,
  derived: optional(kinds.object, "Fields that a script computes as a search runs, by name."),
  composite: notSupported,
} as const;
