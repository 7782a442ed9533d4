import { EngineError, Fault, illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { respelt } from "../../indices/source-changes";
import {
  type DocumentKey,
  parseSource,
  putDocument,
  type WriteConditions,
  type Written,
} from "../../indices/writes";
import { JsonObject, printJson } from "../../json";
import type { StoredDocument } from "../../store";

/** A document's source, ready to be changed. */
export function sourceToUpdate(index: LiveIndex, stored: StoredDocument): JsonObject {
  const source = index.mapping.visibleSource(stored.source);
  if (source !== undefined) return respelt(parseSource(source));
  const reason = `[${stored.id}] cannot be updated, as [${index.name}] keeps no [_source]`;
  throw new EngineError(400, Fault.missingSource, reason);
}

/** `ctx`, as an update script first sees it. */
export function scriptContext(index: LiveIndex, stored: StoredDocument): JsonObject {
  return JsonObject.of({
    op: "index",
    _index: index.name,
    _id: stored.id,
    _version: stored.version,
    _routing: stored.routing ?? null,
    _source: sourceToUpdate(index, stored),
  });
}

export function sourceIn(ctx: JsonObject): JsonObject {
  const source = ctx.get("_source");
  if (source instanceof JsonObject) return source;
  throw illegalArgument("The script must leave an object in [ctx._source]");
}

/** Reads the printed text back, so that the index holds just what the stored source says. */
export function putChanged(
  index: LiveIndex,
  key: DocumentKey,
  source: JsonObject,
  conditions: WriteConditions = {},
): Written {
  const text = printJson(source);
  // The copy has no offsets, which would point into this text and not into the request.
  return putDocument(index, key, text, respelt(parseSource(text)), conditions);
}
