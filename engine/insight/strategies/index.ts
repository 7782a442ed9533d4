import type { Bitmap } from "../../bitmap";
import type { Query } from "../../queries";
import type { SearchEnvironment } from "../../search";
import type { ShardAddress } from "../../shards/search-shard";
import { ObservedShard } from "../observed-shard";
import { type FilterForm, Sides } from "./sides";
import { type Choice, defaultStrategy, runStrategy } from "./strategies";
import { type Counts, MAX_TRACE_LENGTH, type Step, Trace } from "./trace";

export type { Step } from "./trace";

/** Documents by their numbers in the shard. Only the first are listed. */
export interface DocList {
  readonly count: number;
  readonly docs: readonly number[];
}

export interface StrategyRun extends Choice {
  readonly strategy: string;
  readonly counts: Counts;
  readonly docs: readonly number[];
  readonly steps: readonly Step[];
}

export interface StrategiesAnswer {
  /** The shard's first documents. */
  readonly documents: readonly { readonly doc: number; readonly _id: string }[];
  readonly query: DocList;
  readonly filter: DocList & { readonly form: FilterForm };
  readonly intersection: DocList;
  readonly default: string;
  readonly strategies: readonly StrategyRun[];
}

export interface StrategiesRequest {
  readonly query: Query;
  readonly filter: Query;
  readonly strategies: readonly string[];
}

/** Runs each strategy over one shard, and beside them the one intersection of two bitmaps. */
export function compareStrategies(
  environment: SearchEnvironment,
  address: ShardAddress,
  { query, filter, strategies }: StrategiesRequest,
): StrategiesAnswer {
  const shard = new ObservedShard(environment, address);
  const sides = new Sides(shard, query, filter);
  const first = shard.store.liveRoots().subarray(0, MAX_TRACE_LENGTH);
  return {
    documents: Array.from(first, (doc) => ({ doc, _id: shard.store.id(doc) })),
    query: listed(sides.queryMatches),
    filter: { form: sides.form, ...listed(sides.filterMatches) },
    intersection: listed(sides.queryMatches.and(sides.filterMatches)),
    default: defaultStrategy(sides.form),
    strategies: strategies.map((strategy) => {
      const trace = new Trace();
      const choice = runStrategy(strategy, sides, trace);
      return { strategy, ...choice, counts: trace.counts, docs: trace.docs, steps: trace.steps };
    }),
  };
}

function listed(matches: Bitmap): DocList {
  return { count: matches.size, docs: Array.from(matches.first(MAX_TRACE_LENGTH)) };
}
