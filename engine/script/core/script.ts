import type { Place } from "../../errors";
import type { Json, JsonObject } from "../../json";

/** A script as a request gives it: either `source` or the `id` of a stored one. */
export interface ScriptSpec {
  readonly source?: string;
  readonly id?: string;
  readonly lang: string;
  readonly params: JsonObject;
  readonly place?: Place;
}

export interface StoredScript {
  readonly lang: string;
  readonly source: string;
  readonly options?: JsonObject;
}

/** One field's values as `doc['name']` sees them, sorted as the real server's doc values are. */
export type ScriptField =
  | {
      readonly type: "long";
      readonly isUnsigned?: boolean;
      values(doc: number): readonly (number | bigint)[];
    }
  | { readonly type: "double" | "date"; values(doc: number): readonly number[] }
  | { readonly type: "string"; values(doc: number): readonly string[] }
  | { readonly type: "boolean"; values(doc: number): readonly boolean[] }
  | { readonly type: "geo_point"; values(doc: number): readonly { lat: number; lon: number }[] };

/** A vector field's values. */
export interface VectorValues {
  readonly element: "float" | "byte" | "bit";
  of(doc: number): ArrayLike<number> | undefined;
  /** For documents that have a vector. Throws if the query does not fit the field. */
  comparer(
    metric: "dot" | "cosine" | "squares" | "l1" | "linf" | "hamming",
    query: readonly number[],
  ): (doc: number) => number;
}

/** What a script can read of a shard. */
export interface ScriptDocuments {
  /** `undefined` for an unmapped field. Throws for one that has no doc values. */
  field(name: string): ScriptField | undefined;
  /** Ask this first: `undefined` for any field but a vector. */
  vectors?(name: string): VectorValues | undefined;
  source(doc: number): JsonObject | undefined;
  /** By document, a share from 0 to 1 that the seed and the field's value decide. */
  randomScores(seed: number, field: string | undefined): (doc: number) => number;
  termCounts(
    field: string,
    term: string,
    doc: number,
  ): Record<"inDocument" | "inShard" | "allTerms", number>;
}

/** Where a script runs, which decides its variables and what it must return. */
export type ScriptContext =
  | "filter"
  | "score"
  | "terms_set"
  | "interval"
  | "field"
  | "number_sort"
  | "string_sort"
  | "aggregation"
  | "heuristic"
  | "painless_test"
  | `metric_${"init" | "map" | "combine" | "reduce"}`
  | "bucket_script"
  | "bucket_selector"
  | "moving_fn"
  | "update"
  | "analysis"
  | "ingest"
  | "ingest_condition"
  // A runtime field's script, whose result is the list of what it emits.
  | `${"keyword" | "long" | "double" | "date" | "boolean" | "ip" | "geo_point" | "composite" | "derived"}_field`;

/** What the scripts of a `scripted_metric` hand on. A combine script replaces it with its result. */
export interface ScriptState {
  /** As Painless holds it. At first, an empty map. */
  value?: unknown;
  /** How many items have gone into it. */
  items: number;
}

export interface ScriptToken {
  readonly term: string;
  readonly type: string;
  readonly position: number;
  readonly increment: number;
  readonly positionLength: number;
  readonly start: number;
  readonly end: number;
  readonly isKeyword: boolean;
}

export interface ScriptInput {
  /** Given while a score is explained. It takes what the script sets as `explanation`. */
  readonly describe?: (text: string) => void;
  /** Given then too. It takes what each vector function returns. */
  readonly measured?: (description: string, value: number) => void;
  readonly state?: ScriptState;
  /** More members of `params`. */
  readonly longs?: Readonly<Record<string, number>>;
  readonly documents?: ScriptDocuments;
  readonly doc?: number;
  /** `_score`. */
  readonly score?: number;
  /** `_value`, in an aggregation's value script. */
  readonly value?: Json;
  /** `interval`, in the filter of an `intervals` rule. */
  readonly interval?: Readonly<Record<"start" | "end" | "gaps", number>>;
  /** In a pipeline aggregation: one bucket's metrics, which join `params`, or `values`. */
  readonly buckets?: {
    readonly variables?: ReadonlyMap<string, number | undefined>;
    readonly window?: readonly number[];
  };
  /** `token`, in a token filter. */
  readonly token?: ScriptToken;
  /** `ctx`, in an update. The script changes it in place. */
  readonly ctx?: JsonObject;
}

/** A failure, in compiling or running, is an `EngineError` of type `Fault.scriptFailed`. */
export interface CompiledScript {
  readonly usesScore: boolean;
  /** The result as JSON. A double or float is spelt as Java would, so `2.0` differs from `2`. */
  run(input: ScriptInput): Json;
  runAsNumber(input: ScriptInput): number;
  runAsBoolean(input: ScriptInput): boolean;
}
