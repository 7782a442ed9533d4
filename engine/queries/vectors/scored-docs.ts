import { Bitmap } from "../../bitmap";
import { gallop } from "../../store";
import {
  type Explanation,
  intersect,
  matched,
  Primitive,
  type ShardView,
  Weight,
} from "../primitives";

/** Documents in rising order, with their scores. */
export interface Scored {
  readonly docs: Uint32Array;
  readonly scores: Float32Array;
}

export function inDocOrder(entries: Iterable<readonly [doc: number, score: number]>): Scored {
  const sorted = [...entries].sort(([left], [right]) => left - right);
  return {
    docs: Uint32Array.from(sorted, ([doc]) => doc),
    scores: Float32Array.from(sorted, ([, score]) => score),
  };
}

/** Matches that were chosen, and scored, before any other clause had a say. */
export class ScoredWeight extends Weight {
  constructor(
    private readonly chosen: Scored,
    private readonly boost: number,
    /** Without the boost. */
    private readonly explainOwn: (doc: number, isMatch: boolean) => Explanation,
  ) {
    super();
  }

  get cost(): number {
    return this.chosen.docs.length;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return intersect(docs, this.chosen.docs);
  }

  scores(docs: Uint32Array): Float32Array {
    const { docs: all, scores } = this.chosen;
    const boosted = new Float32Array(docs.length);
    for (let index = 0, at = 0; index < docs.length; index++) {
      at = gallop(all, docs[index], at, all.length);
      boosted[index] = scores[at] * this.boost;
    }
    return boosted;
  }

  explain(doc: number): Explanation {
    const own = this.explainOwn(doc, this.isMatch(doc));
    if (!own.isMatch || this.boost === 1) return own;
    const [score] = this.scores(Uint32Array.of(doc));
    return matched(score, "product of:", [matched(this.boost, "boost"), own]);
  }

  protected findMatches(): Bitmap {
    return Bitmap.fromSorted(this.chosen.docs);
  }
}

let chosenCount = 0;

/** One shard's share of what was chosen over all shards. It holds for one search only. */
export class ChosenPrimitive extends Primitive {
  constructor(
    private readonly description: string,
    private readonly chosen: Scored,
    /** The queries that chose them, whose words are highlighted. */
    private readonly sources: readonly Primitive[],
    private readonly explain: (doc: number, isMatch: boolean) => Explanation,
    /** The shard's own offer, if they are the nearest vectors. */
    readonly offer?: Primitive,
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return this.sources;
  }

  override get isCacheable(): boolean {
    return false;
  }

  describe(): string {
    return this.description;
  }

  weight(_view: ShardView, boost: number): Weight {
    return new ScoredWeight(this.chosen, boost, this.explain);
  }

  protected makeKey(): string {
    return `chosen(${chosenCount++})`;
  }
}
