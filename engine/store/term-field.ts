import { DocRanges, type RangesState } from "./doc-ranges";
import { TermsDraft } from "./document-draft";
import { withRoom } from "./growth";
import { encodeLength } from "./length-norm";
import { PostingLists, type Postings, type PostingsState } from "./postings";
import { type DictionaryState, TermDictionary, type TermIds } from "./term-dictionary";

export interface TermFieldState {
  readonly dictionary: DictionaryState;
  readonly postings: PostingsState;
  readonly ranges: RangesState;
  readonly countsFrequency: boolean;
  /** Of 16 bits, until there are more terms than that. */
  tokens: TermIds;
  /** Absent while every token's position is simply its index in its document. */
  positions: Uint32Array | undefined;
  norms: Uint8Array;
  /** 1 for each document that has the field, even with no terms in it. */
  presence: Uint8Array;
  /** For each term, how many of its postings are of deleted documents. Empty until one is. */
  deletedFreqs: Uint32Array;
  totalTermFreqs: Uint32Array;
  docCount: number;
  sumDocFreq: number;
  sumTotalTermFreq: number;
}

/**
 * One field's terms, read both ways: postings lead from a term to its documents, and tokens from a
 * document to its terms. Tokens serve as positions, doc values and term vectors at once, and let a
 * deleted document leave the statistics exactly. A write adds only tokens: postings follow when they
 * are next read.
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
      tokens: new Uint16Array(0),
      positions: undefined,
      norms: new Uint8Array(0),
      presence: new Uint8Array(0),
      deletedFreqs: new Uint32Array(0),
      totalTermFreqs: new Uint32Array(0),
      docCount: 0,
      sumDocFreq: 0,
      sumTotalTermFreq: 0,
    });
  }

  /** Term ids in the order of the text. Without frequencies, a document lists each term once. */
  get tokens(): TermIds {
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
    this.invert();
    return this.state.sumDocFreq;
  }

  /** Counts live documents, so it is 0 for a term that only deleted ones had. */
  docFreq(term: number): number {
    if (term < 0) return 0;
    this.invert();
    const { deletedFreqs } = this.state;
    return this.lists.count(term) - (term < deletedFreqs.length ? deletedFreqs[term] : 0);
  }

  totalTermFreq(term: number): number {
    return this.state.totalTermFreqs[term];
  }

  postings(term: number): Postings {
    this.invert();
    return this.lists.of(term);
  }

  /** All terms' postings, for reading many with no object for each. Valid until the next write. */
  get pool(): Readonly<Pick<PostingsState, "starts" | "counts" | "docs">> {
    this.invert();
    return this.state.postings;
  }

  /** Brings the postings up to date, which the next read would otherwise do. */
  invert(): void {
    const { state } = this;
    if (state.postings.docLimit === state.ranges.docLimit) return;
    state.sumDocFreq += this.lists.catchUp(state.tokens, state.ranges, this.dictionary.size);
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

  add(doc: number, draft: TermsDraft): void {
    const { state, dictionary } = this;
    const { countsFrequency } = state;
    const terms =
      countsFrequency || draft.terms.length < 2 ? draft.terms : [...new Set(draft.terms)];
    const start = this.ranges.total;
    if (start + terms.length > state.tokens.length) {
      state.tokens = withRoom(state.tokens, start + terms.length);
    }
    if (doc >= state.norms.length) {
      state.norms = withRoom(state.norms, doc + 1);
      state.presence = withRoom(state.presence, doc + 1);
    }
    for (let at = 0; at < terms.length; at++) {
      const term = dictionary.add(terms[at]);
      if (term === 2 ** 16 && state.tokens instanceof Uint16Array) {
        state.tokens = new Uint32Array(state.tokens);
      }
      state.tokens[start + at] = term;
      if (term >= state.totalTermFreqs.length) {
        state.totalTermFreqs = withRoom(state.totalTermFreqs, term + 1);
      }
      state.totalTermFreqs[term]++;
    }
    const overlaps = countsFrequency ? this.addPositions(start, draft) : 0;
    this.ranges.append(doc, terms.length);
    state.norms[doc] = encodeLength(terms.length - overlaps);
    state.presence[doc] = 1;
    state.sumTotalTermFreq += terms.length;
    if (terms.length > 0) state.docCount++;
  }

  /** Takes a deleted document out of the statistics. Its postings stay until a compaction. */
  forget(doc: number): void {
    const { state } = this;
    const terms = state.tokens.subarray(this.ranges.start(doc), this.ranges.end(doc));
    if (terms.length === 0) return;
    for (const term of terms) state.totalTermFreqs[term]--;
    state.deletedFreqs = withRoom(state.deletedFreqs, this.dictionary.size);
    for (const term of new Set(terms)) {
      state.deletedFreqs[term]++;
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

  /** Returns how many tokens share a position, as synonyms do: they do not lengthen the field. */
  private addPositions(start: number, draft: TermsDraft): number {
    const { state } = this;
    if (!state.positions && !draft.positions) return 0;
    const positions = draft.positions ?? draft.terms.map((_, at) => at);
    if (!state.positions) {
      const spelt = (state.positions = new Uint32Array(start));
      const { offsets, docLimit } = state.ranges;
      for (let doc = 0; doc < docLimit; doc++) {
        for (let at = offsets[doc]; at < offsets[doc + 1]; at++) spelt[at] = at - offsets[doc];
      }
    }
    (state.positions = withRoom(state.positions, start + positions.length)).set(positions, start);
    let overlaps = 0;
    for (let at = 1; at < positions.length; at++)
      if (positions[at] === positions[at - 1]) overlaps++;
    return overlaps;
  }
}
