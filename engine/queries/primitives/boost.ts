import { floatToString } from "../../json";
import { ConstantWeight } from "./constant-weight";
import { MatchNonePrimitive } from "./match-none";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";

/** A primitive that changes only the scores of the one inside it. */
abstract class Rescoring extends Primitive {
  constructor(readonly inner: Primitive) {
    super();
  }

  override get children(): readonly Primitive[] {
    return [this.inner];
  }

  override get usesBeforeCaching(): number {
    return Infinity;
  }
}

export class BoostPrimitive extends Rescoring {
  constructor(
    inner: Primitive,
    readonly boost: number,
  ) {
    super(inner);
  }

  override rewrite(): Primitive {
    return simplifiedBoost(this.inner.rewrite(), this.boost);
  }

  describe(): string {
    return `(${this.inner.describe()})^${floatToString(this.boost)}`;
  }

  weight(view: ShardView, boost: number): Weight {
    return this.inner.weight(view, Math.fround(this.boost * boost));
  }

  protected makeKey(): string {
    return `boost(${this.boost},${this.inner.key})`;
  }
}

/** Scores the boost above it, whatever is inside. */
export class ConstantScorePrimitive extends Rescoring {
  override rewrite(): Primitive {
    return simplifiedConstantScore(this.inner.rewrite());
  }

  describe(): string {
    return `ConstantScore(${this.inner.describe()})`;
  }

  weight(view: ShardView, boost: number): Weight {
    const filter = view.filter(this.inner);
    const set = {
      cost: filter.cost,
      matches: () => filter.matches(),
      matchesAmong: (docs: Uint32Array) => filter.matchesAmong(docs),
    };
    return new ConstantWeight(this, set, boost);
  }

  protected makeKey(): string {
    return `constant(${this.inner.key})`;
  }
}

export function boosted(primitive: Primitive, boost: number): Primitive {
  return boost === 1 ? primitive : new BoostPrimitive(primitive, boost);
}

/** The primitive without the wrappers that only change its score. */
export function withoutScoring(primitive: Primitive): Primitive {
  return primitive instanceof Rescoring ? withoutScoring(primitive.inner) : primitive;
}

/** The rewritten form of a boost over `inner`, which is already rewritten. */
export function simplifiedBoost(inner: Primitive, boost: number): Primitive {
  if (boost === 1 || inner instanceof MatchNonePrimitive) return inner;
  if (inner instanceof BoostPrimitive) {
    return simplifiedBoost(inner.inner, Math.fround(boost * inner.boost));
  }
  return new BoostPrimitive(boost === 0 ? simplifiedConstantScore(inner) : inner, boost);
}

export function simplifiedConstantScore(inner: Primitive): Primitive {
  return inner instanceof MatchNonePrimitive
    ? inner
    : new ConstantScorePrimitive(withoutScoring(inner));
}
