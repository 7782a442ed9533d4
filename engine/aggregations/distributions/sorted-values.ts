// Quantiles and ranks of values in rising order, by the rules of the digests that keep them apart.

/** The least value is at 0 and the greatest at 1. */
export function linearQuantile(values: Float64Array, share: number): number {
  return valueAtIndex(values, share * (values.length - 1));
}

/** Each value is at the middle of its own share. */
export function midpointQuantile(values: Float64Array, share: number): number {
  return valueAtIndex(values, share * values.length - 0.5);
}

function valueAtIndex(values: Float64Array, index: number): number {
  const below = Math.floor(index);
  if (below < 0) return values[0];
  if (below >= values.length - 1) return values[values.length - 1];
  return values[below] + (index - below) * (values[below + 1] - values[below]);
}

/** The first index at which `isPast` holds, as it then does to the end. */
export function firstWhere(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Each value is spread evenly, from halfway to the one before it to halfway to the next. */
function spreadShare(values: Float64Array, value: number): number {
  const { length } = values;
  const halfGap = (after: number): number => {
    const at = Math.max(0, Math.min(length - 2, after));
    return (values[at + 1] - values[at]) / 2;
  };
  const at = firstWhere(length, (index) => value < values[index] + halfGap(index));
  const [from, to] = [values[at] - halfGap(at - 1), values[at] + halfGap(at)];
  return (at + (value - from) / (to - from)) / length;
}

/** By spreading, but the greatest value counts whole from halfway to it. */
export function midpointShare(values: Float64Array, value: number): number {
  const [last, before = last] = [values.at(-1)!, values.at(-2)];
  if (value >= before + (last - before) / 2) return 1;
  if (values.length === 1) return 0;
  return Math.max(0, spreadShare(values, value));
}

/** By spreading, but nothing is spread past the ends, and half of those equal to an end count. */
export function tiedEndsShare(values: Float64Array, value: number): number {
  const { length } = values;
  if (value > values[0] && value < values[length - 1]) return spreadShare(values, value);
  const below = firstWhere(length, (at) => values[at] >= value);
  const upTo = firstWhere(length, (at) => values[at] > value);
  return (below + upTo) / 2 / length;
}
