import type { Explanation } from "../primitives";
import type { QueryContext } from "../query";

/** One function of a `function_score`, at work on one shard. */
export interface ScoreFunction {
  /** Names it and all of its settings. */
  readonly description: string;
  /** `score` is the query's own. The result is a double: it is rounded only once combined. */
  value(doc: number, score: number): number;
  /** The same for many documents at once, if that is quicker and needs no query score. */
  values?(docs: Uint32Array): Float32Array;
  explain(doc: number, inner: Explanation): Explanation;
}

/** A function as it was written. `label` is its `_name`, as explanations show it. */
export type FunctionBinder = (context: QueryContext, label: string) => ScoreFunction;
