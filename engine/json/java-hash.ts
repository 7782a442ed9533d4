/** Java's `String.hashCode`. */
export function javaHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/**
 * Distinct keys in the order that a Java `HashMap` lists them, where that order breaks a tie.
 * `isComputed` is for one that `computeIfAbsent` filled, which puts a key first in its bucket.
 */
export function inHashMapOrder(keys: readonly string[], isComputed: boolean = false): string[] {
  let buckets = 16;
  while (keys.length - Number(isComputed) > buckets * 0.75) buckets *= 2;
  const placed = (isComputed ? keys.toReversed() : keys).map((key) => {
    const hash = javaHash(key);
    return { key, bucket: (hash ^ (hash >>> 16)) & (buckets - 1) };
  });
  return placed.sort((a, b) => a.bucket - b.bucket).map(({ key }) => key);
}
