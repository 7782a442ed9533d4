import { Bitmap } from "../../bitmap";
import { floatToString } from "../../json";
import type { TermsField } from "../../mapping/field";
import { checkInterrupt } from "../../runtime";
import { gallop } from "../../store";
import { Bm25 } from "./bm25";
import { type Explanation, matched, missed } from "./explanation";
import { intersect, type Primitive, Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import { docsWithAny, NO_DOCS } from "./term-set";

/** Something that occurs in a field a number of times, and is scored as one term would be. */
export interface Occurrences {
  readonly field: TermsField;
  /** Names the frequency in an explanation. */
  readonly label: "phraseFreq" | "termFreq";
  /** A match has a term from each of these lists. */
  readonly required: readonly (readonly string[])[];
  /** The document frequencies whose idfs add up. */
  docFreqs(): number[];
  /** 0 if it does not occur. Documents are asked about in any order. */
  frequency(doc: number): number;
}

/** The document frequency of each of the terms that is in the index. */
export function docFreqsOf(view: ShardView, field: TermsField, terms: readonly string[]): number[] {
  const docFreqs = terms.map((term) => view.termStatistics(field.name, term).docFreq);
  return docFreqs.filter((docFreq) => docFreq > 0);
}

export class FrequencyWeight extends Weight {
  private knownCandidates: Uint32Array | undefined;
  private knownScorer: Bm25 | undefined;
  /** The last matches that were found, since their scores are usually asked for next. */
  private lastDocs: Uint32Array = NO_DOCS;
  private lastFreqs: Float32Array = new Float32Array(0);

  constructor(
    private readonly primitive: Primitive,
    private readonly occurrences: Occurrences,
    private readonly view: ShardView,
    private readonly boost: number,
  ) {
    super();
  }

  get cost(): number {
    return this.candidates.length;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return this.confirm(intersect(docs, this.candidates));
  }

  scores(docs: Uint32Array): Float32Array {
    const { lastDocs, lastFreqs, scorer } = this;
    const scores = new Float32Array(docs.length);
    for (let index = 0, at = 0; index < docs.length; index++) {
      const doc = docs[index];
      at = gallop(lastDocs, doc, at, lastDocs.length);
      const isKnown = at < lastDocs.length && lastDocs[at] === doc;
      scores[index] = scorer.score(isKnown ? lastFreqs[at] : this.occurrences.frequency(doc), doc);
    }
    return scores;
  }

  explain(doc: number): Explanation {
    const { label } = this.occurrences;
    if (!this.isMatch(doc))
      return missed(`no matching ${label === "termFreq" ? "term" : "phrase"}`);
    const freq = this.occurrences.frequency(doc);
    const explained = matched(freq, `${label}=${floatToString(freq)}`);
    return this.scorer.explain(this.primitive.describe(), explained, doc);
  }

  protected findMatches(): Bitmap {
    return Bitmap.fromSorted(this.confirm(this.view.shard.live(this.candidates)));
  }

  private get scorer(): Bm25 {
    const { view, occurrences, boost } = this;
    return (this.knownScorer ??= new Bm25(view, occurrences.field, occurrences.docFreqs(), boost));
  }

  private get candidates(): Uint32Array {
    if (this.knownCandidates) return this.knownCandidates;
    const { shard } = this.view;
    const terms = shard.terms(this.occurrences.field.name);
    const lists = this.occurrences.required.map((any) => {
      const ids = any.map((term) => terms?.dictionary.find(term) ?? -1).filter((id) => id >= 0);
      return terms ? docsWithAny(shard, terms, ids) : NO_DOCS;
    });
    return (this.knownCandidates = lists.sort((a, b) => a.length - b.length).reduce(intersect));
  }

  private confirm(candidates: Uint32Array): Uint32Array {
    const docs = new Uint32Array(candidates.length);
    const freqs = new Float32Array(candidates.length);
    let count = 0;
    for (let at = 0; at < candidates.length; at++) {
      if (at % 1024 === 0) checkInterrupt();
      freqs[count] = this.occurrences.frequency(candidates[at]);
      if (freqs[count] > 0) docs[count++] = candidates[at];
    }
    this.lastFreqs = freqs;
    return (this.lastDocs = docs.subarray(0, count));
  }
}
