/** Lengths below this are kept exactly; longer ones keep their four leading bits. */
const EXACT_LENGTHS = 24;

/** A field's length in one byte, losing precision as Lucene's norms do. */
export function encodeLength(length: number): number {
  const rest = length - EXACT_LENGTHS;
  if (rest < 8) return length;
  const shift = 28 - Math.clz32(rest);
  return EXACT_LENGTHS + (((shift + 1) << 3) | ((rest >>> shift) & 7));
}

export function decodeLength(norm: number): number {
  const rest = norm - EXACT_LENGTHS;
  if (rest < 8) return norm;
  return EXACT_LENGTHS + ((rest & 7) | 8) * 2 ** ((rest >>> 3) - 1);
}
