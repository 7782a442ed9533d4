import type { Analyzer } from "../analysis/analyzer";
import type { DateFormat } from "../dates/date-format";
import type { Piece } from "../geo/shapes/piece";
import type { Surface } from "../geo/shapes/surface";
import type { Json, JsonObject, JsonScalar } from "../json";
import type { VectorValues } from "../script/core/script";
import { Shard } from "../store";
import type { DocValues, ValueShard } from "./values/doc-values";
import type { NumberOrder } from "./values/number-order";
import type { Numeric } from "./values/value-format";

export type { Numeric };

export interface Similarity {
  readonly type: "BM25" | "boolean";
  readonly k1: number;
  readonly b: number;
}

/** What the mapping says of a field, whatever its type. */
export interface FieldBase {
  /** The full dotted name, which is also its key in the store. */
  readonly name: string;
  /** As the mapping spells it: `text`, `half_float`, `_id`. */
  readonly type: string;
  readonly isIndexed: boolean;
  readonly hasDocValues: boolean;
  readonly isStored: boolean;
  /** The mapping's own `boost`. */
  readonly boost: number;
  readonly nullValue?: Json;
  /** The nearest nested object above it. */
  readonly nestedPath?: string;
  /** Where its values are in `_source`: itself or its multi-field parent, and `copy_to` sources. */
  readonly sourcePaths: readonly string[];
}

/**
 * A mapped field. Code outside its type's own file asks what it can do, never which type it has.
 * The queries that it builds are declared above the primitives, in `queries/fields/field-queries.ts`.
 */
export interface Field extends FieldBase {
  /** Absent if it keeps no values by document. */
  readonly docValues?: DocValues;
  /** Turns what `_source` has at its paths into what `fields` gives. Throws for an unfit format. */
  fetcher(format: string | undefined): (found: readonly Json[]) => unknown[];
  /** In place of `fetcher`, for a runtime field. */
  computedFetcher?(format: string | undefined): (shard: ValueShard, doc: number) => unknown[];
  /** A runtime field's `meta`, since no node of the mapping holds it. */
  readonly meta?: JsonObject;
  /** What `stored_fields` gives for one value, never null. */
  stored(value: Json): Json | undefined;
  /** What the index holds for a document, as a reader would write it. */
  indexed(shard: Shard, doc: number): string[];
  /** Present if `shard.vectors(name)` holds its values. Scripts read them through this. */
  vectors?(shard: Shard): VectorValues;
  /** What `docvalue_fields` gives, for a field whose values cannot be sorted or aggregated. */
  wholeValues?(shard: Shard, doc: number): unknown[];
  /** For a vector: when an answer's `_source` shows it. Default: always. */
  readonly inSource?: "ifAsked" | "unlessRefused";
  /** Whether a list is one value, as `[lon, lat]` is. */
  isOneValue?(list: readonly Json[]): boolean;
  /** Present if `shard.numbers(name)` holds instants, as epoch milliseconds. */
  readonly dateFormat?: DateFormat;
  /** Whether `shard.numbers(name)` holds latitude and longitude in turn. */
  readonly hasCoordinates?: boolean;
  /** Present if it holds shapes, or points on a plane. */
  readonly shapes?: Shapes;
  /** Whether it has one value for the whole index, and nothing in the store. */
  readonly isConstant?: boolean;
}

export interface Shapes {
  readonly surface: Surface;
  /** Whether each piece is a point, and a value of its own. */
  readonly arePoints: boolean;
  of(shard: Shard, doc: number): Piece[];
}

/** Its values are in `shard.terms(name)`, whether or not it is indexed. */
export interface TermsField extends Field {
  readonly hasNorms: boolean;
  readonly indexOptions: "docs" | "freqs" | "positions" | "offsets";
  readonly similarity: Similarity;
  /** Whether the real server indexes numbers where we hold terms, so that no pattern finds them. */
  readonly isIndexedAsPoints?: boolean;
  /** The term that a `term` query for this value seeks. Throws for a value of the wrong type. */
  toTerm(value: JsonScalar): string;
}

/** Its terms are strings that came through an analyzer or a normalizer. */
export interface AnalyzedField extends TermsField {
  readonly analyzer: Analyzer;
  readonly searchAnalyzer: Analyzer;
}

/** Each value is split into words. */
export interface TokenizedField extends AnalyzedField {
  /** Each name is `default` if the mapping gives none. */
  readonly analyzerName: string;
  readonly searchAnalyzerName: string;
  /** Whether its mapping names a similarity. */
  readonly hasOwnSimilarity: boolean;
  readonly searchQuoteAnalyzer: Analyzer;
  readonly positionIncrementGap: number;
  /** As the mapping spells it: `no`, `with_positions_offsets`. */
  readonly termVector: string;
}

/** Each value is one term. */
export interface UntokenizedField extends AnalyzedField {
  readonly ignoreAbove: number;
}

export function hasTerms(field: Field | undefined): field is TermsField {
  return field !== undefined && "toTerm" in field;
}

export function isAnalyzed(field: Field | undefined): field is AnalyzedField {
  return field !== undefined && "analyzer" in field;
}

export function isTokenized(field: Field | undefined): field is TokenizedField {
  return field !== undefined && "positionIncrementGap" in field;
}

export function isUntokenized(field: Field | undefined): field is UntokenizedField {
  return field !== undefined && "ignoreAbove" in field;
}

export interface Bound {
  readonly value: JsonScalar;
  readonly isInclusive: boolean;
}

/** How a type's values are sorted: as some numbers, or as terms. */
export type SortOrder = NumberOrder | "terms";

export interface ObjectField {
  readonly name: string;
  readonly isNested: boolean;
  /** The nearest nested object above it. */
  readonly nestedPath?: string;
}

/** An index's mapping at one moment. A change makes a new one. */
export interface Mapping {
  /** Resolves field aliases, and knows `_id`, `_index`, `_routing` and `_ignored`. */
  field(name: string): Field | undefined;
  object(name: string): ObjectField | undefined;
  /** Names of fields, multi-fields and aliases that fit a pattern with `*`. No metadata fields. */
  fieldNames(pattern: string): string[];
  /** A field that is not in the mapping, as it would be with this type and no parameters. */
  fieldOfType(name: string, type: string): Field;
  /** How a field of the named type would be sorted, if it can be. */
  orderOfType(type: string): SortOrder | undefined;
  /** The same, with a search's own runtime fields above the others. */
  withRuntimeFields(definitions: JsonObject, shards?: readonly Shard[]): Mapping;
  /** The fields that have `inSource`. */
  readonly vectorFields: readonly Field[];
  readonly hasNested: boolean;
  /** Whether it has fields that need to see the shards before they can be searched. */
  readonly hasDerived: boolean;
  readonly isSourceEnabled: boolean;
  readonly isRoutingRequired: boolean;
  /**
   * The store holds each source whole. This is what a reader may see of it: `undefined` if `_source`
   * is disabled, and otherwise what its `includes` and `excludes` leave.
   */
  visibleSource(stored: string): string | undefined;
}
