import type { Bitmap } from "../../bitmap";
import { floatToString } from "../../json";
import { conventions } from "../../runtime";
import { BoolPrimitive } from "./bool";
import { type Explanation, matched, missed } from "./explanation";
import { MatchNonePrimitive } from "./match-none";
import { forEachScore, matchesOfAny, matchingSome, Primitive, Weight } from "./primitive";
import type { ShardView } from "./shard-view";

/** Scores the best of its disjuncts, plus `tieBreaker` times each of the others. */
export class DisMaxPrimitive extends Primitive {
  constructor(
    readonly disjuncts: readonly Primitive[],
    readonly tieBreaker: number,
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return this.disjuncts;
  }

  override get usesBeforeCaching(): number {
    return 4;
  }

  override rewrite(): Primitive {
    const { disjuncts, tieBreaker } = this;
    if (disjuncts.length === 0) return new MatchNonePrimitive("empty DisjunctionMaxQuery");
    if (disjuncts.length === 1) return disjuncts[0].rewrite();
    if (tieBreaker === 1) return BoolPrimitive.of("should", disjuncts).rewrite();
    const rewritten = disjuncts.map((disjunct) => disjunct.rewrite());
    const kept = conventions().dropsEmptyDisjuncts
      ? rewritten.filter((disjunct) => !(disjunct instanceof MatchNonePrimitive))
      : rewritten;
    return kept.length > 1 ? new DisMaxPrimitive(kept, tieBreaker) : (kept[0] ?? rewritten[0]);
  }

  describe(): string {
    const parts = this.disjuncts.map((each) =>
      each instanceof BoolPrimitive ? `(${each.describe()})` : each.describe(),
    );
    const tie = this.tieBreaker === 0 ? "" : `~${floatToString(this.tieBreaker)}`;
    return `(${parts.join(" | ")})${tie}`;
  }

  weight(view: ShardView, boost: number): Weight {
    const weights = this.disjuncts.map((disjunct) => disjunct.weight(view, boost));
    return new DisMaxWeight(weights, Math.fround(this.tieBreaker));
  }

  protected makeKey(): string {
    const keys = this.disjuncts.map((disjunct) => disjunct.key);
    return `dis_max(${this.tieBreaker},${keys.sort().join(",")})`;
  }
}

class DisMaxWeight extends Weight {
  constructor(
    private readonly weights: readonly Weight[],
    private readonly tieBreaker: number,
  ) {
    super();
  }

  get cost(): number {
    return this.weights.reduce((sum, weight) => sum + weight.cost, 0);
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return matchingSome(this.weights, docs, 1);
  }

  scores(docs: Uint32Array): Float32Array {
    const best = new Float32Array(docs.length);
    const others = new Float64Array(docs.length);
    for (const weight of this.weights) {
      forEachScore(weight, docs, (at, score) => {
        others[at] += Math.min(score, best[at]);
        best[at] = Math.max(score, best[at]);
      });
    }
    for (let at = 0; at < docs.length; at++) best[at] += others[at] * this.tieBreaker;
    return best;
  }

  explain(doc: number): Explanation {
    const all = this.weights.map((weight) => weight.explain(doc));
    const details = all.filter((detail) => detail.isMatch);
    if (details.length === 0) return missed("No matching clause", all);
    const tie = floatToString(this.tieBreaker);
    const description = this.tieBreaker === 0 ? "max of:" : `max plus ${tie} times others of:`;
    return matched(this.scores(Uint32Array.of(doc))[0], description, details);
  }

  protected findMatches(): Bitmap {
    return matchesOfAny(this.weights);
  }
}
