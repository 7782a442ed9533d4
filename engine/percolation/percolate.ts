import { badRequest, EngineError, Fault, illegalArgument } from "../errors";
import type { Index } from "../indices/contracts";
import { JsonObject, parseJson, printJson } from "../json";
import type { IndexMapping } from "../mapping/index-mapping";
import { mapDocument } from "../mapping/map-document";
import { kinds, optional, required, type Values } from "../parameters";
import { defineQuery, type QueryContext, type QueryDefinition } from "../queries";
import { shardError } from "../queries/failures";
import { Shard } from "../store";
import { PercolatePrimitive } from "./percolate-primitive";
import { forStoredQueries, holdsQueries } from "./percolator-field";

const PARAMETERS = {
  field: required(kinds.fieldName("percolator"), "The field that holds the stored queries."),
  document: optional(kinds.object, "The document to match them against."),
  documents: optional(kinds.listOf(kinds.object), "Several documents, each in a numbered slot."),
  name: optional(kinds.string, "Tells its slots from those of another `percolate` query."),
  index: optional(kinds.indexName, "The index of a stored document, in place of `document`."),
  id: optional(kinds.string, "That document's id."),
  routing: optional(kinds.string, "That document's routing value."),
  preference: optional(kinds.string, "Which copy of its shard to read it from."),
  version: optional(kinds.double, "The version that it must have."),
};

export const percolate: QueryDefinition = defineQuery({
  name: "percolate",
  help: "Matches the stored queries that match a document: a search in reverse.",
  parameters: PARAMETERS,
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  check({ values }) {
    const given = (["document", "documents", "id"] as const).filter(
      (key) => values[key] !== undefined,
    );
    if (given.length !== 1) {
      throw illegalArgument("[percolate] needs just one of [document], [documents] and [id]");
    }
    if (values.id !== undefined && values.index === undefined) {
      throw badRequest(
        Fault.badMember,
        "[percolate] needs the [index] of the document with that [id]",
      );
    }
    if (values.documents?.length === 0)
      throw badRequest(Fault.invalidRequest, "[documents] in [percolate] is empty");
  },
  bind({ values }, context) {
    const sources = sourcesOf(values, context);
    const field = context.index.mapping.field(values.field);
    if (!field) throw shardError(`[percolate] needs a field, but [${values.field}] is not mapped`);
    if (!holdsQueries(field)) {
      throw shardError(
        `[percolate] needs a percolator field, but [${field.name}] is [${field.type}]`,
      );
    }
    const index = indexOf(sources, context.index);
    return new PercolatePrimitive(field, values.name ?? field.name, index, sources, context);
  },
});

function sourcesOf(values: Values<typeof PARAMETERS>, { catalog }: QueryContext): JsonObject[] {
  const { document, documents, id = "", version } = values;
  if (document || documents) return documents ?? [document!];
  const { index, routing } = catalog.single(values.index!);
  const stored = index.get(id, values.routing ?? routing?.[0]);
  const named = `The document [${id}] of [${index.name}]`;
  if (!stored) throw new EngineError(404, Fault.missingResource, `${named} does not exist`);
  if (version !== undefined && version !== stored.version) {
    const reason = `${named} is at version ${stored.version}, and not ${version}`;
    throw new EngineError(409, Fault.versionConflict, reason);
  }
  const source = index.mapping.visibleSource(stored.source);
  if (source === undefined) throw illegalArgument(`${named} has no [_source] to percolate`);
  return [parseJson(source) as JsonObject];
}

/** An index like `like` that holds only these documents, each with its slot as its id. */
function indexOf(sources: readonly JsonObject[], like: Index): Index {
  const shard = new Shard();
  sources.forEach((source, slot) => {
    const stored = { id: String(slot), version: 1, seqNo: slot, source: printJson(source) };
    const { drafts } = mapDocument(source, { id: stored.id }, like.mapping as IndexMapping);
    shard.put(stored, drafts);
  });
  return Object.create(forStoredQueries(like, false), { shards: { value: [shard] } });
}
