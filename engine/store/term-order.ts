/** Moves surrogates above the rest of the basic plane, where their UTF-8 bytes sort. */
export function unitRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

/** Orders terms as Lucene does: by UTF-8 bytes, which is by code point. */
export function compareTerms(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    const difference = unitRank(left.charCodeAt(at)) - unitRank(right.charCodeAt(at));
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}
