import { checkInterrupt } from "../../runtime";
import type { PositionReader } from "./positions";
import type { PhraseSlot } from "./sought";

/**
 * Counts a sloppy phrase in the document that `reader` last read. Each slot has a cursor on its
 * positions, and says where the phrase would start. The spread of those starts is a match's length,
 * and a match counts `1 / (1 + length)`. Only the hindmost cursor ever moves, so some matches are
 * passed over: the same ones as in Lucene, or the scores would differ.
 */
export class SloppyCounter {
  private readonly offsets: readonly number[];
  /** For each slot, the slots that it shares terms with, itself included. No two may take one token. */
  private readonly rivals: readonly (readonly number[])[];
  private readonly cursors: Uint32Array;
  private readonly starts: Int32Array;
  private foremost: number = 0;

  constructor(
    private readonly reader: Pick<PositionReader, "positions" | "counts">,
    slots: readonly PhraseSlot[],
    private readonly slop: number,
  ) {
    this.offsets = slots.map((slot) => slot.position);
    this.rivals = rivalsOf(slots);
    this.cursors = new Uint32Array(slots.length);
    this.starts = new Int32Array(slots.length);
  }

  /** `visit` is given each match: for each slot, which of its positions it took. */
  frequency(visit?: (taken: number[]) => void): number {
    if (!this.begin()) return 0;
    const { starts } = this;
    let frequency = 0;
    for (let hasMore = true; hasMore;) {
      const slot = this.hindmost(-1);
      const runnerUp = starts[this.hindmost(slot)];
      let length = this.foremost - starts[slot];
      let lead = this.cursors[slot];
      while ((hasMore = this.advance(slot) && this.separate(slot)) && starts[slot] <= runnerUp) {
        length = Math.min(length, this.foremost - starts[slot]);
        lead = this.cursors[slot];
      }
      if (length > this.slop) continue;
      frequency = Math.fround(frequency + Math.fround(1 / (1 + length)));
      visit?.(Array.from(this.cursors, (cursor, at) => (at === slot ? lead : cursor) - 1));
    }
    return frequency;
  }

  private begin(): boolean {
    const { cursors, offsets } = this;
    this.foremost = -Infinity;
    for (let slot = 0; slot < offsets.length; slot++) {
      cursors[slot] = 0;
      if (!this.advance(slot)) return false;
    }
    for (let slot = 0; slot < offsets.length; slot++) {
      for (let rival = this.rivalOn(slot); rival >= 0; rival = this.rivalOn(slot)) {
        if (!this.advance(Math.max(slot, rival))) return false;
      }
    }
    return true;
  }

  private advance(slot: number): boolean {
    if (this.cursors[slot] === this.reader.counts[slot]) return false;
    this.starts[slot] = this.reader.positions[slot][this.cursors[slot]++] - this.offsets[slot];
    this.foremost = Math.max(this.foremost, this.starts[slot]);
    return true;
  }

  /** While the slot that moved shares a token, the later in the phrase of the two moves on. */
  private separate(moved: number): boolean {
    for (let slot = moved, rival = this.rivalOn(slot); rival >= 0; rival = this.rivalOn(slot)) {
      slot = Math.max(slot, rival);
      if (!this.advance(slot)) return false;
    }
    return true;
  }

  private rivalOn(slot: number): number {
    const { starts, offsets } = this;
    const rivals = this.rivals[slot];
    if (rivals.length > 100) checkInterrupt();
    for (const rival of rivals) {
      if (rival !== slot && starts[rival] + offsets[rival] === starts[slot] + offsets[slot]) {
        return rival;
      }
    }
    return -1;
  }

  private hindmost(except: number): number {
    const { starts } = this;
    let found = except === 0 ? 1 : 0;
    for (let slot = found + 1; slot < starts.length; slot++) {
      if (slot !== except && starts[slot] < starts[found]) found = slot;
    }
    return found;
  }
}

/** Groups the slots that are linked by shared terms, directly or through others. */
function rivalsOf(slots: readonly PhraseSlot[]): number[][] {
  const leaders = slots.map((_, slot) => slot);
  const leaderOf = (slot: number): number => {
    while (leaders[slot] !== slot) slot = leaders[slot] = leaders[leaders[slot]];
    return slot;
  };
  const firstSlots = new Map<string, number>();
  slots.forEach(({ terms }, slot) => {
    for (const term of terms) {
      const first = firstSlots.get(term);
      if (first === undefined) firstSlots.set(term, slot);
      else leaders[leaderOf(slot)] = leaderOf(first);
    }
  });
  const groups = slots.map((): number[] => []);
  slots.forEach((_, slot) => groups[leaderOf(slot)].push(slot));
  return slots.map((_, slot) => groups[leaderOf(slot)]);
}
