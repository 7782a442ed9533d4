/** MurmurHash3, x86, 32 bits, as a signed integer. */
export function murmur3(bytes: Uint8Array, seed: number): number {
  let hash = seed;
  const whole = bytes.length & ~3;
  for (let at = 0; at < whole; at += 4) {
    const block = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    hash = mixIn(hash, block);
  }
  let tail = 0;
  for (let at = bytes.length - 1; at >= whole; at--) tail = (tail << 8) | bytes[at];
  return finish(hash ^ scramble(tail), bytes.length);
}

/** The same over a text's UTF-16 units, low byte first, which is how ids are routed. */
export function murmur3Text(text: string, seed: number = 0): number {
  let hash = seed;
  let at = 0;
  for (; at + 1 < text.length; at += 2) {
    hash = mixIn(hash, text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16));
  }
  return finish(at < text.length ? hash ^ scramble(text.charCodeAt(at)) : hash, 2 * text.length);
}

function scramble(block: number): number {
  const product = Math.imul(block, 0xcc9e2d51);
  return Math.imul((product << 15) | (product >>> 17), 0x1b873593);
}

function mixIn(hash: number, block: number): number {
  const mixed = hash ^ scramble(block);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

function finish(mixed: number, length: number): number {
  let hash = mixed ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
