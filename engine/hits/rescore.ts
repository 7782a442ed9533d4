import { Fault, illegalArgument } from "../errors";
import { kinds, optional, required, type ValueKind } from "../parameters";
import { type Query, subQuery } from "../queries";
import { type Explanation, forEachScore, matched, type Weight } from "../queries/primitives";
import { checkLimit } from "../shards/limits";
import type { Hit } from "./ranking";
import type { SearchShard } from "../shards/search-shard";

/** Each pass nests a hit's explanation one level deeper. */
export const MAX_RESCORES = 100;

const COMBINATIONS = {
  total: (first: number, second: number): number => first + second,
  multiply: (first: number, second: number): number => first * second,
  avg: (first: number, second: number): number => Math.fround(first + second) / 2,
  max: Math.max,
  min: Math.min,
};

export interface Rescore {
  readonly window_size: number;
  readonly query: {
    readonly rescore_query: Query;
    readonly query_weight: number;
    readonly rescore_query_weight: number;
    readonly score_mode: keyof typeof COMBINATIONS;
  };
}

const secondQueryKind = kinds.objectOf(
  {
    rescore_query: required(subQuery(), "The query that scores the best hits again."),
    query_weight: optional(kinds.float, "Multiplies the first score.", 1),
    rescore_query_weight: optional(kinds.float, "Multiplies the second score.", 1),
    score_mode: optional(
      kinds.choice("total", "multiply", "avg", "max", "min"),
      "How the two scores combine.",
      "total",
    ),
  },
  { errorType: Fault.badMember, missingType: Fault.badArgument },
);

const passKind = kinds.objectOf({
  window_size: optional(kinds.atLeast(0, kinds.integer), "How many hits of each shard.", 10),
  query: required(secondQueryKind, "The second query, and how its score counts."),
});

export const rescoreKind: ValueKind<Rescore[]> = kinds.refine(
  kinds.oneOrMany(passKind),
  (passes, { place }) => {
    if (passes.length <= MAX_RESCORES) return passes;
    throw illegalArgument(`[rescore] has more than the limit of ${MAX_RESCORES} passes`, { place });
  },
);

/** One rescoring pass over one shard's best hits. */
export class Rescorer {
  private readonly weight: Weight;
  /** The second score of each hit in the window that matched. */
  private readonly scores: Map<number, number> = new Map();

  constructor(
    shard: SearchShard,
    private readonly rescore: Rescore,
  ) {
    checkLimit(shard.index, "max_rescore_window", "[window_size]", rescore.window_size);
    this.weight = shard.weigh(rescore.query.rescore_query.bind(shard.newContext()));
  }

  apply(hits: readonly Hit[]): Hit[] {
    const docs = Uint32Array.from(hits.slice(0, this.rescore.window_size), ({ doc }) => doc).sort();
    forEachScore(this.weight, docs, (at, score) => this.scores.set(docs[at], score));
    return hits
      .map((hit) => {
        const score = this.combined(hit.score, this.scores.get(hit.doc));
        return { ...hit, score, values: [score] };
      })
      .sort((left, right) => right.score - left.score || left.doc - right.doc);
  }

  explain(doc: number, first: Explanation): Explanation {
    const { query_weight, rescore_query_weight, score_mode } = this.rescore.query;
    const primary = weighted(first, query_weight, "primaryWeight");
    const score = this.scores.get(doc);
    if (score === undefined) return primary;
    const secondary = weighted(this.weight.explain(doc), rescore_query_weight, "secondaryWeight");
    const name =
      score_mode === "total" ? "sum" : score_mode === "multiply" ? "product" : score_mode;
    return matched(this.combined(first.value, score), `${name} of:`, [primary, secondary]);
  }

  private combined(first: number, second: number | undefined): number {
    const { query_weight, rescore_query_weight, score_mode } = this.rescore.query;
    const primary = Math.fround(first * query_weight);
    if (second === undefined) return primary;
    return Math.fround(
      COMBINATIONS[score_mode](primary, Math.fround(second * rescore_query_weight)),
    );
  }
}

function weighted(explanation: Explanation, weight: number, name: string): Explanation {
  return matched(Math.fround(explanation.value * weight), "product of:", [
    explanation,
    matched(weight, name),
  ]);
}
