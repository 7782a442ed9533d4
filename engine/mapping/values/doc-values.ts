import type { ScriptField } from "../../script/core/script";
import { Shard } from "../../store";
import type { NumberOrder } from "./number-order";
import type { FormatOptions, Key, ValueFormat } from "./value-format";

/** The shard that values are read from. */
export interface ValueShard {
  readonly index: { readonly name: string };
  readonly store: Shard;
}

/**
 * What a field's keys are. `bytes` are spelt in hexadecimal, and `opaque` ones can only be counted
 * and told apart.
 */
export type KeyKind = "numbers" | "strings" | "bytes" | "opaque";

/**
 * A field's values by document, for sorts, aggregations, scripts and `docvalue_fields`. Loops over
 * many documents read the store's own arrays, which `isColumn` and `keyOfTerm` describe.
 */
export interface DocValues {
  readonly holds: KeyKind;
  /** Present if it holds numbers. */
  readonly order?: NumberOrder;
  /** Whether the keys are those in `shard.numbers(name)`. */
  readonly isColumn?: boolean;
  /** Whether only `of` gives them. What the store has under the name is then another field's. */
  readonly isComputed?: boolean;
  /** The key for a term of `shard.terms(name)`, if that is not the term itself. */
  keyOfTerm?(term: string): Key;
  /** One document's keys, in rising order. */
  of(shard: ValueShard, doc: number): Key[];
  /** Throws if the type takes no such pattern or time zone. */
  format(options: FormatOptions): ValueFormat;
  /** What `doc['name']` reads. */
  forScripts(shard: ValueShard): ScriptField;
  /** The same values in more detail, which sorts and `docvalue_fields` read. */
  readonly finer?: { readonly name: string; readonly docValues: DocValues };
  /** Present if hits cannot be sorted by it. */
  readonly unsortable?: { readonly hint?: string };
  /** Aggregations that the real server can run on it, and we cannot. */
  readonly unsupportedIn?: readonly string[];
  /** For a range of numbers or dates: what histograms read. An open end is infinite. */
  readonly spans?: {
    readonly kind: "numbers" | "dates";
    of(shard: ValueShard, doc: number): (readonly [number, number])[];
    format(options: FormatOptions): ValueFormat;
  };
  readonly isCollapsible?: boolean;
  /** Whether a real shard reports its least and greatest value before it is searched. */
  readonly reportsExtremes?: boolean;
  /** What the end of a range bucket becomes, if such buckets can be counted in the index. */
  castEnd?(end: number): number;
}

/** A document's distinct terms, in the order of its text. */
export function termsOf(shard: Shard, field: string, doc: number): string[] {
  const terms = shard.terms(field);
  if (!terms) return [];
  const ids = new Set(terms.tokens.subarray(terms.ranges.start(doc), terms.ranges.end(doc)));
  return Array.from(ids, (id) => terms.dictionary.text(id));
}
