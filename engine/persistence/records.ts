import type { Change } from "../indices/change";

/** Version 1 of the stored form, one JSON array each. Kinds may be added, but none may change. */
type Stored =
  | [kind: "index", index: string, metadata: string]
  | [kind: "drop index", index: string]
  | [kind: "put", ...Address, source: string]
  | [kind: "delete", ...Address]
  | [kind: "script", id: string, script: string]
  | [kind: "drop script", id: string]
  | [kind: "definition", collection: string, name: string, definition: string]
  | [kind: "drop definition", collection: string, name: string];

type Address = [
  index: string,
  shard: number,
  id: string,
  routing: string | null,
  version: number,
  seqNo: number,
];

function storedOf(change: Change): Stored {
  switch (change.kind) {
    case "put_document": {
      const { index, shard, id, routing = null, version, seqNo, source } = change;
      return ["put", index, shard, id, routing, version, seqNo, source];
    }
    case "delete_document": {
      const { index, shard, id, routing = null, version, seqNo } = change;
      return ["delete", index, shard, id, routing, version, seqNo];
    }
    case "put_index":
      return ["index", change.index, change.metadata];
    case "delete_index":
      return ["drop index", change.index];
    case "put_script":
      return ["script", change.id, change.script];
    case "delete_script":
      return ["drop script", change.id];
    case "put_definition":
      return ["definition", change.collection, change.name, change.definition];
    case "delete_definition":
      return ["drop definition", change.collection, change.name];
  }
}

/** One line of text. */
export function printRecord(change: Change): string {
  return JSON.stringify(storedOf(change));
}

export function parseRecord(record: string): Change {
  const stored = JSON.parse(record) as Stored;
  switch (stored[0]) {
    case "put": {
      const [, index, shard, id, given, version, seqNo, source] = stored;
      const routing = given ?? undefined;
      return { kind: "put_document", index, shard, id, routing, version, seqNo, source };
    }
    case "delete": {
      const [, index, shard, id, given, version, seqNo] = stored;
      const routing = given ?? undefined;
      return { kind: "delete_document", index, shard, id, routing, version, seqNo };
    }
    case "index":
      return { kind: "put_index", index: stored[1], metadata: stored[2] };
    case "drop index":
      return { kind: "delete_index", index: stored[1] };
    case "script":
      return { kind: "put_script", id: stored[1], script: stored[2] };
    case "drop script":
      return { kind: "delete_script", id: stored[1] };
    case "definition": {
      const [, collection, name, definition] = stored;
      return { kind: "put_definition", collection, name, definition };
    }
    case "drop definition":
      return { kind: "delete_definition", collection: stored[1], name: stored[2] };
    default:
      throw new Error(`it holds a record of the kind [${stored[0]}], from a newer Scorebook`);
  }
}
