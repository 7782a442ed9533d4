import type { Bitmap } from "../../bitmap";
import { floatToString } from "../../json";
import { type Explanation, matched, missed } from "./explanation";
import { type Narrowing, type Primitive, Weight } from "./primitive";
import type { TopDocs } from "./top-docs";

/** A set of live documents, and the ways to read it. */
export interface DocSet {
  readonly cost: number;
  matches(): Bitmap;
  /** Given where testing a few documents is cheaper than finding all. */
  readonly matchesAmong?: Narrowing;
}

/** Gives every match the same score. */
export class ConstantWeight extends Weight {
  constructor(
    private readonly primitive: Primitive,
    private readonly set: DocSet,
    private readonly score: number,
  ) {
    super();
  }

  get cost(): number {
    return this.set.cost;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return this.set.matchesAmong?.(docs) ?? super.matchesAmong(docs);
  }

  override collectTop(top: TopDocs, narrow?: Narrowing): void {
    if (narrow) return super.collectTop(top, narrow);
    const docs = this.matches().first(top.capacity);
    top.offer(docs, this.scores(docs));
  }

  scores(docs: Uint32Array): Float32Array {
    return new Float32Array(docs.length).fill(this.score);
  }

  explain(doc: number): Explanation {
    const description = this.primitive.describe();
    if (!this.isMatch(doc)) return missed(`${description} doesn't match id ${doc}`);
    const boost = this.score === 1 ? "" : `^${floatToString(this.score)}`;
    return matched(this.score, description + boost);
  }

  protected findMatches(): Bitmap {
    return this.set.matches();
  }
}
