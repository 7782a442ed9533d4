import { DocRanges, type RangesState } from "./doc-ranges";
import type { NumbersDraft } from "./document-draft";
import { withRoom } from "./growth";

type Numeric = number | bigint;

export interface NumberColumnState {
  readonly ranges: RangesState;
  values: Float64Array;
  /** What each value lost in becoming a double. Absent until some 64-bit integer loses anything. */
  residuals: Int16Array | undefined;
}

/** Whole numbers that lie within this span are looked up in a table of bits rather than a set. */
const MAX_TABLE_SPAN = 2 ** 26;

/** One field's numbers. The `docs…` methods list documents in rising order, deleted ones too. */
export class NumberColumn {
  /** Each document's stretch of `values`. */
  readonly ranges: DocRanges;

  constructor(
    readonly state: NumberColumnState = {
      ranges: new DocRanges().state,
      values: new Float64Array(0),
      residuals: undefined,
    },
  ) {
    this.ranges = new DocRanges(state.ranges);
  }

  /** Each value as the nearest double. */
  get values(): Float64Array {
    return this.state.values;
  }

  /** Whether `values` alone is exact. */
  get fitsDoubles(): boolean {
    return this.state.residuals === undefined;
  }

  /** A bigint only where a double could not hold the value. */
  exact(at: number): Numeric {
    const residual = this.state.residuals?.[at];
    return residual ? BigInt(this.values[at]) + BigInt(residual) : this.values[at];
  }

  valuesOf(doc: number): Numeric[] {
    const values: Numeric[] = [];
    for (let at = this.ranges.start(doc); at < this.ranges.end(doc); at++) {
      values.push(this.exact(at));
    }
    return values;
  }

  docsWithField(): Uint32Array {
    return this.docsWhere(() => true);
  }

  /** Both ends are inclusive. */
  docsInRange(lowest: Numeric, highest: Numeric): Uint32Array {
    const { values, ranges } = this.state;
    if (!this.fitsDoubles || typeof lowest === "bigint" || typeof highest === "bigint") {
      return this.docsWhere((at) => this.exact(at) >= lowest && this.exact(at) <= highest);
    }
    const { offsets, docLimit } = ranges;
    const docs = new Uint32Array(docLimit);
    let count = 0;
    for (let doc = 0, at = 0; doc < docLimit; doc++) {
      let isIn = 0;
      for (const end = offsets[doc + 1]; at < end; at++) {
        isIn |= Number(values[at] >= lowest) & Number(values[at] <= highest);
      }
      docs[count] = doc;
      count += isIn;
    }
    return docs.subarray(0, count);
  }

  /** Those of `docs` that have a value in the range. */
  selectInRange(docs: Uint32Array, lowest: Numeric, highest: Numeric): Uint32Array {
    if (!this.fitsDoubles || typeof lowest === "bigint" || typeof highest === "bigint") {
      return docs.filter((doc) =>
        this.valuesOf(doc).some((value) => value >= lowest && value <= highest),
      );
    }
    const { values } = this;
    const { offsets, docLimit } = this.state.ranges;
    const kept = new Uint32Array(docs.length);
    let count = 0;
    for (let index = 0; index < docs.length && docs[index] < docLimit; index++) {
      const doc = docs[index];
      let isIn = 0;
      for (let at = offsets[doc], end = offsets[doc + 1]; at < end; at++) {
        isIn |= Number(values[at] >= lowest) & Number(values[at] <= highest);
      }
      kept[count] = doc;
      count += isIn;
    }
    return kept.subarray(0, count);
  }

  docsWithAny(sought: ArrayLike<Numeric>): Uint32Array {
    const table = this.fitsDoubles ? bitTable(sought) : undefined;
    if (!table) {
      const set = new Set(Array.from(sought, canonical));
      return this.docsWhere((at) => set.has(this.exact(at)));
    }
    const { lowest, span, bits } = table;
    const { values } = this;
    const { offsets, docLimit } = this.state.ranges;
    const docs = new Uint32Array(docLimit);
    let count = 0;
    for (let doc = 0, at = 0; doc < docLimit; doc++) {
      let isIn = 0;
      for (const end = offsets[doc + 1]; at < end; at++) {
        const bit = (values[at] - lowest) | 0;
        if (bit + lowest === values[at] && bit >= 0 && bit <= span) isIn |= bits[bit >> 5] >>> bit;
      }
      docs[count] = doc;
      count += isIn & 1;
    }
    return docs.subarray(0, count);
  }

  /** `accepts` is given an index into `values`. */
  docsWhere(accepts: (at: number) => boolean): Uint32Array {
    const { offsets, docLimit } = this.state.ranges;
    const docs = new Uint32Array(docLimit);
    let count = 0;
    for (let doc = 0; doc < docLimit; doc++) {
      let at = offsets[doc];
      while (at < offsets[doc + 1] && !accepts(at)) at++;
      if (at < offsets[doc + 1]) docs[count++] = doc;
    }
    return docs.subarray(0, count);
  }

  add(doc: number, { values, isSorted }: NumbersDraft): void {
    const { state } = this;
    if (isSorted && values.length > 1) values.sort((a, b) => (a < b ? -1 : Number(a > b)));
    let at = this.ranges.append(doc, values.length);
    if (at + values.length > state.values.length) {
      state.values = withRoom(state.values, at + values.length);
    }
    for (const value of values) {
      const nearest = Number(value);
      const residual = typeof value === "bigint" ? Number(value - BigInt(nearest)) : 0;
      if (residual !== 0) {
        (state.residuals = withRoom(state.residuals ?? new Int16Array(0), at + 1))[at] = residual;
      }
      state.values[at++] = nearest;
    }
  }

  /** A copy that holds only `docs`, renumbered from 0. */
  keeping(docs: Uint32Array): NumberColumn {
    const copy = new NumberColumn();
    docs.forEach((doc, renumbered) => {
      const values = this.valuesOf(doc);
      if (values.length > 0) copy.add(renumbered, { values, isSorted: false });
    });
    return copy;
  }
}

function canonical(value: Numeric): Numeric {
  return typeof value === "bigint" && BigInt(Number(value)) === value ? Number(value) : value;
}

interface BitTable {
  readonly lowest: number;
  readonly span: number;
  readonly bits: Int32Array;
}

function bitTable(values: ArrayLike<Numeric>): BitTable | undefined {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === "bigint" || !Number.isSafeInteger(value)) return undefined;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  const span = highest - lowest;
  if (span < 0 || span > MAX_TABLE_SPAN) return undefined;
  const bits = new Int32Array((span >> 5) + 1);
  for (let at = 0; at < values.length; at++) {
    const bit = Number(values[at]) - lowest;
    bits[bit >> 5] |= 1 << bit;
  }
  return { lowest, span, bits };
}
