import type { RangesState } from "./doc-ranges";
import { withRoom } from "./growth";
import type { TermIds } from "./term-dictionary";

/** One term's documents in rising order, deleted ones included. Valid until the next write. */
export interface Postings {
  readonly docs: Uint32Array;
  readonly freqs: Uint8Array | Uint32Array;
}

export interface PostingsState {
  /** Where each term's slice of the pool starts, how long it is, and how much of it is filled. */
  starts: Uint32Array;
  capacities: Uint32Array;
  counts: Uint32Array;
  docs: Uint32Array;
  /** Bytes, until some term occurs more than 255 times in one document. */
  freqs: Uint8Array | Uint32Array;
  used: number;
  /** Documents below this are in the lists. */
  docLimit: number;
  /** How many tokens the field had when the pool was last laid out. */
  packedTokens: number;
}

/** A new layout leaves this share of room, and lasts until the field has grown by as much. */
const HEADROOM = 1 / 8;

function emptyState(): PostingsState {
  return {
    starts: new Uint32Array(0),
    capacities: new Uint32Array(0),
    counts: new Uint32Array(0),
    docs: new Uint32Array(0),
    freqs: new Uint8Array(0),
    used: 0,
    docLimit: 0,
    packedTokens: 0,
  };
}

/**
 * Every term's postings in one pool, made from the field's tokens. Adding many documents at once
 * is much quicker than one by one, and lets each slice be cut to size.
 */
export class PostingLists {
  constructor(readonly state: PostingsState = emptyState()) {}

  of(term: number): Postings {
    const { starts, counts, docs, freqs } = this.state;
    const end = starts[term] + counts[term];
    return { docs: docs.subarray(starts[term], end), freqs: freqs.subarray(starts[term], end) };
  }

  count(term: number): number {
    return this.state.counts[term];
  }

  /** Adds the documents that are new since the last call, and returns how many postings they made. */
  catchUp(tokens: TermIds, ranges: RangesState, termCount: number): number {
    const { state } = this;
    const { offsets, docLimit } = ranges;
    const starts = (state.starts = withRoom(state.starts, termCount));
    const capacities = (state.capacities = withRoom(state.capacities, termCount));
    const counts = (state.counts = withRoom(state.counts, termCount));
    if (offsets[docLimit] > state.packedTokens * (1 + HEADROOM)) {
      this.layOut(this.countsAfter(tokens, ranges, termCount));
      state.packedTokens = offsets[docLimit];
    }
    let added = 0;
    for (let doc = state.docLimit, at = offsets[doc]; doc < docLimit; doc++) {
      for (const end = offsets[doc + 1]; at < end; at++) {
        const term = tokens[at];
        const count = counts[term];
        if (count > 0 && state.docs[starts[term] + count - 1] === doc) {
          this.increment(starts[term] + count - 1);
          continue;
        }
        if (count === capacities[term]) this.enlarge(term);
        state.docs[starts[term] + count] = doc;
        state.freqs[starts[term] + count] = 1;
        counts[term]++;
        added++;
      }
    }
    state.docLimit = docLimit;
    return added;
  }

  /** How many postings each term will have once the new documents are in. */
  private countsAfter(tokens: TermIds, ranges: RangesState, termCount: number): Uint32Array {
    const { offsets, docLimit } = ranges;
    const counts = this.state.counts.slice(0, termCount);
    const lastDocs = new Int32Array(termCount).fill(-1);
    for (let doc = this.state.docLimit, at = offsets[doc]; doc < docLimit; doc++) {
      for (const end = offsets[doc + 1]; at < end; at++) {
        const term = tokens[at];
        if (lastDocs[term] !== doc) counts[term]++;
        lastDocs[term] = doc;
      }
    }
    return counts;
  }

  /** Moves every slice to a new pool, with room for `needed` postings and some more. */
  private layOut(needed: Uint32Array): void {
    const { state } = this;
    const { starts, capacities, counts, docs: oldDocs, freqs: oldFreqs } = state;
    let size = 0;
    for (let term = 0; term < needed.length; term++) {
      size += capacities[term] = needed[term] + Math.floor(needed[term] * HEADROOM);
    }
    const docs = (state.docs = new Uint32Array(size));
    const freqs = (state.freqs =
      oldFreqs instanceof Uint8Array ? new Uint8Array(size) : new Uint32Array(size));
    for (let term = 0, to = 0; term < needed.length; to += capacities[term++]) {
      const from = starts[term];
      for (let at = 0; at < counts[term]; at++) {
        docs[to + at] = oldDocs[from + at];
        freqs[to + at] = oldFreqs[from + at];
      }
      starts[term] = to;
    }
    state.used = size;
  }

  /** Moves a full slice to the end of the pool. The next layout takes its old place back. */
  private enlarge(term: number): void {
    const { state } = this;
    const [from, to, count] = [state.starts[term], state.used, state.counts[term]];
    state.starts[term] = to;
    state.used += state.capacities[term] = 2 * count || 1;
    state.docs = withRoom(state.docs, state.used).copyWithin(to, from, from + count);
    state.freqs = withRoom(state.freqs, state.used).copyWithin(to, from, from + count);
  }

  private increment(at: number): void {
    const { state } = this;
    if (state.freqs[at] === 255 && state.freqs instanceof Uint8Array) {
      state.freqs = new Uint32Array(state.freqs);
    }
    state.freqs[at]++;
  }
}
