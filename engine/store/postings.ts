import { withRoom } from "./growth";

/** One term's documents in rising order, deleted ones included. Valid until the next write. */
export interface Postings {
  readonly docs: Uint32Array;
  readonly freqs: Uint8Array | Uint32Array;
}

export interface PostingsState {
  /** Where each term's slice of the pool starts, and how much of it is filled. */
  starts: Uint32Array;
  counts: Uint32Array;
  docs: Uint32Array;
  /** Bytes, until some term occurs more than 255 times in one document. */
  freqs: Uint8Array | Uint32Array;
  used: number;
  /** For each power of two, `start + 1` of a free slice of that size; its first item links on. */
  free: Uint32Array;
}

function emptyState(): PostingsState {
  return {
    starts: new Uint32Array(0),
    counts: new Uint32Array(0),
    docs: new Uint32Array(0),
    freqs: new Uint8Array(0),
    used: 0,
    free: new Uint32Array(32),
  };
}

/** Every term's postings in one pool. A slice's size is a power of two, and it moves when full. */
export class PostingLists {
  constructor(readonly state: PostingsState = emptyState()) {}

  of(term: number): Postings {
    const { starts, counts, docs, freqs } = this.state;
    const end = starts[term] + counts[term];
    return { docs: docs.subarray(starts[term], end), freqs: freqs.subarray(starts[term], end) };
  }

  /** Records one occurrence, and says whether it is the first in this document. */
  add(term: number, doc: number, countsFrequency: boolean): boolean {
    const { state } = this;
    if (term >= state.counts.length) {
      state.starts = withRoom(state.starts, term + 1);
      state.counts = withRoom(state.counts, term + 1);
    }
    const count = state.counts[term];
    const last = state.starts[term] + count - 1;
    if (count > 0 && state.docs[last] === doc) {
      if (countsFrequency) this.increment(last);
      return false;
    }
    if ((count & (count - 1)) === 0) this.enlarge(term, count);
    const at = state.starts[term] + state.counts[term]++;
    state.docs[at] = doc;
    state.freqs[at] = 1;
    return true;
  }

  private increment(at: number): void {
    const { state } = this;
    if (state.freqs[at] === 255 && state.freqs instanceof Uint8Array) {
      state.freqs = Uint32Array.from(state.freqs);
    }
    state.freqs[at]++;
  }

  private enlarge(term: number, count: number): void {
    const { state } = this;
    const from = state.starts[term];
    const power = 32 - Math.clz32(count);
    const to = (state.starts[term] = this.allocate(power));
    if (count === 0) return;
    const { docs, freqs } = state;
    for (let at = 0; at < count; at++) {
      docs[to + at] = docs[from + at];
      freqs[to + at] = freqs[from + at];
    }
    docs[from] = state.free[power - 1];
    state.free[power - 1] = from + 1;
  }

  private allocate(power: number): number {
    const { state } = this;
    const reused = state.free[power] - 1;
    if (reused >= 0) {
      state.free[power] = state.docs[reused];
      return reused;
    }
    const start = state.used;
    state.used += 1 << power;
    if (state.used > state.docs.length) {
      state.docs = withRoom(state.docs, state.used);
      state.freqs = withRoom(state.freqs, state.used);
    }
    return start;
  }
}
