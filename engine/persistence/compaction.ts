import type { Catalog } from "../indices/catalog";
import type { Change } from "../indices/change";
import { type LiveIndex, parseMetadata } from "../indices/live-index";
import { printJson } from "../json";
import { parseRecord, printRecord } from "./records";

/** The records that make the catalog's indices, empty, its scripts and its other definitions. */
export function metadataRecords(catalog: Catalog): string[] {
  const indices = catalog
    .allIndices()
    .map(({ name, metadata }): Change => ({ kind: "put_index", index: name, metadata }));
  const scripts = Array.from(catalog.scripts, ([id, script]): Change => ({
    kind: "put_script",
    id,
    script: printJson(script),
  }));
  const definitions = [...catalog.allDefinitions()].flatMap(([collection, named]) =>
    Array.from(named, ([name, json]): Change => ({
      kind: "put_definition",
      collection,
      name,
      definition: printJson(json),
    })),
  );
  return [...indices, ...scripts, ...definitions].map(printRecord);
}

function isStillFelt(change: Extract<Change, { seqNo: number }>, index: LiveIndex): boolean {
  const shard = index.shards[change.shard];
  if (change.kind === "put_document") {
    const doc = shard.find(change.id);
    return doc >= 0 && shard.document(doc).seqNo === change.seqNo;
  }
  // Versions and sequence numbers count on from a deletion.
  return shard.deletedVersion(change.id) === change.version || change.seqNo === shard.nextSeqNo - 1;
}

/**
 * Fewer records that lead to the same catalog, from all that led to it. Each document still comes
 * after the mapping that it was written under, since a later one may index it differently.
 */
export function* compacted(catalog: Catalog, records: Iterable<string>): Generator<string> {
  const live = new Map(catalog.allIndices().map((index) => [index.name, index]));
  /** The indices that records now speak of, leaving out earlier ones of the same name. */
  const reached = new Map<string, { index: LiveIndex; metadataRecord?: string }>();
  for (const record of records) {
    const change = parseRecord(record);
    if (change.kind === "put_index") {
      const index = live.get(change.index);
      if (index && parseMetadata(change.metadata).settings.values.get("uuid") === index.uuid) {
        reached.set(change.index, { index, metadataRecord: record });
      }
    } else if (change.kind === "put_document" || change.kind === "delete_document") {
      const entry = reached.get(change.index);
      if (!entry || !isStillFelt(change, entry.index)) continue;
      if (entry.metadataRecord) yield entry.metadataRecord;
      entry.metadataRecord = undefined;
      yield record;
    }
  }
  yield* metadataRecords(catalog);
}
