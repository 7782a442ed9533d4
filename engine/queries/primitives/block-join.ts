import { Bitmap } from "../../bitmap";
import { EngineError, Fault } from "../../errors";
import { gallop, NESTED_PATH_FIELD, type Shard } from "../../store";
import { simplifiedBoost } from "./boost";
import { type Explanation, matched, missed } from "./explanation";
import { MatchNonePrimitive } from "./match-none";
import { intersect, Primitive, Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import { NO_DOCS, withoutRepeats } from "./term-set";

export type JoinMode = "avg" | "sum" | "min" | "max" | "none";

/** The nested documents of one path, deleted ones included. */
export function docsOfPath(shard: Shard, path: string): Uint32Array {
  const paths = shard.terms(NESTED_PATH_FIELD);
  const id = paths?.dictionary.find(path) ?? -1;
  return paths && id >= 0 ? paths.postings(id).docs : NO_DOCS;
}

/** Matches the parents of the nested documents that `inner` matches, which come just before them. */
export class BlockJoinPrimitive extends Primitive {
  /** The parents are the nested documents of `parentPath`, or else the roots. */
  constructor(
    private readonly inner: Primitive,
    private readonly path: string,
    readonly parentPath: string | undefined,
    private readonly mode: JoinMode,
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return [this.inner];
  }

  override rewrite(): Primitive {
    const inner = this.inner.rewrite();
    if (inner instanceof MatchNonePrimitive) return inner;
    return new BlockJoinPrimitive(inner, this.path, this.parentPath, this.mode);
  }

  describe(): string {
    return `ToParentBlockJoinQuery (${this.inner.describe()})`;
  }

  weight(view: ShardView, boost: number): Weight {
    const { inner, parentPath, mode } = this;
    const weight = (mode === "none" ? simplifiedBoost(inner, 0) : inner).weight(view, boost);
    const parents = parentPath === undefined ? undefined : docsOfPath(view.shard, parentPath);
    return new BlockJoinWeight(
      weight,
      view.shard,
      docsOfPath(view.shard, this.path),
      parents,
      mode,
    );
  }

  protected makeKey(): string {
    return `join(${JSON.stringify([this.path, this.parentPath])},${this.mode},${this.inner.key})`;
  }
}

class BlockJoinWeight extends Weight {
  private knownChildren: Uint32Array | undefined;

  constructor(
    private readonly inner: Weight,
    private readonly shard: Shard,
    private readonly candidates: Uint32Array,
    private readonly nestedParents: Uint32Array | undefined,
    private readonly mode: JoinMode,
  ) {
    super();
  }

  get cost(): number {
    return Math.min(this.inner.cost, this.shard.docLimit);
  }

  scores(docs: Uint32Array): Float32Array {
    const { mode } = this;
    const children = this.childrenOf(docs);
    const childScores = this.inner.scores(children);
    const scores = new Float32Array(docs.length);
    for (let index = 0, at = 0; index < docs.length; index++) {
      const first = at;
      let score = childScores[at++];
      for (; at < children.length && children[at] < docs[index]; at++) {
        const isExtreme = mode === "min" || mode === "max";
        score = isExtreme ? Math[mode](score, childScores[at]) : score + childScores[at];
      }
      scores[index] = mode === "avg" ? score / (at - first) : score;
    }
    return scores;
  }

  explain(doc: number): Explanation {
    if (!this.isMatch(doc)) return missed("Not a match");
    const parent = Uint32Array.of(doc);
    const children = Array.from(this.childrenOf(parent), (child) => this.inner.explain(child));
    const sign = this.mode === "min" ? -1 : 1;
    const shown = children.reduce((best, each) =>
      sign * each.value > sign * best.value ? each : best,
    );
    const range = `in range from ${this.firstChildOf(doc)} to ${doc - 1}`;
    const mode = this.mode === "sum" ? "Total" : this.mode[0].toUpperCase() + this.mode.slice(1);
    const description = `Score based on ${children.length} child docs ${range}, using score mode ${mode}`;
    return matched(this.scores(parent)[0], description, [shown]);
  }

  protected findMatches(): Bitmap {
    const children = this.allChildren;
    const parents = children.map((child) => this.parentOf(child));
    // Without a parent after it, a child is given its own number.
    return Bitmap.fromSorted(withoutRepeats(parents.filter((parent, at) => parent > children[at])));
  }

  /** With `include_in_parent`, even a query on a nested field matches outside its path. */
  private get allChildren(): Uint32Array {
    return (this.knownChildren ??= intersect(this.inner.matches().toArray(), this.candidates));
  }

  private parentOf(child: number): number {
    const { nestedParents: parents, shard } = this;
    if (!parents) return shard.rootOf(child);
    const parent = parents[gallop(parents, child, 0, parents.length)];
    if (parent !== child) return parent < shard.rootOf(child) ? parent : child;
    const reason = "A [nested] query cannot stand inside another with the same path";
    throw new EngineError(500, Fault.badState, reason);
  }

  private firstChildOf(parent: number): number {
    const { nestedParents: parents, shard } = this;
    if (!parents) return shard.blockStart(parent);
    const previous = parents[gallop(parents, parent, 0, parents.length) - 1] ?? -1;
    return Math.max(previous + 1, shard.blockStart(parent));
  }

  /** The matching children of `parents`, in order. */
  private childrenOf(parents: Uint32Array): Uint32Array {
    const all = this.allChildren;
    const children = new Uint32Array(all.length);
    let [count, at] = [0, 0];
    for (const parent of parents) {
      at = gallop(all, this.firstChildOf(parent), at, all.length);
      while (at < all.length && all[at] < parent) children[count++] = all[at++];
    }
    return children.subarray(0, count);
  }
}
