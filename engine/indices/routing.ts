import { illegalArgument } from "../errors";
import { conventions } from "../runtime";
import { murmur3Text } from "./murmur3";
import type { Settings } from "./settings";

/** Decides which shard holds a document, exactly as the real server does. */
export class Routing {
  readonly shardCount: number;
  readonly partitionSize: number;
  /** Ids are hashed into this many slots, so that an index can later be split. */
  readonly slotCount: number;
  readonly usesSlots: boolean = conventions().routesBySlots;

  constructor(settings: Settings) {
    const shards = (this.shardCount = settings.integer("number_of_shards"));
    const splits = Math.max(1, 10 - Math.ceil(Math.log2(shards)));
    const slots = settings.values.get("number_of_routing_shards");
    this.slotCount = slots === undefined ? shards << splits : Number(slots);
    this.partitionSize = settings.integer("routing_partition_size");
    if (this.slotCount % shards !== 0) {
      throw illegalArgument(`[number_of_routing_shards] must be a multiple of ${shards} shards`);
    }
    if (this.partitionSize > 1 && this.partitionSize >= this.slotCount) {
      throw illegalArgument("[routing_partition_size] must be less than the number of shards");
    }
  }

  shardOf(id: string, routing: string = id): number {
    if (this.shardCount === 1) return 0;
    const offset = this.partitionSize > 1 ? modulo(murmur3Text(id), this.partitionSize) : 0;
    return this.shardAt(routing, offset);
  }

  shardsFor(routing: string): number[] {
    const length = Math.min(this.partitionSize, this.slotCount);
    return [...new Set(Array.from({ length }, (_, offset) => this.shardAt(routing, offset)))];
  }

  private shardAt(routing: string, offset: number): number {
    const hash = (murmur3Text(routing) + offset) | 0;
    if (!this.usesSlots) return modulo(hash, this.shardCount);
    const slot = modulo(hash, this.slotCount);
    return Math.floor(slot / (this.slotCount / this.shardCount));
  }
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
