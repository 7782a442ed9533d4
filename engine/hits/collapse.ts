import { EngineError, Fault, illegalArgument } from "../errors";
import { docsWhere } from "../shards/doc-lists";
import { narrow, type Selection } from "../shards/matches";
import type { Hit, Ranking } from "./ranking";
import type { SearchShard } from "../shards/search-shard";
import { keyRows, valueField, type ValueField } from "../shards/doc-values";
import type { Key, KeyRows } from "../shards/rows";

export function collapseField({ index }: SearchShard, name: string): ValueField {
  const field = index.mapping.field(name);
  if (field?.docValues?.isCollapsible) return valueField(index, name)!;
  const problem = !field
    ? "is not mapped"
    : field.docValues
      ? `is a [${field.type}]`
      : "has no doc values";
  throw illegalArgument(`Hits collapse on a keyword or a number, but [${name}] ${problem}`);
}

/** The id of a row's one value, or `size` if it has none. */
function idAt({ rows, offsets, ids, size }: KeyRows, row: number, name: string): number {
  const count = row < rows.length ? offsets[rows[row] + 1] - offsets[rows[row]] : 0;
  if (count <= 1) return count === 0 ? size : ids[offsets[rows[row]]];
  const reason = `Hits cannot collapse on [${name}], since a document has several values there`;
  throw new EngineError(500, Fault.badState, reason);
}

/** The best hit of each of a shard's first `count` groups. */
export function groupHeads(
  ranking: Ranking,
  name: string,
  count: number,
  isScored: boolean,
  among: Uint32Array | undefined,
): Hit[] {
  const { shard, docs } = ranking.matches;
  const keys = keyRows(shard, collapseField(shard, name), docs);
  const heads = new Int32Array(keys.size + 1).fill(-1);
  for (let at = 0; at < (among ?? docs).length; at++) {
    const row = among ? among[at] : at;
    const id = idAt(keys, row, name);
    if (heads[id] < 0 || ranking.compare(row, heads[id]) < 0) heads[id] = row;
  }
  const rows = new Uint32Array(heads.filter((row) => row >= 0));
  return Array.from(ranking.first(count, rows), (row) => {
    const id = idAt(keys, row, name);
    return { ...ranking.hit(row, isScored), group: id === keys.size ? null : keys.key(id) };
  });
}

/** Of sorted hits from several shards, the first of each group. */
export function firstOfEachGroup(hits: readonly Hit[]): Hit[] {
  const seen = new Set<unknown>();
  return hits.filter(({ group }) => !seen.has(group) && seen.add(group));
}

/** The matches that share a value, or that have none. */
export function membersOf(selection: Selection, name: string, group: Key | null): Selection {
  return narrow(selection, ({ shard, docs }) => {
    const keys = keyRows(shard, collapseField(shard, name), docs);
    const wanted = group === null ? keys.size : idOf(keys, group);
    return docsWhere(docs, (row) => idAt(keys, row, name) === wanted);
  });
}

function idOf(keys: KeyRows, key: Key): number {
  if (keys.dictionary) return keys.dictionary.find(String(key));
  for (let id = 0; id < keys.size; id++) if (keys.key(id) === key) return id;
  return -1;
}
