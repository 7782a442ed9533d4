import { withRoom } from "./growth";

export interface RangesState {
  /** Document `doc` owns `[offsets[doc], offsets[doc + 1])`, for each `doc` below `docLimit`. */
  offsets: Uint32Array;
  docLimit: number;
}

/** Which stretch of a flat array belongs to each document. */
export class DocRanges {
  constructor(readonly state: RangesState = { offsets: new Uint32Array(1), docLimit: 0 }) {}

  get total(): number {
    return this.state.offsets[this.state.docLimit];
  }

  start(doc: number): number {
    return this.state.offsets[Math.min(doc, this.state.docLimit)];
  }

  end(doc: number): number {
    return this.start(doc + 1);
  }

  /** Gives `doc`, which must be past all others, the next `length` items. Returns their start. */
  append(doc: number, length: number): number {
    const { state, total } = this;
    if (doc + 2 > state.offsets.length) state.offsets = withRoom(state.offsets, doc + 2);
    const { offsets } = state;
    for (let skipped = state.docLimit + 1; skipped <= doc; skipped++) offsets[skipped] = total;
    offsets[doc + 1] = total + length;
    state.docLimit = doc + 1;
    return total;
  }
}
