import { Bitmap } from "../../bitmap";
import { gallop } from "../../store";
import type { Explanation } from "./explanation";
import type { ShardView } from "./shard-view";
import type { TopDocs } from "./top-docs";

/** Keeps some of a list of documents, in their order. */
export type Narrowing = (docs: Uint32Array) => Uint32Array;

/** What a query comes down to once it knows the mapping: the like of a Lucene query. Immutable. */
export abstract class Primitive {
  private knownKey: string | undefined;

  /** Equal keys mean equal matches and scores. Rewrites merge by it, and the filter cache uses it. */
  get key(): string {
    return (this.knownKey ??= this.makeKey());
  }

  get children(): readonly Primitive[] {
    return [];
  }

  /** False if its matches depend on more than its key and the shard's documents. */
  get isCacheable(): boolean {
    return this.children.every((child) => child.isCacheable);
  }

  /** Whether matching runs a script or a function, which may fail on a document it is not meant for. */
  get runsCode(): boolean {
    return this.children.some((child) => child.runsCode);
  }

  /** How often it must be used as a filter before it is cached. Costly ones are cached sooner. */
  get usesBeforeCaching(): number {
    return 5;
  }

  /**
   * The simplest equivalent, with its children rewritten too. Call it once on the whole tree before
   * `weight`: merging and flattening change how scores round.
   */
  rewrite(): Primitive {
    return this;
  }

  /** Lucene's query string for it. */
  abstract describe(): string;

  /** `boost` is the product of the boosts above it. For matches alone, use `view.filter`. */
  abstract weight(view: ShardView, boost: number): Weight;

  protected abstract makeKey(): string;
}

/** A primitive at work on one shard, for one request. Lists of documents are in rising order. */
export abstract class Weight {
  private found: Bitmap | undefined;

  /**
   * About how many documents `matches` has to visit; a conjunction starts from its cheapest clause.
   * `Infinity` means that it must see only what the other clauses let through, as a script must.
   */
  abstract get cost(): number;

  /** Live documents only, nested ones included. */
  matches(): Bitmap {
    return (this.found ??= this.findMatches());
  }

  /** Those of the live `docs` that match. Override it where that is cheaper than finding all. */
  matchesAmong(docs: Uint32Array): Uint32Array {
    return intersect(docs, this.matches().toArray());
  }

  isMatch(doc: number): boolean {
    return this.matchesAmong(Uint32Array.of(doc)).length === 1;
  }

  /** How many match and pass `narrow`; once past `limit`, any number past it. */
  count(_limit: number, narrow?: Narrowing): number {
    return narrow ? narrow(this.matches().toArray()).length : this.matches().size;
  }

  /** Offers `top` every match that passes `narrow` and could enter it. */
  collectTop(top: TopDocs, narrow?: Narrowing): void {
    const docs = narrow ? narrow(this.matches().toArray()) : this.matches().toArray();
    top.offer(docs, this.scores(docs));
  }

  /** A new array with the score of each of `docs`, all of which match. */
  abstract scores(docs: Uint32Array): Float32Array;

  /** For any live document. The value of a match is its score. */
  abstract explain(doc: number): Explanation;

  protected abstract findMatches(): Bitmap;
}

/** The documents in both lists. Its time follows the shorter one. */
export function intersect(left: Uint32Array, right: Uint32Array): Uint32Array {
  const [shorter, longer] = left.length <= right.length ? [left, right] : [right, left];
  const shared = new Uint32Array(shorter.length);
  let count = 0;
  for (let at = 0, cursor = 0; at < shorter.length && cursor < longer.length; at++) {
    cursor = gallop(longer, shorter[at], cursor, longer.length);
    if (cursor < longer.length && longer[cursor] === shorter[at]) shared[count++] = shorter[at];
  }
  return shared.subarray(0, count);
}

/** Scores those of `docs` that match, and reports each with its index in `docs`. */
export function forEachScore(
  weight: Weight,
  docs: Uint32Array,
  visit: (index: number, score: number) => void,
): void {
  const matching = weight.matchesAmong(docs);
  if (matching.length === 0) return;
  const scores = weight.scores(matching);
  for (let at = 0, index = 0; at < matching.length; at++) {
    index = gallop(docs, matching[at], index, docs.length);
    visit(index, scores[at]);
  }
}

/** The documents that match any of the weights. */
export function matchesOfAny(weights: readonly Weight[]): Bitmap {
  return Bitmap.union(weights.map((weight) => weight.matches()));
}

/** Those of `docs` that match at least `least` and at most `most` of the weights. */
export function matchingSome(
  weights: readonly Weight[],
  docs: Uint32Array,
  least: number,
  most: number = Infinity,
): Uint32Array {
  const counts = new Uint16Array(docs.length);
  for (const weight of weights) {
    const matching = weight.matchesAmong(docs);
    for (let at = 0, index = 0; at < matching.length; at++) {
      index = gallop(docs, matching[at], index, docs.length);
      counts[index]++;
    }
  }
  const kept = new Uint32Array(docs.length);
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    if (counts[index] >= least && counts[index] <= most) kept[count++] = docs[index];
  }
  return kept.subarray(0, count);
}
