import { Fault, illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import type { SourceFilter } from "../../mapping/source-filter";
import { kinds, optional, type Parameter, required, type ValueKind } from "../../parameters";
import { scriptKind } from "../../script";
import type { ScriptSpec } from "../../script/core/script";
import { highlightKind, type HighlightOptions } from "../highlight/highlight-options";

/** The table that is read into these options. */
export type TableOf<Options> = { readonly [Key in keyof Options]-?: Parameter<Options[Key]> };

export interface FieldRequest {
  /** A name, or a pattern with `*`. */
  readonly field: string;
  readonly format?: string;
  readonly include_unmapped?: boolean;
}

export interface ScriptField {
  readonly name: string;
  readonly script: ScriptSpec;
  readonly ignore_failure: boolean;
}

/** What to show of each hit. */
export interface FetchOptions {
  readonly _source: boolean | SourceFilter | undefined;
  readonly fields: readonly FieldRequest[] | undefined;
  readonly docvalue_fields: readonly FieldRequest[] | undefined;
  readonly stored_fields: readonly string[] | undefined;
  readonly script_fields: readonly ScriptField[] | undefined;
  readonly highlight: HighlightOptions | undefined;
  readonly explain: boolean;
  readonly version: boolean;
  readonly seq_no_primary_term: boolean;
}

/** As the only stored field, it leaves out even a hit's id. */
export const NO_STORED_FIELDS = "_none_";

const names = kinds.oneOrMany(kinds.fieldName());

const filterKind = kinds.objectOf(
  {
    includes: optional(names, "The fields to keep. `*` stands for any characters."),
    excludes: optional(names, "The fields to leave out."),
    include: optional(names, "Deprecated: use `includes`."),
    exclude: optional(names, "Deprecated: use `excludes`."),
    exclude_vectors: optional(kinds.boolean, "Whether to leave out vector fields. Default: true."),
  },
  { errorType: Fault.malformed },
);

const sourceKind: ValueKind<boolean | SourceFilter> = {
  shape: filterKind.shape,
  read(value, reading) {
    if (typeof value === "boolean") return value;
    if (typeof value === "string" || Array.isArray(value)) {
      return { includes: names.read(value, reading), excludes: [] };
    }
    const { includes, excludes, include, exclude, exclude_vectors } = filterKind.read(
      value,
      reading,
    );
    return {
      includes: includes ?? include ?? [],
      excludes: excludes ?? exclude ?? [],
      excludesVectors: exclude_vectors,
    };
  },
};

const formattedKind = kinds.objectOf(
  {
    field: required(kinds.fieldName(), "A field, or a pattern with `*`."),
    format: optional(kinds.string, "A date or number format."),
    include_unmapped: optional(kinds.boolean, "Also returns what only `_source` has."),
  },
  { errorType: Fault.badMember, missingType: Fault.badArgument },
);

const fieldRequests: ValueKind<FieldRequest[]> = kinds.listOf({
  shape: { kind: "field" },
  read: (value, reading) =>
    value instanceof JsonObject
      ? formattedKind.read(value, reading)
      : { field: kinds.string.read(value, reading) },
});

export function checkStoredFields(fields: string[]): string[] {
  if (fields.length <= 1 || !fields.includes(NO_STORED_FIELDS)) return fields;
  throw illegalArgument(`[${NO_STORED_FIELDS}] cannot be listed with other stored fields`);
}

const scriptFieldKind = kinds.objectOf({
  script: required(scriptKind, "Computes the field's value."),
  ignore_failure: optional(kinds.boolean, "Leaves the field out where the script fails.", false),
});

const scriptFields: ValueKind<ScriptField[]> = kinds.refine(kinds.object, (object, reading) =>
  Array.from(object, ([key, value]) => ({
    name: key,
    ...scriptFieldKind.read(value, { ...reading, key, place: { object, key } }),
  })),
);

export const FETCH_PARAMETERS: TableOf<FetchOptions> = {
  _source: optional(
    sourceKind,
    "Which parts of each document to return: false, names or patterns.",
  ),
  fields: optional(fieldRequests, "Returns fields from the source, as their mappings read them."),
  docvalue_fields: optional(fieldRequests, "Returns fields as they are held for sorting."),
  stored_fields: optional(
    kinds.refine(names, checkStoredFields),
    "Returns fields that are mapped with `store`.",
  ),
  script_fields: optional(scriptFields, "Returns values that scripts compute, by name."),
  highlight: optional(highlightKind, "Returns passages with the matched words marked."),
  explain: optional(kinds.boolean, "Shows how each hit's score was computed.", false),
  version: optional(kinds.boolean, "Returns each hit's version.", false),
  seq_no_primary_term: optional(
    kinds.boolean,
    "Returns each hit's sequence number and primary term.",
    false,
  ),
};
