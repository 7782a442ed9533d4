import type { DateFormat, TimeZone } from "../../dates";
import type { Geometry } from "../../geo/shapes/geometry";
import type { Json, JsonScalar } from "../../json";
import type { Bound, Field } from "../../mapping/field";
import type { RegexpOptions } from "../../patterns";
import { Primitive } from "../primitives";
import type { PhraseSlot } from "../primitives/sought";
import type { QueryContext } from "../query";
import type { Fuzziness } from "../values/fuzziness";
import type { Rewrite } from "../values/rewrite";

export interface Range {
  readonly lower?: Bound;
  readonly upper?: Bound;
  /** These two apply to dates alone. */
  readonly format?: DateFormat;
  readonly zone?: TimeZone;
  /** How a value that is itself a range must lie to this one. Default: `intersects`. */
  readonly relation?: "intersects" | "contains" | "within";
}

export interface PatternOptions {
  /** Whether it is written in a `query_string`. */
  readonly isInSyntax?: boolean;
  readonly rewrite?: Rewrite;
  readonly ignoresCase?: boolean;
}

export interface FuzzyOptions {
  readonly fuzziness: Fuzziness;
  readonly prefixLength: number;
  readonly maxExpansions: number;
  readonly allowsSwaps: boolean;
  /** Whether doc values may stand in for the index. Default: false. */
  readonly usesDocValues?: boolean;
  readonly rewrite?: Rewrite;
}

/** How far documents' values are from an origin, in the field's own unit. */
export interface Distances {
  /** Reads a length, such as `10d` or `2km`. */
  parse(text: string): number;
  of(doc: number): number[];
}

export interface Phrase {
  readonly slots: readonly PhraseSlot[];
  readonly slop: number;
  /** How many removed words follow its last. */
  readonly trailing: number;
  /** Whether its last word is unfinished. */
  readonly isPrefix: boolean;
  /** The usual query for it, or for other terms in another field. */
  usual(field?: Field, slots?: readonly PhraseSlot[]): Primitive;
}

/** The queries that a field builds on itself. One that it lacks is refused, naming its type. */
export interface FieldQueries {
  exists(): Primitive;
  term?(value: JsonScalar, context: QueryContext): Primitive;
  termIgnoringCase?(value: JsonScalar, context: QueryContext): Primitive;
  /** Default: any of the `term` queries, all scoring alike. */
  terms?(values: readonly JsonScalar[], context: QueryContext): Primitive;
  /** The values are a Roaring bitmap, in the portable format as base64. */
  bitmap?(base64: string): Primitive;
  range?(range: Range, context: QueryContext): Primitive;
  prefix?(text: string, options: PatternOptions, context: QueryContext): Primitive;
  wildcard?(text: string, options: PatternOptions, context: QueryContext): Primitive;
  regexp?(
    source: string,
    options: PatternOptions & RegexpOptions,
    context: QueryContext,
  ): Primitive;
  fuzzy?(text: string, options: FuzzyOptions, context: QueryContext): Primitive;
  /** For a field with its own way to find phrases. `undefined` leaves it to the usual one. */
  phrase?(phrase: Phrase): Primitive | undefined;
  distances?(origin: Json | undefined, context: QueryContext): Distances;
  /** What `distance_feature` measures instead, where that is in a finer unit. */
  finerDistances?(origin: Json, context: QueryContext): Distances;
  /** For shapes on the globe: those that meet a box or a circle. */
  intersecting?(outline: Geometry): Primitive;
  /** For a runtime field: makes a primitive that reads the store read computed values instead. */
  computed?(primitive: Primitive): Primitive;
  /** What to search it with, if it has no `term`. */
  readonly hint?: string;
}

/** Every field is made with this, since the mapping itself knows nothing of primitives. */
export function withQueries(field: Field, queries: FieldQueries): Field {
  return Object.assign(field, { queries });
}

export function queriesOf(field: Field): FieldQueries {
  return (field as Field & { readonly queries: FieldQueries }).queries;
}
