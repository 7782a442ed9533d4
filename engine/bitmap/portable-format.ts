// The portable Roaring format, in plain JavaScript: github.com/RoaringBitmap/RoaringFormatSpec.

const COOKIE = 12346;
const COOKIE_WITH_RUNS = 12347;
const MAX_ARRAY_SIZE = 4096;
const BITSET_BYTES = 8192;
const CONTAINER_SPAN = 65536;
/** With run containers, a bitmap with fewer containers than this has no table of offsets. */
const OFFSETS_THRESHOLD = 4;

export class CorruptBitmap extends Error {}

/** The values that share their upper 16 bits. */
export interface Container {
  readonly key: number;
  readonly kind: "array" | "bitset" | "runs";
  readonly size: number;
  /** Its bytes are `[start, end)`. */
  readonly start: number;
  readonly end: number;
}

/** Checks every byte, and throws `CorruptBitmap` naming the first fault. Ignores trailing bytes. */
export function readContainers(bytes: Uint8Array): Container[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const need = (end: number): void => {
    if (end > bytes.length) throw new CorruptBitmap(`it is cut short after ${bytes.length} bytes`);
  };
  need(4);
  const hasRuns = view.getUint16(0, true) === COOKIE_WITH_RUNS;
  if (!hasRuns && view.getUint32(0, true) !== COOKIE) {
    throw new CorruptBitmap("it does not start as a portable Roaring bitmap does");
  }
  if (!hasRuns) need(8);
  const count = hasRuns ? view.getUint16(2, true) + 1 : view.getUint32(4, true);
  const headers = hasRuns ? 4 + Math.ceil(count / 8) : 8;
  let start = headers + count * (hasRuns && count < OFFSETS_THRESHOLD ? 4 : 8);
  need(start);

  const containers: Container[] = [];
  for (let index = 0; index < count; index++) {
    const key = view.getUint16(headers + 4 * index, true);
    const size = view.getUint16(headers + 4 * index + 2, true) + 1;
    if (index > 0 && key <= containers[index - 1].key) {
      throw new CorruptBitmap("its containers are out of order");
    }
    const isRuns = hasRuns && (bytes[4 + (index >> 3)] >> (index & 7)) & 1;
    const kind = isRuns ? "runs" : size > MAX_ARRAY_SIZE ? "bitset" : "array";
    need(start + 2);
    const runBytes = 2 + 4 * view.getUint16(start, true);
    const end = start + { runs: runBytes, bitset: BITSET_BYTES, array: 2 * size }[kind];
    need(end);
    const container: Container = { key, kind, size, start, end };
    if (countValues(view, container) !== size) {
      throw new CorruptBitmap(`container ${index + 1} does not hold the values that it declares`);
    }
    containers.push(container);
    start = end;
  }
  return containers;
}

/** -1 if the values are not in rising order. */
function countValues(view: DataView, { kind, start, end }: Container): number {
  let count = 0;
  if (kind === "bitset") {
    for (let at = start; at < end; at += 4) count += bitCount(view.getInt32(at, true));
    return count;
  }
  const isRuns = kind === "runs";
  for (let at = isRuns ? start + 2 : start, next = 0; at < end; at += isRuns ? 4 : 2) {
    const first = view.getUint16(at, true);
    const length = isRuns ? view.getUint16(at + 2, true) + 1 : 1;
    if (first < next || first + length > CONTAINER_SPAN) return -1;
    next = first + length;
    count += length;
  }
  return count;
}

export function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The first `limit` values, in rising order. A few bytes of runs can stand for billions. */
export function decodePortable(bytes: Uint8Array, limit: number = 1_000_000): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values: number[] = [];
  for (const { key, kind, start, end } of readContainers(bytes)) {
    if (values.length >= limit) break;
    const base = key * CONTAINER_SPAN;
    if (kind === "array") {
      for (let at = start; at < end; at += 2) values.push(base + view.getUint16(at, true));
    } else if (kind === "bitset") {
      for (let low = 0; low < CONTAINER_SPAN; low++) {
        if ((bytes[start + (low >> 3)] >> (low & 7)) & 1) values.push(base + low);
      }
    } else {
      for (let at = start + 2; at < end; at += 4) {
        const first = base + view.getUint16(at, true);
        for (let step = 0; step <= view.getUint16(at + 2, true); step++) values.push(first + step);
      }
    }
  }
  return values.slice(0, limit);
}

/** Encodes whole numbers from 0 to 2^32 - 1, in any order. Runs are used only where smaller. */
export function encodePortable(
  values: Iterable<number>,
  { allowsRuns = false }: { readonly allowsRuns?: boolean } = {},
): Uint8Array {
  const groups = new Map<number, number[]>();
  for (const value of [...new Set(values)].sort((a, b) => a - b)) {
    if (value >>> 0 !== value) throw new RangeError(`${value} does not fit in a 32-bit bitmap`);
    const group = groups.get(value >>> 16) ?? [];
    groups.set(value >>> 16, group);
    group.push(value & 0xffff);
  }
  const blocks = [...groups].map(([key, lows]) => {
    const plainBytes = Math.min(2 * lows.length, BITSET_BYTES);
    const runs = allowsRuns ? runsOf(lows) : [];
    const runBytes = 2 + 4 * runs.length;
    return allowsRuns && runBytes < plainBytes
      ? { key, lows, runs, length: runBytes }
      : { key, lows, length: plainBytes };
  });
  const count = blocks.length;
  const hasRuns = blocks.some(({ runs }) => runs);
  const hasOffsets = !hasRuns || count >= OFFSETS_THRESHOLD;
  const headers = hasRuns ? 4 + Math.ceil(count / 8) : 8;
  let start = headers + count * (hasOffsets ? 8 : 4);
  const bytes = new Uint8Array(blocks.reduce((sum, { length }) => sum + length, start));
  const view = new DataView(bytes.buffer);
  const put = (at: number, value: number): void => view.setUint16(at, value, true);
  put(0, hasRuns ? COOKIE_WITH_RUNS : COOKIE);
  if (hasRuns) put(2, count - 1);
  else view.setUint32(4, count, true);
  blocks.forEach(({ key, lows, runs, length }, index) => {
    put(headers + 4 * index, key);
    put(headers + 4 * index + 2, lows.length - 1);
    if (hasOffsets) view.setUint32(headers + 4 * (count + index), start, true);
    if (runs) {
      bytes[4 + (index >> 3)] |= 1 << (index & 7);
      [runs.length, ...runs.flat()].forEach((value, at) => put(start + 2 * at, value));
    } else if (lows.length > MAX_ARRAY_SIZE) {
      for (const low of lows) bytes[start + (low >> 3)] |= 1 << (low & 7);
    } else {
      lows.forEach((low, at) => put(start + 2 * at, low));
    }
    start += length;
  });
  return bytes;
}

/** Each run's first value, and how many follow it. */
function runsOf(lows: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  lows.forEach((low, at) => {
    if (lows[at - 1] === low - 1) runs[runs.length - 1][1]++;
    else runs.push([low, 0]);
  });
  return runs;
}
