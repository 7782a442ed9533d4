import type { JsonScalar } from "../../json";
import { checkInterrupt } from "../../runtime";
import { mergeFailure } from "../../shards/failures";
import type { Matches } from "../../shards/matches";
import type { SearchShard } from "../../shards/search-shard";
import { compareKeys, type Key } from "../../shards/rows";

/** Null stands for a missing term. A missing number is given an extreme value instead. */
export type SortValue = Key | null;

/** One entry of `sort`, independent of any index. */
export interface SortRule {
  /** A field's name, or `_score`, `_doc`, `_script` or `_geo_distance`. */
  readonly by: string;
  /** 1 for ascending. */
  readonly sign: 1 | -1;
  readonly isMissingFirst?: boolean;
  /** Its `numeric_type`. */
  readonly castTo?: string;
  /** `isTopLevel` is for a search's own hits, which are never nested documents. */
  bind(shard: SearchShard, isTopLevel?: boolean): ShardSort;
}

export interface ShardSort {
  column(matches: Matches): SortColumn;
  /** A value as a hit's `sort` shows it. */
  json(value: Key): unknown;
  /** Reads an item of `search_after`. */
  parse(after: JsonScalar): Key;
  /** Whether null can be an item of `search_after`. */
  readonly isText?: boolean;
}

/** What each of some matches is sorted by. It outlives the request, for a scroll. */
export interface SortColumn {
  /** A lower key comes first, whichever the direction. */
  readonly keys: Float64Array;
  /** If false, equal keys may hide different values. */
  readonly isExact: boolean;
  valueAt(index: number): SortValue;
  /** The key that a value has, or would have. */
  keyOf(value: SortValue): number;
}

export function compareValues(rule: SortRule, left: SortValue, right: SortValue): number {
  if (left === null || right === null) {
    return (rule.isMissingFirst ? -1 : 1) * (Number(left === null) - Number(right === null));
  }
  if ((typeof left === "string") !== (typeof right === "string")) {
    throw mergeFailure(500, `[${rule.by}] holds numbers in one index and text in another`);
  }
  return rule.sign * compareKeys(left, right);
}

/** A column of plain doubles. */
export function doubleColumn(
  docs: Uint32Array,
  sign: number,
  read: (doc: number) => number,
): SortColumn {
  const keys = new Float64Array(docs.length);
  for (let at = 0; at < docs.length; at++) {
    if (at % 4096 === 0) checkInterrupt();
    keys[at] = sign * read(docs[at]);
  }
  return {
    keys,
    isExact: true,
    valueAt: (at) => sign * keys[at],
    keyOf: (value) => sign * Number(value),
  };
}

/** A column of any values: slower, as text is compared as text. */
export function valueColumn(
  docs: Uint32Array,
  sign: number,
  read: (doc: number) => SortValue,
): SortColumn {
  const values = Array.from(docs, (doc, at) => {
    if (at % 4096 === 0) checkInterrupt();
    return read(doc);
  });
  const keyOf = (value: SortValue): number =>
    value === null || typeof value === "string" ? 0 : sign * Number(value);
  return {
    keys: Float64Array.from(values, keyOf),
    isExact: false,
    valueAt: (at) => values[at],
    keyOf,
  };
}
