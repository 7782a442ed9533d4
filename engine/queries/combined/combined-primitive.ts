import type { Bitmap } from "../../bitmap";
import { illegalArgument } from "../../errors";
import { floatToString } from "../../json";
import type { TokenizedField } from "../../mapping/field";
import { Bm25 } from "../primitives/bm25";
import { type Explanation, matched, missed } from "../primitives/explanation";
import { matchesOfAny, Primitive, Weight } from "../primitives/primitive";
import type { FieldStatistics, ShardView } from "../primitives/shard-view";
import type { Seeker, Seeking } from "../primitives/sought";
import { TermPrimitive, type TermWeight } from "../primitives/term";
import { compareTerms, decodeLength, encodeLength, gallop } from "../../store";

const f = Math.fround;

export interface WeightedField {
  readonly field: TokenizedField;
  /** How many times each of its words counts. */
  readonly weight: number;
}

/** BM25F: scores terms as one, in a field made of several whose frequencies and lengths add up. */
export class CombinedPrimitive extends Primitive implements Seeker {
  readonly fields: readonly WeightedField[];
  readonly terms: readonly string[];

  constructor(fields: readonly WeightedField[], terms: readonly string[]) {
    super();
    const byName = new Map(fields.map((each) => [each.field.name, each]));
    this.fields = [...byName.keys()].sort().map((name) => byName.get(name)!);
    this.terms = [...new Set(terms)].sort(compareTerms);
  }

  describe(): string {
    const names = this.fields.map(({ field, weight }) =>
      weight === 1 ? field.name : `${field.name}^${floatToString(weight)}`,
    );
    return `CombinedFieldQuery((${names.join(" ")})(${this.terms.join(" ")}))`;
  }

  seeks(): Seeking[] {
    return this.fields.flatMap(({ field }) =>
      this.terms.map((term): Seeking => ({ kind: "term", field: field.name, term })),
    );
  }

  weight(view: ShardView, boost: number): Weight {
    return new CombinedWeight(this, view, boost);
  }

  protected makeKey(): string {
    const fields = this.fields.map(({ field, weight }) => [field.name, weight]);
    return `combined${JSON.stringify([fields, this.terms])}`;
  }
}

class CombinedWeight extends Weight {
  private readonly fields: readonly WeightedField[];
  private readonly lists: readonly { readonly term: TermWeight; readonly weight: number }[];
  /** The combined lengths, filled for each document as it is scored. */
  private readonly norms: Uint8Array | undefined;
  private readonly scorer: Bm25;

  constructor(
    private readonly primitive: CombinedPrimitive,
    private readonly view: ShardView,
    boost: number,
  ) {
    super();
    const { terms } = primitive;
    const fields = (this.fields = primitive.fields.filter(({ field }) => field.isIndexed));
    this.lists = fields.flatMap(({ field, weight }) =>
      terms.map((term) => ({ term: new TermPrimitive(field, term).weight(view, 1), weight })),
    );
    const filled = fields.filter(({ field }) => view.shard.terms(field.name));
    const withNorms = filled.filter(({ field }) => field.hasNorms).length;
    if (withNorms > 0 && withNorms < filled.length) {
      throw illegalArgument("[combined_fields] needs [norms] on all of its fields, or on none");
    }
    this.norms = withNorms > 0 ? new Uint8Array(view.shard.docLimit) : undefined;
    const docFreq = this.lists.reduce((most, { term: { primitive: each } }) => {
      return Math.max(most, view.termStatistics(each.field.name, each.term).docFreq);
    }, 0);
    const lengths = { statistics: this.statistics(), norms: this.norms };
    this.scorer = new Bm25(view, primitive.fields[0].field, [docFreq], boost, lengths);
  }

  get cost(): number {
    return this.lists.reduce((sum, { term }) => sum + term.cost, 0);
  }

  scores(docs: Uint32Array): Float32Array {
    return Float32Array.from(docs, (doc) => this.scorer.score(this.measure(doc), doc));
  }

  explain(doc: number): Explanation {
    if (!this.isMatch(doc)) return missed("no matching term");
    const freq = this.measure(doc);
    const explained = matched(freq, `termFreq=${floatToString(freq)}`);
    const subject = this.primitive.describe();
    const inner = this.scorer.explain(subject, explained, doc);
    return { ...inner, description: `weight(${subject} in ${doc}), result of:` };
  }

  protected findMatches(): Bitmap {
    return matchesOfAny(this.lists.map(({ term }) => term));
  }

  /** The real server keeps the weighted total in an integer, so each field's fraction is lost. */
  private statistics(): FieldStatistics {
    let [docCount, sumTotalTermFreq] = [0, 0];
    for (const { field, weight } of this.fields) {
      const own = this.view.fieldStatistics(field.name);
      docCount = Math.max(docCount, own.docCount);
      sumTotalTermFreq = Math.trunc(sumTotalTermFreq + weight * own.sumTotalTermFreq);
    }
    return { docCount, sumTotalTermFreq };
  }

  /** Notes a document's combined length, and gives its combined frequency. */
  private measure(doc: number): number {
    if (this.norms) {
      let length = 0;
      for (const { field, weight } of this.fields) {
        const norm = this.view.shard.terms(field.name)?.norms[doc] ?? 0;
        length = f(length + f(weight * decodeLength(norm)));
      }
      this.norms[doc] = encodeLength(Math.min(Math.round(length), 2 ** 31 - 1));
    }
    let freq = 0;
    for (const { term, weight } of this.lists) {
      const { docs, freqs } = term.postings;
      const at = gallop(docs, doc, 0, docs.length);
      if (docs[at] === doc) freq = f(freq + f(weight * freqs[at]));
    }
    return freq;
  }
}
