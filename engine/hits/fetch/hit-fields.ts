import { EngineError, illegalArgument } from "../../errors";
import type { Field, Mapping } from "../../mapping/field";
import { ignoredFields } from "../../mapping/metadata-fields";
import { isRefused, warnIfDeprecated } from "../../parameters";
import { fitsPattern } from "../../patterns/name-pattern";
import type { QuerySyntax } from "../../queries";
import { conventions } from "../../runtime";
import { checkLimit } from "../../shards/limits";
import type { SearchShard } from "../../shards/search-shard";
import { finest, isFloating, valueField } from "../../shards/doc-values";
import type { FetchOptions, FieldRequest, ScriptField } from "./fetch-options";
import { fetchedValues } from "../source/fetched-values";
import type { HitSource } from "../source/hit-source";

/** Reads one member of a hit's `fields`. With no values, the member is left out. */
export interface FieldReader {
  readonly name: string;
  /** Whether its values join those that the name already has, rather than replace them. */
  readonly isAdded?: boolean;
  read(hit: HitSource): readonly unknown[];
}

/** A hit's `fields`, and the values among them that the mapping left out of the index. */
export interface FetchedFields {
  readonly values: ReadonlyMap<string, readonly unknown[]>;
  readonly ignored: ReadonlyMap<string, readonly unknown[]>;
}

export interface FetchSyntax extends QuerySyntax {
  readonly extras?: {
    /** Answers `fields`, on a server where that does more than read each field from the source. */
    fieldFetcher?(
      shard: SearchShard,
      requests: readonly FieldRequest[],
    ): (hit: HitSource) => FetchedFields;
  };
}

export function fieldReaders(
  shard: SearchShard,
  options: FetchOptions,
  collapsed?: string,
): FieldReader[] {
  const { index } = shard;
  const { stored_fields = [], docvalue_fields = [], script_fields = [], fields = [] } = options;
  docvalue_fields.forEach(checkDocValuePattern);
  const docValues = expand(index.mapping, docvalue_fields).filter(
    ({ field }) =>
      conventions().countsUnmappedDocValueFields || field[0] === "_" || index.mapping.field(field),
  );
  if (docValues.length > 0) {
    checkLimit(
      index,
      "max_docvalue_fields_search",
      "The number of [docvalue_fields]",
      docValues.length,
    );
  }
  if (script_fields.length > 0) {
    checkLimit(index, "max_script_fields", "The number of [script_fields]", script_fields.length);
  }
  if (collapsed !== undefined && !docValues.some(({ field }) => field === collapsed)) {
    docValues.push({ field: collapsed });
  }
  const stored = expand(
    index.mapping,
    stored_fields.map((field) => ({ field })),
  );
  return [
    ...stored.map(({ field }) => storedReader(index.mapping, field)),
    ...docValues.map((request) => docValueReader(shard, request)),
    ...script_fields.map((field) => scriptReader(shard, field)),
    ...expand(index.mapping, fields).map((request) => sourceReader(shard, request)),
  ];
}

/** On the real server a pattern reaches these too, and fails on them. */
const WITHOUT_DOC_VALUES = [
  "_routing",
  "_ignored",
  "_source",
  "_version",
  "_feature",
  "_field_names",
  "_nested_path",
  "_doc_count",
];

function checkDocValuePattern({ field }: FieldRequest): void {
  const reached =
    field.includes("*") && WITHOUT_DOC_VALUES.find((name) => fitsPattern(field, name));
  if (!reached) return;
  throw illegalArgument(
    `[${field}] in [docvalue_fields] includes [${reached}], which has no doc values`,
    {
      hint: "Name the fields, or use `fields`, which takes any pattern.",
    },
  );
}

function expand(mapping: Mapping, requests: readonly FieldRequest[]): FieldRequest[] {
  return requests.flatMap((request) =>
    request.field.includes("*")
      ? mapping.fieldNames(request.field).map((field) => ({ ...request, field }))
      : [request],
  );
}

/** Metadata is shown at the top of a hit, never among its fields. */
function ownField(mapping: Mapping, name: string): Field | undefined {
  const field = mapping.field(name);
  return field?.type.startsWith("_") ? undefined : field;
}

function storedReader(mapping: Mapping, name: string): FieldReader {
  const field = ownField(mapping, name);
  return {
    name,
    read(hit) {
      if (mapping.object(name)) throw illegalArgument(`[${name}] is an object, not a stored field`);
      return field ? hit.storedValues(field) : [];
    },
  };
}

function sourceReader(shard: SearchShard, { field: name, format }: FieldRequest): FieldReader {
  const {
    index: { mapping },
    store,
  } = shard;
  const field = ownField(mapping, name);
  return {
    name,
    read(hit) {
      if (!mapping.isSourceEnabled)
        throw illegalArgument("[fields] needs [_source], which is disabled");
      // One malformed value hides the field's good ones too.
      if (ignoredFields(store, hit.doc)?.includes(name)) return [];
      if (field?.computedFetcher) return field.computedFetcher(format)(shard, hit.doc);
      return field ? fetchedValues(field, hit.visible, format) : [];
    },
  };
}

function docValueReader(
  shard: SearchShard,
  { field: name, format: given }: FieldRequest,
): FieldReader {
  warnIfDeprecated("value:format", given ?? "");
  const pattern =
    given === "use_field_mapping" && !isRefused("value:format", given) ? undefined : given;
  return {
    name,
    isAdded: conventions().repeatsDocValueFields,
    read({ doc }) {
      const whole = shard.index.mapping.field(name)?.wholeValues?.(shard.store, doc);
      if (whole) return whole;
      const field = finest(valueField(shard.index, name));
      if (!field) return [];
      const format = field.docValues.format({ pattern, now: shard.environment.now });
      return field.docValues.of(shard, doc).map((value) => format.json(value, isFloating(field)));
    },
  };
}

function scriptReader(
  shard: SearchShard,
  { name, script: spec, ignore_failure }: ScriptField,
): FieldReader {
  const script = shard.compile(spec, "field");
  return {
    name,
    read({ doc }) {
      try {
        const value = script.run({ documents: shard.documents, doc });
        return Array.isArray(value) ? value : [value];
      } catch (error) {
        if (ignore_failure && error instanceof EngineError && error.status !== 501) return [];
        throw error;
      }
    },
  };
}
