type NumberArray = Uint8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float64Array;

/**
 * `array` if it holds `length` items, or else a longer copy with room to spare. Seeing every kind of
 * array makes even that test slow here, so code that runs for each document tests first.
 */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const grown = new Kind(Math.max(length, 8, Math.ceil(array.length * 1.5)));
  grown.set(array);
  return grown;
}

/** The first index in `[from, to)` whose item is at least `target`. Quick when it is near `from`. */
export function gallop(sorted: Uint32Array, target: number, from: number, to: number): number {
  let low = from;
  let high = from;
  for (let step = 1; high < to && sorted[high] < target; step *= 2) {
    low = high + 1;
    high += step;
  }
  if (high > to) high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
