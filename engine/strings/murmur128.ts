const [C1, C2] = [0x87c37b91114253d5n, 0x4cf5ad432745937fn];

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => wrap((value << by) | (value >> (64n - by)));

function avalanche(value: bigint): bigint {
  const first = wrap((value ^ (value >> 33n)) * 0xff51afd7ed558ccdn);
  const second = wrap((first ^ (first >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return second ^ (second >> 33n);
}

/** Austin Appleby's MurmurHash3, x64 and 128 bits, with seed 0, as two signed halves. */
export function murmur128(bytes: Uint8Array): [bigint, bigint] {
  const padded = new Uint8Array(bytes.length + 16);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  let [a, b] = [0n, 0n];
  for (let at = 0; at < bytes.length; at += 16) {
    const isWhole = at + 16 <= bytes.length;
    a ^= wrap(rotate(wrap(view.getBigUint64(at, true) * C1), 31n) * C2);
    if (isWhole) a = wrap((rotate(a, 27n) + b) * 5n + 0x52dce729n);
    b ^= wrap(rotate(wrap(view.getBigUint64(at + 8, true) * C2), 33n) * C1);
    if (isWhole) b = wrap((rotate(b, 31n) + a) * 5n + 0x38495ab5n);
  }
  const length = BigInt(bytes.length);
  const sum = (a ^ length) + (b ^ length);
  [a, b] = [avalanche(wrap(sum)), avalanche(wrap(sum + (b ^ length)))];
  return [BigInt.asIntN(64, a + b), BigInt.asIntN(64, a + 2n * b)];
}
