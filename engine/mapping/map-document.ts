import { badRequest, EngineError, Fault, illegalArgument } from "../errors";
import type { JsonObject } from "../json";
import { conventions } from "../runtime";
import { checkMapping } from "./check-mapping";
import { DocumentParser } from "./document-parser";
import { hasTerms } from "./field";
import { IndexMapping } from "./index-mapping";
import type { MappedDraft } from "./mapped-draft";
import type { Arrival } from "./mapped-draft";

/** Lucene's limit, in bytes of UTF-8. */
export const MAX_TERM_BYTES = 32_766;

export interface MappedDocument {
  /** The nested documents, then the root. */
  readonly drafts: readonly MappedDraft[];
  /** The mapping that it was given, or a new one with the document's new fields. */
  readonly mapping: IndexMapping;
}

/** Turns a source into terms and numbers. It changes nothing, so a refusal leaves no trace. */
export function mapDocument(
  source: JsonObject,
  arrival: Arrival,
  mapping: IndexMapping,
): MappedDocument {
  const mapped = mapOrBlame(source, arrival, mapping);
  for (const { lastSteps } of mapped.drafts)
    for (const step of lastSteps) step(source, mapped.mapping);
  return mapped;
}

function mapOrBlame(source: JsonObject, arrival: Arrival, mapping: IndexMapping): MappedDocument {
  try {
    return mapGrowing(source, arrival, mapping);
  } catch (error) {
    if (!(error instanceof EngineError) || error.fault === Fault.unmappedField) throw error;
    const isMisshapen = error.details.rootCause?.fault === Fault.malformed;
    if (conventions().blamesDocument && !isMisshapen) throw error.as(Fault.badDocument, 400);
    if (error.fault !== Fault.badMapping) throw error;
    throw badRequest(Fault.badDocument, error.message, error.details);
  }
}

function mapGrowing(source: JsonObject, arrival: Arrival, mapping: IndexMapping): MappedDocument {
  const parser = new DocumentParser(mapping, arrival);
  parser.parse(source);
  const grownTree = parser.dynamicFields?.grownTree();
  if (grownTree) {
    const grown = new IndexMapping(grownTree, mapping.context);
    checkMapping(grown);
    return mapGrowing(source, arrival, grown);
  }
  const { routing } = arrival;
  if (routing !== undefined) parser.root.terms("_routing", false).addTerm(routing);
  parser.nested.push(parser.root);
  return { drafts: parser.nested, mapping };
}

export function checkTermLengths({ drafts, mapping }: MappedDocument): void {
  const isImmense = (term: string): boolean =>
    term.length > MAX_TERM_BYTES / 3 && new TextEncoder().encode(term).length > MAX_TERM_BYTES;
  for (const [name, { terms }] of drafts.flatMap((draft) => [...draft.termFields])) {
    const field = mapping.field(name);
    const isKept = hasTerms(field) && (field.isIndexed || field.hasDocValues);
    if (!isKept || !terms.some(isImmense)) continue;
    throw illegalArgument(`A term in [${name}] is over the limit of ${MAX_TERM_BYTES} bytes`, {
      hint: "Map the field as `text`, or set `ignore_above` on it.",
    });
  }
}
