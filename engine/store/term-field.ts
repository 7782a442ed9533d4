import { DocRanges, type RangesState } from "./doc-ranges";
import { TermsDraft } from "./document-draft";
import { withRoom } from "./growth";
import { encodeLength } from "./length-norm";
import { PostingLists, type Postings, type PostingsState } from "./postings";
import { type DictionaryState, TermDictionary } from "./term-dictionary";

export interface TermFieldState {
  readonly dictionary: DictionaryState;
  readonly postings: PostingsState;
  readonly ranges: RangesState;
  readonly countsFrequency: boolean;
  tokens: Uint32Array;
  /** Absent while every token's position is simply its index in its document. */
  positions: Uint32Array | undefined;
  norms: Uint8Array;
  /** 1 for each document that has the field, even with no terms in it. */
  presence: Uint8Array;
  docFreqs: Uint32Array;
  totalTermFreqs: Uint32Array;
  docCount: number;
  sumDocFreq: number;
  sumTotalTermFreq: number;
}

/**
 * One field's terms, read both ways: postings lead from a term to its documents, and tokens from a
 * document to its terms. Tokens serve as positions, doc values and term vectors at once, and let a
 * deleted document leave the statistics exactly.
 */
export class TermField {
  readonly dictionary: TermDictionary;
  /** Each document's stretch of `tokens`. */
  readonly ranges: DocRanges;
  private readonly lists: PostingLists;

  constructor(readonly state: TermFieldState) {
    this.dictionary = new TermDictionary(state.dictionary);
    this.ranges = new DocRanges(state.ranges);
    this.lists = new PostingLists(state.postings);
  }

  static empty(countsFrequency: boolean): TermField {
    return new TermField({
      dictionary: new TermDictionary().state,
      postings: new PostingLists().state,
      ranges: new DocRanges().state,
      countsFrequency,
      tokens: new Uint32Array(0),
      positions: undefined,
      norms: new Uint8Array(0),
      presence: new Uint8Array(0),
      docFreqs: new Uint32Array(0),
      totalTermFreqs: new Uint32Array(0),
      docCount: 0,
      sumDocFreq: 0,
      sumTotalTermFreq: 0,
    });
  }

  /** Term ids in the order of the text. Without frequencies, a document lists each term once. */
  get tokens(): Uint32Array {
    return this.state.tokens;
  }

  /** Each document's length, by `encodeLength`. Ends at the last document that has the field. */
  get norms(): Uint8Array {
    return this.state.norms;
  }

  /** Live documents with at least one term. */
  get docCount(): number {
    return this.state.docCount;
  }

  get sumTotalTermFreq(): number {
    return this.state.sumTotalTermFreq;
  }

  get sumDocFreq(): number {
    return this.state.sumDocFreq;
  }

  /** Counts live documents, so it is 0 for a term that only deleted ones had. */
  docFreq(term: number): number {
    return this.state.docFreqs[term];
  }

  totalTermFreq(term: number): number {
    return this.state.totalTermFreqs[term];
  }

  postings(term: number): Postings {
    return this.lists.of(term);
  }

  /** The position of `tokens[at]`, which belongs to `doc`. */
  position(doc: number, at: number): number {
    return this.state.positions?.[at] ?? at - this.ranges.start(doc);
  }

  has(doc: number): boolean {
    return this.state.presence[doc] === 1;
  }

  /** The documents that have the field, deleted ones included. */
  docsWithField(): Uint32Array {
    const { presence, ranges } = this.state;
    const docs = new Uint32Array(ranges.docLimit);
    let count = 0;
    for (let doc = 0; doc < docs.length; doc++) if (presence[doc] === 1) docs[count++] = doc;
    return docs.subarray(0, count);
  }

  add(doc: number, { terms, positions }: TermsDraft): void {
    const { state } = this;
    const { countsFrequency } = state;
    const start = this.ranges.total;
    if (start + terms.length > state.tokens.length) {
      state.tokens = withRoom(state.tokens, start + terms.length);
    }
    if (doc >= state.norms.length) {
      state.norms = withRoom(state.norms, doc + 1);
      state.presence = withRoom(state.presence, doc + 1);
    }
    const { tokens } = state;
    let count = 0;
    let overlaps = 0;
    for (let at = 0; at < terms.length; at++) {
      const term = this.dictionary.add(terms[at]);
      if (term >= state.docFreqs.length) {
        state.docFreqs = withRoom(state.docFreqs, term + 1);
        state.totalTermFreqs = withRoom(state.totalTermFreqs, term + 1);
      }
      if (this.lists.add(term, doc, countsFrequency)) {
        state.docFreqs[term]++;
        state.sumDocFreq++;
      } else if (!countsFrequency) continue;
      state.totalTermFreqs[term]++;
      tokens[start + count++] = term;
      // Tokens stacked on one position, such as synonyms, do not lengthen the field.
      if (countsFrequency && at > 0 && positions[at] === positions[at - 1]) overlaps++;
    }
    if (countsFrequency) this.addPositions(start, positions);
    this.ranges.append(doc, count);
    state.norms[doc] = encodeLength(count - overlaps);
    state.presence[doc] = 1;
    state.sumTotalTermFreq += count;
    if (count > 0) state.docCount++;
  }

  /** Takes a deleted document out of the statistics. Its postings stay until a compaction. */
  forget(doc: number): void {
    const { state } = this;
    const terms = state.tokens.subarray(this.ranges.start(doc), this.ranges.end(doc));
    if (terms.length === 0) return;
    for (const term of terms) state.totalTermFreqs[term]--;
    for (const term of new Set(terms)) {
      state.docFreqs[term]--;
      state.sumDocFreq--;
    }
    state.sumTotalTermFreq -= terms.length;
    state.docCount--;
  }

  /** A copy that holds only `docs`, renumbered from 0. */
  keeping(docs: Uint32Array): TermField {
    const copy = TermField.empty(this.state.countsFrequency);
    docs.forEach((doc, renumbered) => {
      if (!this.has(doc)) return;
      const draft = new TermsDraft(this.state.countsFrequency);
      for (let at = this.ranges.start(doc); at < this.ranges.end(doc); at++) {
        draft.addTerm(this.dictionary.text(this.tokens[at]), this.position(doc, at));
      }
      copy.add(renumbered, draft);
    });
    return copy;
  }

  private addPositions(start: number, positions: readonly number[]): void {
    const { state } = this;
    if (!state.positions) {
      if (positions.every((position, at) => position === at)) return;
      const spelt = (state.positions = new Uint32Array(start));
      const { offsets, docLimit } = state.ranges;
      for (let doc = 0; doc < docLimit; doc++) {
        for (let at = offsets[doc]; at < offsets[doc + 1]; at++) spelt[at] = at - offsets[doc];
      }
    }
    (state.positions = withRoom(state.positions, start + positions.length)).set(positions, start);
  }
}
