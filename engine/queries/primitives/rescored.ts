import { Bitmap } from "../../bitmap";
import { floatToString } from "../../json";
import { type Explanation, missed } from "./explanation";
import { Primitive, Weight } from "./primitive";
import type { ShardView } from "./shard-view";

/** A way to give new scores to a query's matches. */
export interface Rescorer {
  /** Tells it from every other, without the inner query. */
  key(): string;
  describe(inner: string): string;
  /** Matches that score less are dropped. */
  readonly minScore?: number;
  /** Whether a boost from above multiplies the inner scores, rather than the new ones. */
  readonly boostsInner: boolean;
  start(view: ShardView, boost: number, description: () => string): Rescoring;
}

/** A rescorer at work on one shard. */
export interface Rescoring {
  /** Replaces the inner scores of `docs`. */
  apply(docs: Uint32Array, scores: Float32Array): void;
  /** `score` is what `apply` made of the inner score. */
  explain(doc: number, inner: Explanation, score: number): Explanation;
}

/** Matches what `inner` does, with other scores: `function_score`, `script_score`, `boosting`. */
export class RescoredPrimitive extends Primitive {
  constructor(
    private readonly inner: Primitive,
    private readonly rescorer: Rescorer,
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return [this.inner];
  }

  /** With a least score, its matches depend on scripts and on other shards' statistics. */
  override get isCacheable(): boolean {
    return this.rescorer.minScore === undefined && this.inner.isCacheable;
  }

  override get runsCode(): boolean {
    return this.rescorer.minScore !== undefined || this.inner.runsCode;
  }

  override rewrite(): Primitive {
    return new RescoredPrimitive(this.inner.rewrite(), this.rescorer);
  }

  describe(): string {
    return this.rescorer.describe(this.inner.describe());
  }

  weight(view: ShardView, boost: number): Weight {
    const { inner, rescorer } = this;
    return new RescoredWeight(
      inner.weight(view, rescorer.boostsInner ? boost : 1),
      rescorer.start(view, boost, () => this.describe()),
      rescorer.minScore,
    );
  }

  protected makeKey(): string {
    return `rescored(${this.rescorer.key()},${this.rescorer.minScore},${this.inner.key})`;
  }
}

class RescoredWeight extends Weight {
  constructor(
    private readonly inner: Weight,
    private readonly rescoring: Rescoring,
    private readonly minScore: number | undefined,
  ) {
    super();
  }

  get cost(): number {
    return this.inner.cost;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return this.scoringEnough(this.inner.matchesAmong(docs));
  }

  scores(docs: Uint32Array): Float32Array {
    const scores = this.inner.scores(docs);
    this.rescoring.apply(docs, scores);
    return scores;
  }

  explain(doc: number): Explanation {
    const inner = this.inner.explain(doc);
    if (!inner.isMatch) return inner;
    const [score] = this.scores(Uint32Array.of(doc));
    const explanation = this.rescoring.explain(doc, inner, score);
    if (this.minScore === undefined || score >= this.minScore) return explanation;
    const [least, got] = [this.minScore, score].map(floatToString);
    const reason = `Score value is too low, expected at least ${least} but got ${got}`;
    return missed(reason, [explanation]);
  }

  protected findMatches(): Bitmap {
    const all = this.inner.matches();
    return this.minScore === undefined ? all : Bitmap.fromSorted(this.scoringEnough(all.toArray()));
  }

  private scoringEnough(docs: Uint32Array): Uint32Array {
    const { minScore } = this;
    if (minScore === undefined) return docs;
    const scores = this.scores(docs);
    return docs.filter((_, at) => scores[at] >= minScore);
  }
}
