import { EngineError, Fault, illegalArgument } from "../errors";
import type { CatalogView, Index, ResolvedIndex } from "../indices/contracts";
import { indexNotFound } from "../indices/names";
import { forgetFilters } from "../queries/primitives/filter-cache";
import { phaseFailure } from "../shards/failures";
import type { ShardAddress } from "../shards/search-shard";
import type { HeldShard } from "../store";
import { MAX_KEEP_ALIVE, otherExpiries } from "./open-scrolls";

/** OpenSearch's `search.max_open_pit_context`, which it counts in shards. */
export const MAX_POINTS_IN_TIME = 300;
/** The memory of the shards that all points in time hold or have had copied. */
export const MAX_HELD_BYTES: number = 1024 ** 3;

const ID_FORM = /^pit-[0-9a-f]+$/;

interface HeldIndex {
  readonly resolved: ResolvedIndex;
  readonly mapping: Index["mapping"];
  readonly shards: readonly HeldShard[];
}

export interface PointInTime {
  readonly id: string;
  readonly created: number;
  /** The shards that its searches visit, by their index's name. */
  readonly numbers: ReadonlyMap<string, readonly number[]>;
  readonly indices: readonly HeldIndex[];
  keepAlive: number;
  expiry: number;
}

export function shardCountOf({ numbers }: PointInTime): number {
  return [...numbers.values()].flat().length;
}

function checkKeepAlive(keepAlive: number): void {
  if (keepAlive > MAX_KEEP_ALIVE) throw illegalArgument("A point in time is kept for at most [1d]");
}

/** One engine's points in time. Like scrolls, they do not outlast a restart. */
export class PointsInTime {
  readonly open: Map<string, PointInTime> = new Map();
  private opened: number = 0;

  constructor(private readonly catalog: CatalogView) {}

  add(addresses: readonly ShardAddress[], keepAlive: number, now: number): PointInTime {
    checkKeepAlive(keepAlive);
    this.checkRoom(addresses);
    const byIndex = new Map(addresses.map((address) => [address.index, address]));
    const indices = Array.from(byIndex, ([index, { aliasFilters }]) => ({
      resolved: { index, aliasFilters },
      mapping: index.mapping,
      shards: index.shards.map((shard) => shard.hold()),
    }));
    const numbers = new Map<string, number[]>();
    for (const { index, number } of addresses)
      numbers.set(index.name, [...(numbers.get(index.name) ?? []), number]);
    const point = {
      id: this.nextId(),
      created: now,
      numbers,
      indices,
      keepAlive,
      expiry: now + keepAlive,
    };
    this.open.set(point.id, point);
    return point;
  }

  /** Renews a point in time, and gives its shards as they were. */
  use(id: string, keepAlive: number | undefined, now: number): ResolvedIndex[] {
    checkKeepAlive(keepAlive ?? 0);
    this.expire(now);
    const point = this.open.get(checkedId(id));
    if (!point) {
      const hint = "Open a new one, and search it before its `keep_alive` runs out.";
      throw phaseFailure(
        new EngineError(404, Fault.missingScroll, "This point in time has expired or was closed", {
          hint,
        }),
      );
    }
    point.keepAlive = Math.max(point.keepAlive, keepAlive ?? 0);
    point.expiry = now + point.keepAlive;
    return point.indices.map(({ resolved, mapping, shards }) => {
      const { name, uuid } = resolved.index;
      if (this.catalog.single(name).index.uuid !== uuid) throw indexNotFound(name, []);
      const held = {
        mapping: { value: mapping },
        shards: { value: shards.map(({ shard }) => shard) },
      };
      return {
        ...resolved,
        index: Object.create(resolved.index, held),
        shardNumbers: point.numbers.get(name),
      };
    });
  }

  /** Gives the number of shards that it held. */
  close(id: string): number {
    const point = this.open.get(checkedId(id));
    if (!point) return 0;
    this.open.delete(id);
    for (const { resolved, shards } of point.indices) {
      for (const held of shards) {
        held.release();
        if (!resolved.index.shards.includes(held.shard)) forgetFilters(held.shard);
      }
    }
    return shardCountOf(point);
  }

  expire(now: number): void {
    for (const { id, expiry } of this.open.values()) if (expiry < now) this.close(id);
  }

  /** On a server nobody else can guess it. In a page it is the same each time a notebook runs. */
  private nextId(): string {
    if (!this.catalog.isDurable) return `pit-${++this.opened}`;
    const bytes = crypto.getRandomValues(new Uint8Array(16));
    return `pit-${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  }

  private checkRoom(addresses: readonly ShardAddress[]): void {
    const held = [...this.open.values()].flatMap(({ indices }) =>
      indices.flatMap(({ shards }) => shards),
    );
    const shards = new Set([
      ...held.map(({ shard }) => shard),
      ...addresses.flatMap(({ index }) => index.shards),
    ]);
    const bytes = [...shards].reduce((sum, shard) => sum + shard.byteLength, 0);
    if (this.open.size < MAX_POINTS_IN_TIME && bytes <= MAX_HELD_BYTES) return;
    const reason = `Points in time are limited to ${MAX_POINTS_IN_TIME}, and to ${MAX_HELD_BYTES} bytes of shards in all`;
    throw new EngineError(429, Fault.tooManyScrolls, reason, {
      hint: "Close those that you have finished with.",
    });
  }
}

export function checkedId(id: string): string {
  if (ID_FORM.test(id)) return id;
  throw illegalArgument("This is not the id of a point in time", {
    hint: "Open a point in time, and copy the id from its answer.",
  });
}

const pointsByCatalog = new WeakMap<CatalogView, PointsInTime>();

export function pointsOf(catalog: CatalogView): PointsInTime {
  let points = pointsByCatalog.get(catalog);
  if (!points) {
    const made = (points = new PointsInTime(catalog));
    pointsByCatalog.set(catalog, made);
    otherExpiries.set(catalog, (now) => made.expire(now));
  }
  return points;
}
