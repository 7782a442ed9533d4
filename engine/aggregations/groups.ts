import type { Matches, Selection } from "../shards/matches";
import { compareKeys, type Key, type KeyRows, sequence, valueCount } from "../shards/rows";
import { weightsIn } from "./doc-count";

interface Part {
  readonly matches: Matches;
  readonly keys: KeyRows;
  /** The group of each id. Absent while the ids are themselves the groups. */
  groupOfId?: Uint32Array;
}

/**
 * A selection's documents grouped by their keys, across shards. Groups are numbers: no key is
 * decoded, and no document listed, until it is asked for.
 */
export class Groups {
  /** How many documents each group has. */
  private counts: Uint32Array | Float64Array;
  private readonly parts: Part[];
  /** Present once the groups are no longer one shard's ids. */
  private keys: Key[] | undefined;
  private groupOfKey: Map<Key, number> = new Map();

  constructor(selection: Selection, keysOf: (matches: Matches) => KeyRows) {
    this.parts = selection
      .filter(({ docs }) => docs.length > 0)
      .map((matches) => ({ matches, keys: compacted(keysOf(matches)) }));
    const isSingle = this.parts.length === 1;
    this.counts = isSingle ? countDocs(this.parts[0]) : this.merge();
  }

  count(group: number): number {
    return group < this.counts.length ? this.counts[group] : 0;
  }

  key(group: number): Key {
    return this.keys ? this.keys[group] : this.parts[0].keys.key(group);
  }

  /** Orders groups by their keys. */
  keyOrder(): (left: number, right: number) => number {
    const ranks = this.keys ? undefined : this.parts[0].keys.dictionary?.ranks();
    if (ranks) return (left, right) => ranks[left] - ranks[right];
    return (left, right) => compareKeys(this.key(left), this.key(right));
  }

  /** The groups that have a document, and those that were added. */
  all(): Uint32Array {
    if (this.keys) return sequence(this.keys.length);
    const { counts } = this;
    const groups = new Uint32Array(counts.length);
    let size = 0;
    for (let group = 0; group < counts.length; group++) if (counts[group]) groups[size++] = group;
    return groups.subarray(0, size);
  }

  /** Makes an empty group for each key that has none. Renumbers the groups. */
  add(keys: Iterable<Key>): void {
    if (!this.keys) this.counts = this.merge();
    for (const key of keys) this.groupOf(key);
  }

  /** The documents of each of `groups`, by its index there. */
  split(groups: Uint32Array): (index: number) => Selection {
    const indexOfGroup = new Int32Array(this.keys?.length ?? this.counts.length).fill(-1);
    groups.forEach((group, index) => (indexOfGroup[group] = index));
    const lists = this.parts.map((part) => listDocs(part, indexOfGroup, groups.length));
    return (index) => {
      const selection: Matches[] = [];
      lists.forEach(({ starts, docs }, at) => {
        if (starts[index] === starts[index + 1]) return;
        const { shard, scoreOf } = this.parts[at].matches;
        selection.push({ shard, scoreOf, docs: docs.subarray(starts[index], starts[index + 1]) });
      });
      return selection;
    };
  }

  private groupOf(key: Key): number {
    let group = this.groupOfKey.get(key);
    if (group === undefined) this.groupOfKey.set(key, (group = this.keys!.push(key) - 1));
    return group;
  }

  private merge(): Float64Array {
    this.keys = [];
    const totals: number[] = [];
    for (const part of this.parts) {
      const groupOfId = (part.groupOfId = new Uint32Array(part.keys.size));
      countDocs(part).forEach((count, id) => {
        if (count === 0) return;
        const group = (groupOfId[id] = this.groupOf(part.keys.key(id)));
        totals[group] = (totals[group] ?? 0) + count;
      });
    }
    return Float64Array.from(totals);
  }
}

/** For each id, how many documents have it, each weighed by its `_doc_count`. */
function countDocs({ matches, keys }: Part): Uint32Array | Float64Array {
  const weightOf = weightsIn(matches);
  if (!weightOf) return countIds(keys);
  const { rows, offsets, ids } = keys;
  const counts = new Float64Array(keys.size);
  rows.forEach((row, index) => {
    const weight = weightOf(matches.docs[index]);
    for (let at = offsets[row]; at < offsets[row + 1]; at++) counts[ids[at]] += weight;
  });
  return counts;
}

function countIds({ rows, offsets, ids, size }: KeyRows): Uint32Array {
  const counts = new Uint32Array(size);
  const last = rows.length - 1;
  if (last >= 0 && rows[last] - rows[0] === last) {
    for (let at = offsets[rows[0]], end = offsets[rows[last] + 1]; at < end; at++)
      counts[ids[at]]++;
    return counts;
  }
  for (let row = 0; row <= last; row++) {
    for (let at = offsets[rows[row]], end = offsets[rows[row] + 1]; at < end; at++)
      counts[ids[at]]++;
  }
  return counts;
}

/** Renumbers the ids of a few documents, so that a small bucket never pays for a large dictionary. */
function compacted(keys: KeyRows): KeyRows {
  const { rows, offsets, ids, size } = keys;
  if (size <= 64 + 32 * rows.length) return keys;
  const renumbered = new Map<number, number>();
  const newIds = new Uint32Array(valueCount(keys));
  const starts = new Uint32Array(rows.length + 1);
  let count = 0;
  rows.forEach((row, index) => {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      if (!renumbered.has(ids[at])) renumbered.set(ids[at], renumbered.size);
      newIds[count++] = renumbered.get(ids[at])!;
    }
    starts[index + 1] = count;
  });
  const texts = Array.from(renumbered.keys(), (id) => keys.key(id));
  const key = (id: number): Key => texts[id];
  return { rows: sequence(rows.length), offsets: starts, ids: newIds, size: texts.length, key };
}

/** A counting sort: the documents of the i-th wanted group are `docs[starts[i], starts[i + 1])`. */
function listDocs(
  { matches, keys, groupOfId }: Part,
  indexOfGroup: Int32Array,
  wanted: number,
): { starts: Uint32Array; docs: Uint32Array } {
  const { rows, offsets, ids } = keys;
  const indexOfId = groupOfId ? Int32Array.from(groupOfId, (g) => indexOfGroup[g]) : indexOfGroup;
  const starts = new Uint32Array(wanted + 1);
  countIds(keys).forEach((count, id) => {
    if (count > 0 && indexOfId[id] >= 0) starts[indexOfId[id] + 1] += count;
  });
  for (let index = 0; index < wanted; index++) starts[index + 1] += starts[index];
  const docs = new Uint32Array(starts[wanted]);
  const next = starts.slice();
  const source = matches.docs;
  for (let row = 0; row < rows.length; row++) {
    for (let at = offsets[rows[row]], end = offsets[rows[row] + 1]; at < end; at++) {
      const index = indexOfId[ids[at]];
      if (index >= 0) docs[next[index]++] = source[row];
    }
  }
  return { starts, docs };
}
