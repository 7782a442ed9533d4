import { Bitmap } from "../../bitmap";
import type { TermsField } from "../../mapping/field";
import { gallop, type Postings, type Shard } from "../../store";
import { Bm25 } from "./bm25";
import { countOfAny } from "./count-terms";
import { type Explanation, matched, missed } from "./explanation";
import { collectTopOfSum } from "./max-score";
import { intersect, type Narrowing, Primitive, Weight } from "./primitive";
import type { ShardView, TermStatistics } from "./shard-view";
import type { TopDocs } from "./top-docs";

const NO_POSTINGS: Postings = { docs: new Uint32Array(0), freqs: new Uint8Array(0) };

export class TermPrimitive extends Primitive {
  /** `statistics` stands in for the term's own, where several terms are blended. */
  constructor(
    readonly field: TermsField,
    readonly term: string,
    readonly statistics?: TermStatistics,
  ) {
    super();
  }

  /** Its postings already are the set. */
  override get usesBeforeCaching(): number {
    return Infinity;
  }

  describe(): string {
    return `${this.field.name}:${this.term}`;
  }

  weight(view: ShardView, boost: number): TermWeight {
    return new TermWeight(this, view, boost);
  }

  protected makeKey(): string {
    return `term(${this.field.name.length} ${this.term.length} ${this.field.name}:${this.term})`;
  }
}

export class TermWeight extends Weight {
  readonly shard: Shard;
  readonly postings: Postings;
  /** The number of live documents in this shard that have the term. */
  readonly docFreq: number;
  private bm25: Bm25 | undefined;

  constructor(
    readonly primitive: TermPrimitive,
    private readonly view: ShardView,
    private readonly boost: number,
  ) {
    super();
    this.shard = view.shard;
    const terms = this.shard.terms(primitive.field.name);
    const id = terms?.dictionary.find(primitive.term) ?? -1;
    this.postings = terms && id >= 0 ? terms.postings(id) : NO_POSTINGS;
    this.docFreq = terms && id >= 0 ? terms.docFreq(id) : 0;
  }

  get cost(): number {
    return this.docFreq;
  }

  get scorer(): Bm25 {
    if (this.bm25) return this.bm25;
    const { field, term, statistics } = this.primitive;
    const { docFreq } = statistics ?? this.view.termStatistics(field.name, term);
    return (this.bm25 = new Bm25(this.view, field, [docFreq], this.boost));
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return intersect(docs, this.postings.docs);
  }

  override count(limit: number, narrow?: Narrowing): number {
    return narrow
      ? (countOfAny([this], limit, narrow) ?? super.count(limit, narrow))
      : this.docFreq;
  }

  override collectTop(top: TopDocs, narrow?: Narrowing): void {
    collectTopOfSum([this], top, narrow);
  }

  scores(docs: Uint32Array): Float32Array {
    const sums = new Float64Array(docs.length);
    this.addScores(docs, sums);
    return new Float32Array(sums);
  }

  /** Adds its score to `sums` for each of `docs` that has the term. */
  addScores(docs: Uint32Array, sums: Float64Array): void {
    const { docs: posted, freqs } = this.postings;
    const { scorer } = this;
    for (let index = 0, at = 0; index < docs.length && at < posted.length;) {
      const doc = docs[index];
      if (posted[at] < doc) at = gallop(posted, doc, at + 1, posted.length);
      else if (posted[at] > doc) index = gallop(docs, posted[at], index + 1, docs.length);
      else {
        sums[index++] += scorer.score(freqs[at++], doc);
      }
    }
  }

  explain(doc: number): Explanation {
    const { docs, freqs } = this.postings;
    const at = gallop(docs, doc, 0, docs.length);
    if (docs[at] !== doc) return missed("no matching term");
    const freq = matched(freqs[at], "freq, occurrences of term within document");
    return this.scorer.explain(this.primitive.describe(), freq, doc);
  }

  protected findMatches(): Bitmap {
    return Bitmap.fromSorted(this.shard.live(this.postings.docs));
  }
}
