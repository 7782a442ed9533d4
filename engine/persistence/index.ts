import { loadDialect } from "../load-dialect";
import { type Engine, type EngineOptions, engineOver } from "../engine";
import { Catalog } from "../indices/catalog";
import type { Change, IndexSnapshot } from "../indices/change";
import { Parts, takeTurn } from "../runtime";
import type { Shard } from "../store";
import { compacted, metadataRecords } from "./compaction";
import { parseRecord, printRecord } from "./records";

/** A structured clone copies it. Only the build that made it can restore it. */
export interface EngineSnapshot {
  readonly metadata: readonly string[];
  readonly indices: ReadonlyMap<string, IndexSnapshot>;
}

/**
 * An engine that writes each change down as a record, a line of text that every later release can
 * replay. Where they are kept is the caller's matter. Call the rest only between requests.
 */
export interface PersistentEngine extends Engine {
  /** The records made since the last call. */
  takeRecords(): string[];
  replay(records: readonly string[]): Promise<void>;
  /** Given all the records so far, leaves out those that no longer matter. */
  compact(records: Iterable<string>): Iterable<string>;
  /** Shares the engine's arrays, so it must be stored before the next request. */
  snapshot(): EngineSnapshot;
  /** For an empty engine. */
  restore(snapshot: EngineSnapshot): Promise<void>;
  documentCount(): number;
  /** The memory that the indices take, their sources included. */
  byteLength(): number;
}

export async function createPersistentEngine(options: EngineOptions): Promise<PersistentEngine> {
  const dialect = await loadDialect(options.dialect);
  const made: string[] = [];
  const catalog = new Catalog(dialect, {
    onChange: (change) => made.push(printRecord(change)),
  });
  const shards = (): Shard[] => catalog.allIndices().flatMap((index) => index.shards);

  const parts = new Parts();

  async function replay(records: readonly string[]): Promise<void> {
    const changes = records.map(parseRecord);
    if (changes.some((change) => mayNeedPart(change, parts))) await parts.loadAll();
    await takeTurn({ conventions: dialect.conventions }, () => {
      for (const change of changes) catalog.apply(change);
      for (const shard of shards()) shard.compactIfWasteful();
    });
  }

  return {
    ...(await engineOver(dialect, catalog, parts, options)),
    replay,
    takeRecords: () => made.splice(0),
    compact: (records) => compacted(catalog, records),
    snapshot: () => ({
      metadata: metadataRecords(catalog),
      indices: new Map(catalog.allIndices().map((index) => [index.name, index.snapshot()])),
    }),
    async restore({ metadata, indices }) {
      await replay(metadata);
      for (const index of catalog.allIndices()) index.restore(indices.get(index.name)!);
    },
    byteLength: () => shards().reduce((bytes, shard) => bytes + shard.byteLength, 0),
    documentCount: () => shards().reduce((count, shard) => count + shard.size, 0),
  };
}

/** What is stored is not spelt as its request was, so any sign that it needs a part loads them all. */
function mayNeedPart(change: Change, parts: Parts): boolean {
  if (change.kind === "put_index") return parts.isCuedBy(change.metadata);
  return change.kind === "put_script" || change.kind === "put_definition";
}
