import { illegalArgument, unsupported } from "../errors";
import { murmur3 } from "../indices/murmur3";
import { DocSetPrimitive, MatchNonePrimitive, type Primitive } from "../queries/primitives";
import type { Shard } from "../store";
import { checkLimit } from "./limits";
import type { SearchShard } from "./search-shard";
import { conventions } from "../runtime";

const ID_SEED = 7919;
const WHOLE_NUMBERS = /^(long|integer|short|byte|date|boolean)$/;

export interface Slice {
  readonly id: number;
  readonly max: number;
  readonly field: string | undefined;
}

/** Gives what a slice holds of each of a search's shards, or `undefined` for all of one. */
export function slicer(
  slice: Slice,
  isPointInTime: boolean,
  searched: number,
): (shard: SearchShard) => Primitive | undefined {
  const { numbersShardsAcrossIndices, pagesByDocumentNumber, dealsScrollSlices } = conventions();
  const field = slice.field ?? (isPointInTime && pagesByDocumentNumber ? undefined : "_id");
  return (shard) => {
    if (!isPointInTime && !dealsScrollSlices) return sliceOf(shard, { ...slice, field }, 0, 1);
    const count = numbersShardsAcrossIndices ? searched : shard.index.shards.length;
    return sliceOf(shard, { ...slice, field }, shard.position, count);
  };
}

/** Which of `max` slices of a scroll holds a document. */
export function sliceNumber(max: number, id: string, shard: number, shardCount: number): number {
  const [position, count] = conventions().dealsScrollSlices ? [shard, shardCount] : [0, 1];
  if (max < count) return position % max;
  const parts = Math.ceil((max - position) / count);
  return position + count * modulo(murmur3(storedId(id), ID_SEED), parts);
}

/** Slices are dealt out to the shards first, and only a shard that gets several is parted. */
function sliceOf(
  shard: SearchShard,
  { id, max, field }: Slice,
  position: number,
  shardCount: number,
): Primitive | undefined {
  checkLimit(shard.index, "max_slices_per_scroll", "The number of slices", max);
  const holds = partsBy(shard, field);
  if (max < shardCount ? position % max !== id : id % shardCount !== position)
    return new MatchNonePrimitive("this shard is not in the slice");
  const parts = Math.ceil((max - position) / shardCount);
  if (parts <= 1) return undefined;
  const part = Math.floor(id / shardCount);
  return new DocSetPrimitive({
    key: () => `slice ${JSON.stringify([field, part, parts])}`,
    describe: () => `slice ${part} of ${parts}`,
    find: (store) => store.liveRoots().filter((doc) => holds(store, doc, part, parts)),
    isCacheable: false,
  });
}

type Holds = (store: Shard, doc: number, part: number, parts: number) => boolean;

/** With no field, documents are parted by their numbers. */
function partsBy({ index }: SearchShard, name: string | undefined): Holds {
  if (name === undefined) {
    return ({ docLimit }, doc, part, parts) => {
      const start = (at: number): number =>
        at * Math.floor(docLimit / parts) + Math.min(at, docLimit % parts);
      return doc >= start(part) && doc < start(part + 1);
    };
  }
  if (name === "_id")
    return (store, doc, part, parts) =>
      modulo(murmur3(storedId(store.id(doc)), ID_SEED), parts) === part;
  const field = index.mapping.field(name);
  if (!field?.docValues?.order)
    throw illegalArgument(`A slice needs a numeric field with doc values, and [${name}] is none`);
  if (!WHOLE_NUMBERS.test(field.type) || field.docValues.isComputed)
    throw unsupported(`slices by a [${field.type}] field`);
  return (store, doc, part, parts) => {
    const column = store.numbers(field.name);
    if (!column) return false;
    for (let at = column.ranges.start(doc); at < column.ranges.end(doc); at++)
      if (modulo(mix(BigInt(column.exact(at))), parts) === part) return true;
    return false;
  };
}

/** The bytes that a real server indexes an id as: packed digits, decoded base64, or UTF-8. */
function storedId(id: string): Uint8Array {
  if (/^\d+$/.test(id))
    return Uint8Array.of(
      0xfe,
      ...id.match(/..?/g)!.map((pair) => parseInt(pair.padEnd(2, "f"), 16)),
    );
  if (/^([\w-]{4})*([\w-][AQgw]|[\w-]{2}[AEIMQUYcgkosw048])?$/.test(id)) {
    const bytes = Array.from(atob(id.replaceAll("-", "+").replaceAll("_", "/")), (each) =>
      each.charCodeAt(0),
    );
    return Uint8Array.from(bytes[0] >= 0xfd ? [0xfd, ...bytes] : bytes);
  }
  return Uint8Array.of(0xff, ...new TextEncoder().encode(id));
}

/** David Stafford's ninth 64-bit mixer, cut to 32 bits. */
function mix(value: bigint): number {
  let bits = BigInt.asUintN(64, value);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 32n)) * 0x4cd6944c5cc20b6dn);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 29n)) * 0xfc12c5b19d3259e9n);
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
