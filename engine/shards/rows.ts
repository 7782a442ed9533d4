import type { Numeric } from "../mapping/field";
import type { Key } from "../mapping/values/value-format";
import { checkInterrupt } from "../runtime";
import { compareTerms, type TermDictionary, type TermIds } from "../store";

export type { Key };

/**
 * Where the values of some documents lie in a flat array, which may be the store's own. The i-th
 * document owns `[offsets[rows[i]], offsets[rows[i] + 1])`, and those past the last row own nothing.
 */
export interface Rows {
  readonly rows: Uint32Array;
  readonly offsets: Uint32Array;
}

/** Each row is in rising order. */
export interface NumberRows extends Rows {
  readonly values: Float64Array;
  /** Present if `values` rounds some 64-bit integer. */
  readonly exact?: (at: number) => Numeric;
}

/** No row holds an id twice. */
export interface KeyRows extends Rows {
  readonly ids: TermIds;
  /** Ids are below this. Some may be unused. */
  readonly size: number;
  key(id: number): Key;
  /** Present if the ids are this dictionary's. */
  readonly dictionary?: TermDictionary;
}

const INTERRUPT_EVERY = 1024;

export function compareKeys(left: Key, right: Key): number {
  if (typeof left === "string" && typeof right === "string") return compareTerms(left, right);
  return left < right ? -1 : Number(left > right);
}

/** 0, 1, 2 and so on. */
export function sequence(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

export function valueCount({ rows, offsets }: Rows): number {
  let count = 0;
  for (let at = 0; at < rows.length; at++) count += offsets[rows[at] + 1] - offsets[rows[at]];
  return count;
}

/** For values that the store holds in no column, such as a script's. */
export function numberRowsOf(docs: Uint32Array, read: (doc: number) => Numeric[]): NumberRows {
  const numbers: Numeric[] = [];
  const offsets = new Uint32Array(docs.length + 1);
  docs.forEach((doc, row) => {
    if (row % INTERRUPT_EVERY === 0) checkInterrupt();
    for (const value of read(doc).sort(compareKeys)) numbers.push(value);
    offsets[row + 1] = numbers.length;
  });
  const isRounded = numbers.some((value) => typeof value === "bigint");
  const exact = isRounded ? (at: number): Numeric => numbers[at] : undefined;
  return {
    rows: sequence(docs.length),
    offsets,
    values: Float64Array.from(numbers, Number),
    exact,
  };
}

export function keyRowsOf(docs: Uint32Array, read: (doc: number) => readonly Key[]): KeyRows {
  const idOfKey = new Map<Key, number>();
  const lastRowOfId: number[] = [];
  const ids: number[] = [];
  const offsets = new Uint32Array(docs.length + 1);
  docs.forEach((doc, row) => {
    if (row % INTERRUPT_EVERY === 0) checkInterrupt();
    for (const key of read(doc)) {
      let id = idOfKey.get(key);
      if (id === undefined) idOfKey.set(key, (id = idOfKey.size));
      if (lastRowOfId[id] !== row) ids.push(id);
      lastRowOfId[id] = row;
    }
    offsets[row + 1] = ids.length;
  });
  const keys = [...idOfKey.keys()];
  const rows = sequence(docs.length);
  return { rows, offsets, ids: Uint32Array.from(ids), size: keys.length, key: (id) => keys[id] };
}

/** A copy of the rows of `docCount` documents, in which an empty one holds `filler`. */
export function filled<Values extends Float64Array | Uint32Array>(
  { rows, offsets }: Rows,
  values: ArrayLike<number>,
  Kind: new (length: number) => Values,
  docCount: number,
  filler: number,
): Rows & { readonly values: Values } {
  const copy = new Kind(valueCount({ rows, offsets }) + docCount);
  const starts = new Uint32Array(docCount + 1);
  let count = 0;
  for (let row = 0; row < docCount; row++) {
    if (row < rows.length) {
      for (let at = offsets[rows[row]]; at < offsets[rows[row] + 1]; at++)
        copy[count++] = values[at];
    }
    if (count === starts[row]) copy[count++] = filler;
    starts[row + 1] = count;
  }
  return { rows: sequence(docCount), offsets: starts, values: copy };
}
