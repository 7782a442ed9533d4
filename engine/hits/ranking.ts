import { illegalArgument } from "../errors";
import type { JsonScalar } from "../json";
import { least } from "../shards/least";
import type { Matches } from "../shards/matches";
import type { SearchShard } from "../shards/search-shard";
import {
  compareValues,
  type ShardSort,
  type SortColumn,
  type SortRule,
  type SortValue,
} from "./sort/sort-rule";
import { type Key, sequence } from "../shards/rows";

export interface Hit {
  readonly shard: SearchShard;
  readonly doc: number;
  /** NaN if scores were not asked for. */
  readonly score: number;
  /** What it is sorted by: in the default order, its score. */
  readonly values: readonly SortValue[];
  /** Its value of the `collapse` field, or null if it has none. */
  readonly group?: Key | null;
}

/** Below this many matches, sampling for a threshold costs more than it saves. */
const SAMPLING_FROM = 4096;

/** Hits that tie are to go in the order of their shards, and then of their documents. */
export function compareHits(rules: readonly SortRule[], left: Hit, right: Hit): number {
  for (let at = 0; at < rules.length; at++) {
    const order = compareValues(rules[at], left.values[at], right.values[at]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Reads `search_after` by one shard's field types. */
export function readAfter(
  sorts: readonly ShardSort[],
  after: readonly (JsonScalar | null)[],
): SortValue[] {
  if (sorts.length !== after.length) {
    throw illegalArgument(
      `[search_after] has ${after.length} values, but [sort] has ${sorts.length}`,
      {
        hint: "Give a `sort`, and copy `search_after` from the `sort` of the last hit.",
      },
    );
  }
  return after.map((value, at) => {
    if (value !== null) return sorts[at].parse(value);
    if (sorts[at].isText) return null;
    throw illegalArgument("[search_after] has null where the sort needs a number");
  });
}

/** One shard's matches in the order of some rules. A row is an index into the matches. */
export class Ranking {
  private readonly columns: readonly SortColumn[];

  constructor(
    readonly matches: Matches,
    private readonly rules: readonly SortRule[],
    sorts: readonly ShardSort[],
  ) {
    this.columns = sorts.map((sort) => sort.column(matches));
  }

  readonly compare = (left: number, right: number): number => {
    for (let at = 0; at < this.columns.length; at++) {
      const { keys, isExact, valueAt } = this.columns[at];
      if (keys[left] < keys[right]) return -1;
      if (keys[left] > keys[right]) return 1;
      const order = isExact ? 0 : compareValues(this.rules[at], valueAt(left), valueAt(right));
      if (order !== 0) return order;
    }
    return left - right;
  };

  /** The first `count` of `rows`, or of all rows. */
  first(count: number, rows?: Uint32Array): Uint32Array {
    return least(rows ?? this.contenders(count), count, this.compare);
  }

  /** The rows that sort strictly after these values. */
  after(values: readonly SortValue[]): Uint32Array {
    const marks = this.columns.map((column, at) => column.keyOf(values[at]));
    const isAfter = (row: number): boolean => {
      for (let at = 0; at < marks.length; at++) {
        const { keys, valueAt } = this.columns[at];
        if (keys[row] !== marks[at]) return keys[row] > marks[at];
        const order = compareValues(this.rules[at], valueAt(row), values[at]);
        if (order !== 0) return order > 0;
      }
      return false;
    };
    const rows = new Uint32Array(this.matches.docs.length);
    let count = 0;
    for (let row = 0; row < rows.length; row++) if (isAfter(row)) rows[count++] = row;
    return rows.subarray(0, count);
  }

  hit(row: number, isScored: boolean): Hit {
    const { shard, docs, scoreOf } = this.matches;
    const values = this.columns.map((column) => column.valueAt(row));
    return { shard, doc: docs[row], score: isScored ? scoreOf(docs[row]) : NaN, values };
  }

  /** Rows that can be among the first `count`: none beyond the `count`-th of a sample can. */
  private contenders(count: number): Uint32Array {
    const { keys, isExact } = this.columns[0];
    const sampleSize = Math.ceil(Math.sqrt(keys.length * count));
    if (keys.length < SAMPLING_FROM || 8 * sampleSize > keys.length) return sequence(keys.length);
    const stride = Math.floor(keys.length / sampleSize);
    const sample = Float64Array.from({ length: sampleSize }, (_, at) => keys[at * stride]).sort();
    const threshold = sample[count - 1];
    // With nothing to break ties but the row, only the first few at the threshold can matter.
    let tiesLeft = isExact && this.columns.length === 1 ? count : Infinity;
    const rows: number[] = [];
    for (let row = 0; row < keys.length; row++) {
      if (!(keys[row] >= threshold) || (keys[row] === threshold && tiesLeft-- > 0)) rows.push(row);
    }
    return Uint32Array.from(rows);
  }
}
