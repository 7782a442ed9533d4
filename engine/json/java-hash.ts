/** Java's `String.hashCode`. */
export function javaHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Distinct keys in the order that a Java `HashMap` lists them, where that order breaks a tie. */
export function inHashMapOrder(
  keys: readonly string[],
  firstSize: number = 16,
  hashOf: (key: string) => number = javaHash,
): string[] {
  let buckets = firstSize;
  while (keys.length > buckets * 0.75) buckets *= 2;
  const placed = keys.map((key) => {
    const hash = hashOf(key);
    return { key, bucket: (hash ^ (hash >>> 16)) & (buckets - 1) };
  });
  return placed.sort((a, b) => a.bucket - b.bucket).map(({ key }) => key);
}
