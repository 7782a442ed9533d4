import { type KeyRows, keyRowsOf, type NumberRows, sequence, valueCount } from "./rows";

/** The least and greatest value: `Infinity` and `-Infinity` if there is none. */
export function extentOf({ rows, offsets, values }: NumberRows): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < rows.length; at++) {
    const start = offsets[rows[at]];
    const end = offsets[rows[at] + 1];
    if (start === end) continue;
    if (values[start] < least) least = values[start];
    if (values[end - 1] > greatest) greatest = values[end - 1];
  }
  return [least, greatest];
}

/** Numbers each distinct value. */
export function keysOfNumbers(numbers: NumberRows): KeyRows {
  const { rows, offsets, values, exact } = numbers;
  if (exact) {
    return keyRowsOf(rows, (row) =>
      Array.from({ length: offsets[row + 1] - offsets[row] }, (_, at) => exact(offsets[row] + at)),
    );
  }
  const [least, greatest] = extentOf(numbers);
  const span = greatest - least + 1;
  if (span > 0 && span <= 2 * rows.length && Number.isSafeInteger(least)) {
    const dense = numbered(numbers, (value) => (Number.isInteger(value) ? value - least : -1));
    if (dense) return { ...dense, size: span, key: (id) => least + id };
  }
  return keysOfRounded({ rows, offsets, values }, (value) => value);
}

/** Numbers each distinct result of `round`, which must never fall as its argument rises. */
export function keysOfRounded(numbers: NumberRows, round: (value: number) => number): KeyRows {
  const idOfKey = new Map<number, number>();
  const keys: number[] = [];
  let lastId = -1;
  let lastKey = NaN;
  const found = numbered(numbers, (value) => {
    const key = round(value);
    if (key === lastKey) return lastId;
    lastKey = key;
    lastId = idOfKey.get(key) ?? keys.push(key) - 1;
    if (idOfKey.size < keys.length) idOfKey.set(key, lastId);
    return lastId;
  })!;
  return { ...found, size: keys.length, key: (id) => keys[id] };
}

/** Each row's distinct ids, or `undefined` if `idOf` gives up by returning -1. */
export function numbered(
  numbers: NumberRows,
  idOf: (value: number) => number,
): Pick<KeyRows, "rows" | "offsets" | "ids"> | undefined {
  const { rows, offsets, values } = numbers;
  const ids = new Uint32Array(valueCount(numbers));
  const starts = new Uint32Array(rows.length + 1);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    let previous = -1;
    for (let at = offsets[rows[row]], end = offsets[rows[row] + 1]; at < end; at++) {
      const id = idOf(values[at]);
      if (id < 0) return undefined;
      if (id !== previous) ids[count++] = previous = id;
    }
    starts[row + 1] = count;
  }
  return { rows: sequence(rows.length), offsets: starts, ids };
}
