import type { Bitmap } from "../../bitmap";
import type { Shard } from "../../store";
import { ConstantWeight } from "./constant-weight";
import type { Primitive, Weight } from "./primitive";
import type { ShardView } from "./shard-view";

/** `counted`: not used often enough yet. A filter that is never cached has no outcome. */
export type CacheOutcome = "hit" | "stored" | "counted";

/** Where a filter stands between searches. */
export type CacheState =
  | { readonly state: "never" }
  | { readonly state: "counted"; readonly uses: number; readonly needed: number }
  | { readonly state: "stored" | "hit"; readonly hits: number };

/** For all engines in a thread, keys included. */
export const MAX_FILTER_CACHE_BYTES = 16 * 2 ** 20;
/** How many distinct filters' use counts are remembered. */
const HISTORY_LENGTH = 256;
const ENTRY_OVERHEAD_BYTES = 256;

interface Entry {
  readonly bitmap: Bitmap;
  /** The shard's generation that it was found at. */
  readonly generation: number;
  readonly bytes: number;
  /** Searches that it has served. */
  hits: number;
}

/** Both maps are in order of last use. */
const entries = new Map<string, Entry>();
const useCounts = new Map<number, number>();
const shardNumbers = new WeakMap<Shard, number>();
let nextShardNumber = 0;
let heldBytes = 0;

/**
 * A key holds the values that a filter resolved to, so a changed lookup document or a later `now`
 * is another filter. Any write to the shard makes its entries stale.
 */
export function cachedFilter(primitive: Primitive, view: ShardView): Weight {
  if (isNeverCached(primitive)) return primitive.weight(view, 1);
  const { shard, cacheOutcomes } = view;
  const key = `${numberOf(shard)} ${primitive.key}`;
  const isFirstInRequest = !cacheOutcomes.has(primitive.key);
  const entry = lookUp(key, shard);
  if (entry && isFirstInRequest) entry.hits++;
  let bitmap = entry?.bitmap;
  let outcome: CacheOutcome = "hit";
  if (!bitmap) {
    const weight = primitive.weight(view, 1);
    const uses = isFirstInRequest ? countUse(key) : 0;
    if (uses < primitive.usesBeforeCaching || weight.cost === Infinity) {
      if (isFirstInRequest) cacheOutcomes.set(primitive.key, "counted");
      return weight;
    }
    bitmap = store(key, shard, weight.matches());
    outcome = "stored";
  }
  if (isFirstInRequest) cacheOutcomes.set(primitive.key, outcome);
  return weightOver(bitmap, primitive);
}

/** Unlike `cachedFilter`, this is no use of the filter, and changes nothing. */
export function peekAtFilter(primitive: Primitive, shard: Shard): CacheState {
  if (isNeverCached(primitive)) return { state: "never" };
  const key = `${numberOf(shard)} ${primitive.key}`;
  const entry = entries.get(key);
  if (entry?.generation === shard.generation) {
    return { state: entry.hits > 0 ? "hit" : "stored", hits: entry.hits };
  }
  const uses = useCounts.get(fingerprintOf(key)) ?? 0;
  return { state: "counted", uses, needed: primitive.usesBeforeCaching };
}

export function forgetFilters(shard: Shard): void {
  const prefix = `${numberOf(shard)} `;
  for (const [key, entry] of entries) if (key.startsWith(prefix)) evict(key, entry);
}

function isNeverCached(primitive: Primitive): boolean {
  return primitive.usesBeforeCaching === Infinity || !primitive.isCacheable;
}

function weightOver(bitmap: Bitmap, primitive: Primitive): Weight {
  const matchesAmong = (docs: Uint32Array): Uint32Array => bitmap.select(docs);
  return new ConstantWeight(
    primitive,
    { cost: bitmap.size, matches: () => bitmap, matchesAmong },
    1,
  );
}

function lookUp(key: string, shard: Shard): Entry | undefined {
  const entry = entries.get(key);
  if (!entry) return undefined;
  if (entry.generation !== shard.generation) return void evict(key, entry);
  entries.delete(key);
  entries.set(key, entry);
  return entry;
}

function store(key: string, shard: Shard, bitmap: Bitmap): Bitmap {
  const bytes = bitmap.keep() + 2 * key.length + ENTRY_OVERHEAD_BYTES;
  entries.set(key, { bitmap, generation: shard.generation, bytes, hits: 0 });
  heldBytes += bytes;
  for (const [oldKey, entry] of entries) {
    if (heldBytes <= MAX_FILTER_CACHE_BYTES) break;
    evict(oldKey, entry);
  }
  return bitmap;
}

function evict(key: string, entry: Entry): void {
  entries.delete(key);
  heldBytes -= entry.bytes;
  entry.bitmap.drop();
}

/** Uses are counted by this, as keys can be huge. A collision only caches a filter early. */
function fingerprintOf(key: string): number {
  let print = key.length;
  const stride = 1 + (key.length >> 10);
  for (let at = 0; at < key.length; at += stride)
    print = (Math.imul(print, 31) + key.charCodeAt(at)) | 0;
  return print;
}

function countUse(key: string): number {
  const print = fingerprintOf(key);
  const uses = (useCounts.get(print) ?? 0) + 1;
  useCounts.delete(print);
  useCounts.set(print, uses);
  if (useCounts.size > HISTORY_LENGTH) useCounts.delete(useCounts.keys().next().value as number);
  return uses;
}

function numberOf(shard: Shard): number {
  if (!shardNumbers.has(shard)) shardNumbers.set(shard, nextShardNumber++);
  return shardNumbers.get(shard) as number;
}
