import { Bitmap } from "../../bitmap";
import type { Shard } from "../../store";
import { CoveringWalk } from "./covering-walk";
import { type Explanation, matched, missed } from "./explanation";
import { forEachScore, matchesOfAny, Primitive, Weight } from "./primitive";
import type { ShardView } from "./shard-view";

/** How many clauses a document needs, which may differ from one to the next. */
export interface Requirement {
  readonly description: string;
  readonly isCacheable: boolean;
  /** Whether `of` can throw, so that it matters which documents it is asked about. */
  readonly canFail: boolean;
  /** `Infinity` for a document that cannot match. */
  of(doc: number): number;
}

/** Matches where enough of its clauses do, and at least one, and sums their scores. */
export class CoveringPrimitive extends Primitive {
  constructor(
    private readonly clauses: readonly Primitive[],
    private readonly requirement: Requirement,
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return this.clauses;
  }

  override get isCacheable(): boolean {
    return this.requirement.isCacheable;
  }

  describe(): string {
    const clauses = this.clauses.map((clause) => clause.describe()).sort();
    return `CoveringQuery(queries=[${clauses.join(", ")}], minimumNumberMatch=${this.requirement.description})`;
  }

  weight(view: ShardView, boost: number): Weight {
    const weights = this.clauses.map((clause) => clause.weight(view, boost));
    return new CoveringWeight(weights, this.requirement, view.shard);
  }

  protected makeKey(): string {
    const keys = this.clauses.map((clause) => clause.key).sort();
    return `covering(${JSON.stringify(this.requirement.description)},${keys.join()})`;
  }
}

class CoveringWeight extends Weight {
  constructor(
    private readonly weights: readonly Weight[],
    private readonly requirement: Requirement,
    private readonly shard: Shard,
  ) {
    super();
  }

  get cost(): number {
    if (this.requirement.canFail) return Infinity;
    return this.weights.reduce((sum, weight) => sum + weight.cost, 0);
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    const walk = this.newWalk();
    if (walk) for (const doc of docs) if (walk.doc < doc) walk.advance(doc);
    return this.covered(docs);
  }

  scores(docs: Uint32Array): Float32Array {
    const sums = new Float64Array(docs.length);
    for (const weight of this.weights)
      forEachScore(weight, docs, (at, score) => (sums[at] += score));
    return new Float32Array(sums);
  }

  explain(doc: number): Explanation {
    const required = Math.max(1, this.requirement.of(doc));
    if (required === Infinity) return missed("minimumNumberMatch has no value on this document");
    const details = this.weights.map((weight) => weight.explain(doc));
    const count = details.filter((detail) => detail.isMatch).length;
    const summary = `${count} matches for ${required} required matches`;
    if (count < required) return missed(summary, details);
    return matched(this.scores(Uint32Array.of(doc))[0], `${summary}, sum of:`, details);
  }

  protected findMatches(): Bitmap {
    const walk = this.newWalk();
    while (walk && walk.doc < Infinity) walk.advance(walk.doc + 1);
    return Bitmap.fromSorted(this.covered(matchesOfAny(this.weights).toArray()));
  }

  private covered(docs: Uint32Array): Uint32Array {
    const counts = new Uint16Array(docs.length);
    for (const weight of this.weights) forEachScore(weight, docs, (at) => counts[at]++);
    return docs.filter((doc, at) => counts[at] > 0 && counts[at] >= this.requirement.of(doc));
  }

  private newWalk(): CoveringWalk | undefined {
    const { weights, requirement, shard } = this;
    if (!requirement.canFail) return undefined;
    const lists = weights.map((weight) => weight.matches().toArray());
    const required = (doc: number): number => (shard.isLive(doc) ? requirement.of(doc) : 1);
    return new CoveringWalk(lists, required, shard.docLimit);
  }
}
