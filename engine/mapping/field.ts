import type { Analyzer } from "../analysis/analyzer";
import type { DateFormat } from "../dates/date-format";
import type { Json, JsonScalar } from "../json";

/** A bigint only where a double could not hold the value exactly. */
export type Numeric = number | bigint;

export interface Similarity {
  readonly type: "BM25" | "boolean";
  readonly k1: number;
  readonly b: number;
}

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

/** Its values are in `shard.terms(name)`, whether or not it is indexed. */
interface TermsBase extends FieldBase {
  readonly hasNorms: boolean;
  readonly indexOptions: "docs" | "freqs" | "positions" | "offsets";
  readonly similarity: Similarity;
  /** The term that a `term` query for this value seeks. Throws for a value of the wrong type. */
  toTerm(value: JsonScalar): string;
}

export interface TextField extends TermsBase {
  readonly kind: "text";
  readonly analyzer: Analyzer;
  readonly searchAnalyzer: Analyzer;
  /** Each name is `default` if the mapping gives none. */
  readonly analyzerName: string;
  readonly searchAnalyzerName: string;
  readonly searchQuoteAnalyzer: Analyzer;
  readonly positionIncrementGap: number;
  readonly hasFielddata: boolean;
  /** As the mapping spells it: `no`, `with_positions_offsets`. */
  readonly termVector: string;
}

export interface KeywordField extends TermsBase {
  readonly kind: "keyword";
  /** The normalizer, or the keyword analyzer. */
  readonly analyzer: Analyzer;
  /** The same, unless `split_queries_on_whitespace` is set. */
  readonly searchAnalyzer: Analyzer;
  readonly ignoreAbove: number;
}

/** Its terms are "T" and "F". */
export interface BooleanField extends TermsBase {
  readonly kind: "boolean";
}

/** Its terms are the 32 hexadecimal digits of the IPv6 form, so that they sort as addresses. */
export interface IpField extends TermsBase {
  readonly kind: "ip";
  format(term: string): string;
  /** The first and last term of an address or a CIDR block. */
  toTermRange(value: string): readonly [string, string];
}

/** Its values are in `shard.numbers(name)`, as the type holds them: a float is already rounded. */
export interface NumberField extends FieldBase {
  readonly kind: "number";
  readonly isInteger: boolean;
  /** A document's value as the type reads it, or `undefined` for an empty string. May throw. */
  read(value: JsonScalar): Numeric | undefined;
  /** The value that a `term` query seeks, or `undefined` if none can match, as 1.5 in a `long`. */
  toValue(value: JsonScalar): Numeric | undefined;
  /** A range as inclusive ends in the stored values, or `undefined` if it is empty. */
  toRange(lower: Bound | undefined, upper: Bound | undefined): [Numeric, Numeric] | undefined;
}

export interface Bound {
  readonly value: JsonScalar;
  readonly isInclusive: boolean;
}

/** Its values are epoch milliseconds in `shard.numbers(name)`. */
export interface DateField extends FieldBase {
  readonly kind: "date";
  readonly format: DateFormat;
}

/** `shard.numbers(name)` holds latitude and longitude in turn, quantized as Lucene does. */
export interface GeoPointField extends FieldBase {
  readonly kind: "geo_point";
}

/** With doc values, its base64 is in `shard.terms(name)`. */
export interface BinaryField extends FieldBase {
  readonly kind: "binary";
}

/** Has one value for the whole index, and nothing in the store. `_index` is one too. */
export interface ConstantField extends FieldBase {
  readonly kind: "constant";
  readonly value: string | undefined;
}

/** `_id`, read through `shard.find` and `shard.document`. */
export interface IdField extends FieldBase {
  readonly kind: "id";
}

export type TermsField = TextField | KeywordField | BooleanField | IpField;

export type Field =
  TermsField | NumberField | DateField | GeoPointField | BinaryField | ConstantField | IdField;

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
  readonly hasNested: boolean;
  readonly isSourceEnabled: boolean;
  readonly isRoutingRequired: boolean;
  /**
   * The store holds each source whole. This is what a reader may see of it: `undefined` if `_source`
   * is disabled, and otherwise what its `includes` and `excludes` leave.
   */
  visibleSource(stored: string): string | undefined;
}
