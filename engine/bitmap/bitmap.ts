import { RoaringBitmap32, roaringLibraryInitialize } from "roaring-wasm";
import { readContainers } from "./portable-format";

/** Up to this many lists are merged as they are, which is quicker than a trip into wasm and back. */
const MAX_LISTS_TO_MERGE = 4;

/** Bitmaps whose wasm memory the next `releaseBitmaps` frees. */
let arena: Bitmap[] = [];

export function loadBitmaps(): Promise<void> {
  return roaringLibraryInitialize();
}

/** Frees every bitmap that was not kept. The engine calls it after each request. */
export function releaseBitmaps(): void {
  const released = arena;
  arena = [];
  for (const bitmap of released) bitmap.releaseUnlessKept();
}

/**
 * An immutable set of 32-bit numbers, valid until the end of the request unless it is kept. It
 * crosses into wasm only when a set operation needs it, and back only when its values are read.
 */
export class Bitmap {
  static readonly EMPTY: Bitmap = new Bitmap(new Uint32Array(0));

  private keepers: number = 0;

  private constructor(
    private values: Uint32Array | undefined,
    private roaring?: RoaringBitmap32,
  ) {
    if (roaring) arena.push(this);
  }

  /** Shares the array, which must be in rising order, hold no repeats, and stay as it is. */
  static fromSorted(values: Uint32Array): Bitmap {
    return values.length === 0 ? Bitmap.EMPTY : new Bitmap(values);
  }

  /** In any order, with repeats. */
  static from(values: ArrayLike<number>): Bitmap {
    return new Bitmap(undefined, new RoaringBitmap32(Uint32Array.from(values)));
  }

  /** `[start, end)`. */
  static range(start: number, end: number): Bitmap {
    return new Bitmap(undefined, RoaringBitmap32.fromRange(start, end));
  }

  /** Throws `CorruptBitmap`. roaring-wasm trusts its input, so every byte is checked first. */
  static fromPortable(bytes: Uint8Array): Bitmap {
    if (readContainers(bytes).length === 0) return Bitmap.EMPTY;
    return new Bitmap(undefined, RoaringBitmap32.deserialize(bytes, "portable"));
  }

  static union(bitmaps: readonly Bitmap[]): Bitmap {
    const parts = bitmaps.filter((bitmap) => !bitmap.isEmpty);
    if (parts.length <= 1) return parts[0] ?? Bitmap.EMPTY;
    if (parts.length <= MAX_LISTS_TO_MERGE && parts.every((part) => part.values)) {
      const lists = parts.map((part) => part.toArray()).sort((a, b) => a.length - b.length);
      return new Bitmap(lists.reduce(mergeSorted));
    }
    const union = new RoaringBitmap32();
    for (const part of parts) union.addMany(part.roaring ?? part.toArray());
    return new Bitmap(undefined, union);
  }

  /** `bitmaps` must not be empty. */
  static intersection(bitmaps: readonly Bitmap[]): Bitmap {
    return bitmaps.toSorted((a, b) => a.size - b.size).reduce((both, next) => both.and(next));
  }

  get size(): number {
    return this.values?.length ?? this.inWasm().size;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** For a few questions. To visit many values, use `toArray`. */
  has(value: number): boolean {
    return this.inWasm().has(value);
  }

  /** In rising order. The array is shared: never change it. */
  toArray(): Uint32Array {
    if (this.values) return this.values;
    const values = this.inWasm().toUint32Array();
    // A kept bitmap is kept for being small.
    if (this.keepers === 0) this.values = values;
    return values;
  }

  /** The lowest `count` values. */
  first(count: number): Uint32Array {
    if (this.values || count >= this.size) return this.toArray().subarray(0, count);
    return count === 0 ? new Uint32Array(0) : this.inWasm().toUint32Array(count);
  }

  and(other: Bitmap): Bitmap {
    if (this.isEmpty || other.isEmpty) return Bitmap.EMPTY;
    return new Bitmap(undefined, RoaringBitmap32.and(this.inWasm(), other.inWasm()));
  }

  or(other: Bitmap): Bitmap {
    return Bitmap.union([this, other]);
  }

  andNot(other: Bitmap): Bitmap {
    if (this.isEmpty || other.isEmpty) return this;
    return new Bitmap(undefined, RoaringBitmap32.andNot(this.inWasm(), other.inWasm()));
  }

  /** Those of the sorted `values` that it holds. */
  select(values: Uint32Array): Uint32Array {
    return Bitmap.fromSorted(values).and(this).toArray();
  }

  filter(accepts: (value: number) => boolean): Bitmap {
    return Bitmap.fromSorted(this.toArray().filter(accepts));
  }

  /** Lets the bitmap outlive the request, until a matching `drop`. Returns the bytes it holds. */
  keep(): number {
    if (this === Bitmap.EMPTY) return 0;
    const roaring = this.inWasm();
    this.keepers++;
    this.values = undefined;
    return roaring.getSerializationSizeInBytes("portable");
  }

  drop(): void {
    if (this !== Bitmap.EMPTY && --this.keepers === 0) arena.push(this);
  }

  releaseUnlessKept(): void {
    if (this.keepers > 0) return;
    this.roaring?.dispose();
    this.roaring = undefined;
  }

  private inWasm(): RoaringBitmap32 {
    if (this.roaring) return this.roaring;
    // A disposed Roaring bitmap would silently read as empty.
    if (!this.values) throw new Error("A bitmap was used after its request had ended");
    arena.push(this);
    return (this.roaring = new RoaringBitmap32(this.values));
  }
}

function mergeSorted(left: Uint32Array, right: Uint32Array): Uint32Array {
  const merged = new Uint32Array(left.length + right.length);
  let count = 0;
  let taken = 0;
  for (let at = 0; at < left.length; at++) {
    const value = left[at];
    while (taken < right.length && right[taken] < value) merged[count++] = right[taken++];
    if (taken < right.length && right[taken] === value) taken++;
    merged[count++] = value;
  }
  merged.set(right.subarray(taken), count);
  return merged.subarray(0, count + right.length - taken);
}
