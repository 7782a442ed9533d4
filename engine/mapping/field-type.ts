import type { IndexAnalysis } from "../analysis";
import { badRequest, type EngineError, type ErrorDetails, Fault } from "../errors";
import { isScalar, type Json, type JsonObject, type JsonScalar, kindOf } from "../json";
import type { ParameterTable, Registry, Values } from "../parameters";
import type { Shard } from "../store";
import type { Field, FieldBase, Mapping, Similarity, SortOrder } from "./field";
import type { MappedDraft } from "./mapped-draft";

/** What a mapping needs of its index. */
export interface MappingContext {
  readonly indexName: string;
  readonly fieldTypes: FieldTypes;
  readonly analysis: IndexAnalysis;
  /** A similarity by name; `default` always exists. */
  similarity(name: string): Similarity | undefined;
  /** A `mapping.*` setting, such as `depth.limit`. */
  limit(name: string): number;
  /** Any other setting of the index, if it was given. */
  setting(name: string): string | undefined;
  readonly coerces: boolean;
  readonly ignoresMalformed: boolean;
}

/** One mapped field at work. */
export interface FieldMapper {
  readonly field: Field;
  /** Adds one value, never null, or throws an `EngineError` and adds nothing. */
  write(value: Json, draft: MappedDraft): void;
  /** Present while it lacks parameters that its first value decides. Gives them. */
  completedBy?(value: Json): JsonObject;
  /** Whether a value that `write` refused is skipped, and the field listed in `_ignored`. */
  forgives?(value: Json): boolean;
  /** Whether a value that `write` took without a fault lists the field there too. */
  ignores?(value: Json): boolean;
  /** The strings within a value that has a structure, for multi-fields of other types. */
  plainValues?(value: Json): Json[];
  /** Whether the real server gives a value that it cannot read as the root cause. */
  readonly blamesUnreadable?: boolean;
  /** The same, for any other fault in a value. */
  blames?(cause: EngineError): boolean;
  /** Fields that it fills beside its own, which can be searched but are in no mapping. */
  readonly companions?: readonly Field[];
  /** Those of them that a pattern such as `title.*` finds. */
  readonly listed?: readonly string[];
  /** For a type that holds whole objects: the field of a dotted path inside them. */
  fieldAt?(key: string): Field;
  /** Whether a document may name such a path in one dotted key. */
  readonly takesDottedKeys?: boolean;
  /** Throws if it does not go with the rest of a mapping. */
  checkIn?(mapping: Mapping): void;
  /** Throws if it cannot take the place of the field as it was. */
  checkUpdateOf?(before: Field): void;
  /** Parameters that are printed even at their defaults. */
  readonly alwaysPrinted?: readonly string[];
  /** Parameters that the real server prints otherwise than they were given. */
  readonly printed?: Readonly<Record<string, Json | undefined>>;
}

export interface FieldType<Table extends ParameterTable = ParameterTable> {
  /** One line, shown in completion and on the page of supported features. */
  readonly help: string;
  /** In the order that the real server prints them. */
  readonly parameters: Table;
  /** The parameters that a later mapping may change. `meta` and `boost` always may. */
  readonly updatable?: readonly string[];
  /** Whether any other may change in just this way. Values are as they are printed. */
  mayChange?(key: string, was: Json | undefined, is: Json | undefined): boolean;
  /** Whether it refuses even the stray parameters that the real server otherwise passes over. */
  readonly isStrict?: boolean;
  /** For a sort that names it as `unmapped_type` or `numeric_type`. */
  readonly order?: SortOrder;
  build(values: Values<Table>, base: FieldBase, context: MappingContext): FieldMapper;
}

/** A dialect's field types, and the fields that each of its indices has unasked. */
export interface FieldTypes extends Registry<FieldType> {
  metadataField(name: string, context: MappingContext): Field | undefined;
  /** A part, where the server has them. */
  readonly runtimeFields?: () => RuntimeFields;
  /** Likewise. */
  readonly derivedSource?: () => DerivedSource;
}

/** Rebuilds `_source` from what the fields hold. */
export interface DerivedSource {
  /** Throws for a mapping whose fields do not hold enough. */
  check(mapping: Mapping): void;
  rebuild(stored: string, mapping: Mapping): string;
}

/** Fields whose values are computed as a search runs. Definitions are by full name. */
export interface RuntimeFields {
  /** Checks them, and gives them as they are printed. */
  normalize(definitions: JsonObject): JsonObject;
  /** Whether a mapped field hides one of the same name, and not the other way round. */
  readonly yieldsToMapped?: boolean;
  /** During a search, `shards` are the index's. */
  build(
    definitions: JsonObject,
    mapping: Mapping,
    context: MappingContext,
    shards?: readonly Shard[],
  ): Map<string, Field>;
}

export function defineFieldType<Table extends ParameterTable>(type: FieldType<Table>): FieldType {
  return type as FieldType;
}

export function mappingError(reason: string, details?: ErrorDetails): EngineError {
  return badRequest(Fault.badMapping, reason, details);
}

export function asScalar(value: Json): JsonScalar {
  if (isScalar(value)) return value;
  throw mappingError(`It holds single values, but was given ${kindOf(value)}`);
}
