import { Bitmap } from "../bitmap";
import {
  type Explanation,
  matched,
  missed,
  Primitive,
  ShardView,
  Weight,
} from "../queries/primitives";
import type { JoinMode } from "../queries/primitives/block-join";
import type { Seeker } from "../queries/primitives/sought";
import type { Shard } from "../store";
import { holdersOf, type JoinStep, relativesOf, reversed, termReader } from "./relatives";

export interface JoinRule {
  readonly mode: JoinMode;
  /** How many documents at the near end must match. */
  readonly least: number;
  readonly most: number;
}

/** What the matches that share one parent's id come to. */
interface Tally {
  count: number;
  score: number;
}

/** Matches the relatives of the documents that `inner` matches, all at the step's near end. */
export class JoinPrimitive extends Primitive implements Seeker {
  constructor(
    private readonly inner: Primitive,
    private readonly step: JoinStep,
    private readonly rule: JoinRule,
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return [this.inner];
  }

  /** A new document can change which of the old ones match. */
  override get isCacheable(): boolean {
    return false;
  }

  override rewrite(): Primitive {
    return new JoinPrimitive(this.inner.rewrite(), this.step, this.rule);
  }

  /** The words are in other documents. */
  seeks(): [] {
    return [];
  }

  /** The documents that a match depends on: its children, or its parent. */
  relativesOf(shard: Shard, doc: number): Uint32Array {
    return relativesOf(shard, reversed(this.step), Uint32Array.of(doc));
  }

  describe(): string {
    return `GlobalOrdinalsQuery{joinField=${this.step.relation.ids.name}}`;
  }

  weight({ shard }: ShardView, boost: number): Weight {
    // Even under `dfs_query_then_fetch`, the real server scores the near end by its own shard.
    const inner = this.inner.weight(new ShardView(shard), 1);
    return new JoinWeight(inner, shard, this.step, this.rule, boost);
  }

  protected makeKey(): string {
    const { from, to } = this.step;
    return `relatives(${JSON.stringify([from, to, this.rule])},${this.inner.key})`;
  }
}

class JoinWeight extends Weight {
  private readonly idOf: (doc: number) => number;
  private known: Map<number, Tally> | undefined;

  constructor(
    private readonly inner: Weight,
    private readonly shard: Shard,
    private readonly step: JoinStep,
    private readonly rule: JoinRule,
    private readonly boost: number,
  ) {
    super();
    this.idOf = termReader(shard, step.relation.ids.name);
  }

  get cost(): number {
    return this.shard.docLimit;
  }

  scores(docs: Uint32Array): Float32Array {
    return Float32Array.from(docs, (doc) => {
      const { count, score } = this.tallies.get(this.idOf(doc))!;
      return this.boost * (this.rule.mode === "avg" ? Math.fround(score / count) : score);
    });
  }

  explain(doc: number): Explanation {
    if (!this.isMatch(doc)) return missed("Not a match");
    const id = this.shard.terms(this.step.relation.ids.name)!.dictionary.text(this.idOf(doc));
    return matched(this.scores(Uint32Array.of(doc))[0], `A match, join value ${id}`);
  }

  protected findMatches(): Bitmap {
    const { least, most } = this.rule;
    const ids = [...this.tallies].flatMap(([id, { count }]) =>
      id >= 0 && count >= least && count <= most ? [id] : [],
    );
    return Bitmap.fromSorted(holdersOf(this.shard, this.step, ids));
  }

  private get tallies(): Map<number, Tally> {
    if (this.known) return this.known;
    const { mode } = this.rule;
    const docs = this.inner.matches().toArray();
    const scores = mode === "none" ? undefined : this.inner.scores(docs);
    const tallies = new Map<number, Tally>();
    docs.forEach((doc, at) => {
      const [id, score] = [this.idOf(doc), scores?.[at] ?? 1];
      const tally = tallies.get(id);
      if (!tally) return void tallies.set(id, { count: 1, score });
      tally.count++;
      if (mode === "min" || mode === "max") tally.score = Math[mode](tally.score, score);
      else if (mode !== "none") tally.score = Math.fround(tally.score + score);
    });
    return (this.known = tallies);
  }
}
