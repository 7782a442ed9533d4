import { kinds, optional } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import { murmur128 } from "../../strings/murmur128";
import { type ComponentType, defineComponent, demand } from "../component";
import { integer } from "../setting-kinds";
import type { TokenFilter } from "../stages";
import { MAX_STAGE_TOKENS, newToken } from "../stream";

type Hash = readonly [low: bigint, high: bigint];

function hashOfTerm(term: string): Hash {
  const units = Uint16Array.from(term.split(""), (unit) => unit.charCodeAt(0));
  return murmur128(new Uint8Array(units.buffer));
}

/** The hash function numbered `index` is the first one mixed with the hash of that number. */
function rehasher(index: number): (hash: Hash) => Hash {
  const [low, high] = murmur128(Uint8Array.of(index >>> 24, index >>> 16, index >>> 8, index));
  return (hash) => [
    BigInt.asUintN(64, hash[0] * 37n + low),
    BigInt.asUintN(64, hash[1] * 37n + high),
  ];
}

function unitsOf(half: bigint): string {
  return String.fromCharCode(...[48n, 32n, 16n, 0n].map((by) => Number((half >> by) & 0xffffn)));
}

/** The `size` least hashes in each of `count` equal ranges. */
function bucketsOf(hashes: readonly Hash[], count: number, size: number): Hash[][] {
  const width = Math.ceil(2 ** 32 / count);
  const buckets = Array.from({ length: count }, (): Hash[] => []);
  for (const hash of hashes.toSorted((a, b) => Number(a[1] - b[1] || a[0] - b[0]))) {
    const bucket = buckets[Math.floor(Number(BigInt.asUintN(64, hash[1]) >> 32n) / width)];
    if (bucket.length < size) bucket.push(hash);
  }
  return buckets;
}

/** Fills each empty bucket from the next that is not, going round at the end. */
function rotate(buckets: Hash[][]): void {
  let next = buckets.find((bucket) => bucket.length > 0) ?? [];
  for (let at = buckets.length - 1; at >= 0; at--) {
    if (buckets[at].length > 0) next = buckets[at];
    else buckets[at] = next;
  }
}

export const minHash: ComponentType<TokenFilter> = defineComponent({
  help: "Replaces the tokens by a signature of their least hashes, to find similar texts.",
  parameters: {
    hash_count: optional(integer, "How many ways to hash each token.", 1),
    bucket_count: optional(integer, "How many ranges to sort the hashes into.", 512),
    hash_set_size: optional(integer, "How many hashes to keep in each.", 1),
    with_rotation: optional(kinds.boolean, "Fill an empty bucket from the next. Default: true."),
  },
  create(
    { hash_count: ways, bucket_count: count, hash_set_size: size, ...values },
    context,
  ): TokenFilter {
    demand(Math.min(ways, count, size) > 0, context, "needs counts and a size above 0");
    demand(
      ways * count <= MAX_STAGE_TOKENS,
      context,
      `has over ${MAX_STAGE_TOKENS} buckets in all`,
    );
    return {
      apply(stream) {
        const hashes = [...new Set(stream.tokens.map(({ term }) => term))].map(hashOfTerm);
        const end = stream.tokens.at(-1)?.end ?? 0;
        const output = stream.successor();
        for (let way = 0; way < ways; way++) {
          checkInterrupt();
          const buckets = bucketsOf(hashes.map(rehasher(way)), count, size);
          if (size === 1 && (values.with_rotation ?? true)) rotate(buckets);
          const label = ways > 1 ? String.fromCharCode(way >> 16, way) : "";
          for (const [low, high] of buckets.flat()) {
            const term = (label + unitsOf(high) + unitsOf(low)).slice(0, 8);
            output.add(newToken(term, 0, end, "MIN_HASH", output.tokens.length > 0 ? 0 : 1));
          }
        }
        return output;
      },
    };
  },
});
