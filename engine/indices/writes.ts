import { badRequest, EngineError, Fault, illegalArgument } from "../errors";
import { JsonObject, kindOf, parseJson } from "../json";
import type { Shard } from "../store";
import type { LiveIndex } from "./live-index";
import { murmur3Text } from "./murmur3";

/** Shards never fail over here, so they stay in their first term. */
export const PRIMARY_TERM = 1;

const ID_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** What must hold of the present document for a write to go ahead. */
export interface WriteConditions {
  readonly mustBeNew?: boolean;
  readonly version?: number;
  readonly versionType?: "internal" | "external" | "external_gt" | "external_gte";
  readonly ifSeqNo?: number;
  readonly ifPrimaryTerm?: number;
}

export interface DocumentKey {
  readonly id: string;
  readonly routing?: string;
}

export interface Written {
  /** A document that a pipeline dropped has reached no index, and has only its name. */
  readonly index: Pick<LiveIndex, "name"> & Partial<Pick<LiveIndex, "settings">>;
  readonly id: string;
  readonly version: number;
  readonly seqNo: number;
  readonly result: "created" | "updated" | "deleted" | "not_found" | "noop";
  /** The document as an update left it, if the request asked to see it. */
  readonly get?: unknown;
}

/** Parses a document that lies at `text[start, end)`. */
export function parseSource(text: string, start: number = 0, end?: number): JsonObject {
  try {
    const json = parseJson(text, start, end);
    if (json instanceof JsonObject) return json;
    const reason = `A document must be an object, but is ${kindOf(json)}`;
    throw illegalArgument(reason, { place: { offset: start } });
  } catch (cause) {
    if (!(cause instanceof EngineError)) throw cause;
    throw badRequest(Fault.badDocument, `The document cannot be read. ${cause.message}`, { cause });
  }
}

/** Checks the conditions, and finds where the next write of a document goes and how it is numbered. */
function nextWrite(
  index: LiveIndex,
  { id, routing }: DocumentKey,
  conditions: WriteConditions,
): { number: number; exists: boolean; version: Written["version"]; seqNo: number } {
  const number = index.locate(id, routing);
  const shard = index.shards[number];
  const version = nextVersion(index, shard, id, conditions);
  return { number, exists: shard.find(id) >= 0, version, seqNo: shard.nextSeqNo };
}

export function putDocument(
  index: LiveIndex,
  { id, routing }: DocumentKey,
  source: string,
  parsed: JsonObject,
  conditions: WriteConditions,
): Written {
  const { number, exists, version, seqNo } = nextWrite(index, { id, routing }, conditions);
  index.put(number, { id, routing, version, seqNo, source }, parsed);
  return { index, id, version, seqNo, result: exists ? "updated" : "created" };
}

export function deleteDocument(
  index: LiveIndex,
  { id, routing }: DocumentKey,
  conditions: WriteConditions,
): Written {
  const { number, exists, version, seqNo } = nextWrite(index, { id, routing }, conditions);
  index.remove(number, { id, routing, version, seqNo });
  return { index, id, version, seqNo, result: exists ? "deleted" : "not_found" };
}

export function versionConflict(index: LiveIndex, id: string, problem: string): EngineError {
  const reason = `Version conflict on [${id}]: ${problem}`;
  return new EngineError(409, Fault.versionConflict, reason, {
    members: { index: index.name },
  });
}

/** Checks that a write may go ahead, and gives the version that it will have. */
export function nextVersion(
  index: LiveIndex,
  shard: Shard,
  id: string,
  { mustBeNew, version, versionType = "internal", ifSeqNo, ifPrimaryTerm }: WriteConditions,
): number {
  index.checkUnblocked("documents");
  const doc = shard.find(id);
  const present = doc < 0 ? undefined : shard.document(doc);
  if (mustBeNew && present) throw versionConflict(index, id, "the document already exists");
  if (ifSeqNo !== undefined && (present?.seqNo !== ifSeqNo || ifPrimaryTerm !== PRIMARY_TERM)) {
    const actual = present
      ? `it has ${present.seqNo} and ${PRIMARY_TERM}`
      : "there is no such document";
    const wanted = `sequence number ${ifSeqNo} and primary term ${ifPrimaryTerm}`;
    throw versionConflict(index, id, `the request needs ${wanted}, but ${actual}`);
  }
  const current = present?.version ?? shard.deletedVersion(id);
  if (versionType === "internal" || version === undefined) return (current ?? 0) + 1;
  if (current === undefined || version > current) return version;
  if (version === current && versionType === "external_gte") return version;
  throw versionConflict(index, id, `it is at version ${current}, and ${version} is no newer`);
}

/**
 * Twenty characters, like the real server's ids. They follow from what has been written, so that a
 * notebook gives the same answers each time it runs.
 */
export function generateId(index: LiveIndex, source: string): string {
  const writes = index.shards.reduce((sum, shard) => sum + shard.nextSeqNo, 0);
  const content = murmur3Text(source, writes);
  for (let attempt = 0; ; attempt++) {
    let id = "";
    for (let word = 0; word < 4; word++) {
      const bits = murmur3Text(index.name, (word % 2 ? writes : content) * 4 + word + attempt);
      for (let shift = 0; shift < 30; shift += 6) id += ID_LETTERS[(bits >>> shift) & 63];
    }
    if (index.shards.every((shard) => shard.find(id) < 0)) return id;
  }
}
