import { withRoom } from "./growth";
import { compareTerms, unitRank } from "./term-order";

export type TermIds = Uint16Array | Uint32Array;

export interface DictionaryState {
  size: number;
  /**
   * Every term's UTF-16 units, end to end; term `id` is `units[offsets[id], offsets[id + 1])`. They
   * are bytes while all are Latin-1.
   */
  units: Uint8Array | Uint16Array;
  offsets: Uint32Array;
  hashes: Int32Array;
  /** An open-addressed table of `id + 1`, at most half full. */
  slots: Uint32Array;
}

function emptyState(): DictionaryState {
  return {
    size: 0,
    units: new Uint8Array(0),
    offsets: new Uint32Array(1),
    hashes: new Int32Array(0),
    slots: new Uint32Array(8),
  };
}

function hashOf(term: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Numbers distinct strings in order of arrival, with no object for each. */
export class TermDictionary {
  private sorted: Uint32Array = new Uint32Array(0);
  private rankOfId: Uint32Array = new Uint32Array(0);

  constructor(readonly state: DictionaryState = emptyState()) {}

  get size(): number {
    return this.state.size;
  }

  /** The term's id, or -1. */
  find(term: string): number {
    return this.state.slots[this.slotOf(term, hashOf(term))] - 1;
  }

  /** The term's id, new if need be. */
  add(term: string): number {
    const { state } = this;
    const hash = hashOf(term);
    const slot = this.slotOf(term, hash);
    if (state.slots[slot] !== 0) return state.slots[slot] - 1;

    const id = state.size++;
    const start = state.offsets[id];
    if (start + term.length > state.units.length) {
      state.units = withRoom(state.units, start + term.length);
    }
    for (let at = 0; at < term.length; at++) {
      const unit = term.charCodeAt(at);
      if (unit > 255 && state.units instanceof Uint8Array)
        state.units = new Uint16Array(state.units);
      state.units[start + at] = unit;
    }
    if (id + 2 > state.offsets.length) {
      state.offsets = withRoom(state.offsets, id + 2);
      state.hashes = withRoom(state.hashes, state.offsets.length);
    }
    state.offsets[id + 1] = start + term.length;
    state.hashes[id] = hash;
    state.slots[slot] = id + 1;
    if (state.size * 2 > state.slots.length) this.rehash();
    return id;
  }

  text(id: number): string {
    const { units, offsets } = this.state;
    let text = "";
    for (let at = offsets[id]; at < offsets[id + 1]; at++) text += String.fromCharCode(units[at]);
    return text;
  }

  /** All ids, in the order of their terms. Sorts only the terms that are new since the last call. */
  sortedIds(): Uint32Array {
    const known = this.sorted;
    if (known.length === this.size) return known;
    const added = Array.from({ length: this.size - known.length }, (_, at) => known.length + at);
    added.sort((left, right) => this.compare(left, right));
    const merged = new Uint32Array(this.size);
    let taken = 0;
    added.forEach((id, count) => {
      const place = firstWhere(known, (other) => this.compare(other, id) > 0, taken);
      if (place > taken) merged.set(known.subarray(taken, place), taken + count);
      merged[place + count] = id;
      taken = place;
    });
    merged.set(known.subarray(taken), taken + added.length);
    return (this.sorted = merged);
  }

  /** For each id, its index in `sortedIds()`. */
  ranks(): Uint32Array {
    if (this.rankOfId.length !== this.size) {
      const ranks = (this.rankOfId = new Uint32Array(this.size));
      this.sortedIds().forEach((id, rank) => (ranks[id] = rank));
    }
    return this.rankOfId;
  }

  /** The index in `sortedIds()` of the first term that is not before `term`. */
  seek(term: string): number {
    return firstWhere(this.sortedIds(), (id) => compareTerms(this.text(id), term) >= 0);
  }

  /** In the order of their terms. */
  idsStartingWith(prefix: string): Uint32Array {
    const sorted = this.sortedIds();
    const from = this.seek(prefix);
    const isPast = (id: number): boolean => !this.text(id).startsWith(prefix);
    return sorted.subarray(from, firstWhere(sorted, isPast, from));
  }

  /** In the order of their ids. */
  idsEndingWith(suffix: string): number[] {
    const { units, offsets, size } = this.state;
    const ids: number[] = [];
    for (let id = 0; id < size; id++) {
      let at = offsets[id + 1];
      if (at - offsets[id] < suffix.length) continue;
      let left = suffix.length;
      while (left > 0 && units[--at] === suffix.charCodeAt(left - 1)) left--;
      if (left === 0) ids.push(id);
    }
    return ids;
  }

  private slotOf(term: string, hash: number): number {
    const { slots, hashes, units, offsets } = this.state;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const id = slots[slot] - 1;
      if (id < 0) return slot;
      const start = offsets[id];
      if (hashes[id] !== hash || offsets[id + 1] - start !== term.length) continue;
      let at = 0;
      while (at < term.length && units[start + at] === term.charCodeAt(at)) at++;
      if (at === term.length) return slot;
    }
  }

  private rehash(): void {
    const { state } = this;
    const slots = (state.slots = new Uint32Array(state.slots.length * 2));
    const mask = slots.length - 1;
    for (let id = 0; id < state.size; id++) {
      let slot = state.hashes[id] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
  }

  private compare(left: number, right: number): number {
    const { units, offsets } = this.state;
    const leftLength = offsets[left + 1] - offsets[left];
    const rightLength = offsets[right + 1] - offsets[right];
    for (let at = 0; at < leftLength && at < rightLength; at++) {
      const difference = unitRank(units[offsets[left] + at]) - unitRank(units[offsets[right] + at]);
      if (difference !== 0) return difference;
    }
    return leftLength - rightLength;
  }
}

/** The first index at which `holds` is true, given that it stays true from there on. */
function firstWhere(ids: Uint32Array, holds: (id: number) => boolean, from: number = 0): number {
  let [low, high] = [from, ids.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(ids[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
