import { Fault, illegalArgument } from "../../../errors";
import { isScalar, type JsonScalar, parseJson } from "../../../json";
import { valuesAtPath } from "../../../mapping/source-filter";
import { kinds, optional, required, type ValueKind, wrongKind } from "../../../parameters";
import type { QueryContext } from "../../query";

export interface TermsLookup {
  readonly index: string;
  readonly id: string;
  readonly path: string;
  readonly routing: string | undefined;
  readonly store: boolean;
}

/** Unlike most ids, these may not be numbers. */
const quoted: ValueKind<string> = {
  shape: kinds.string.shape,
  read(value, reading) {
    if (typeof value !== "string") throw wrongKind(value, "a string", reading);
    return value;
  },
};

export const termsLookupKind: ValueKind<TermsLookup> = kinds.objectOf(
  {
    index: required(kinds.indexName, "The index of the document that holds the values."),
    id: required(quoted, "That document's id, as a string."),
    path: required(kinds.string, "The field in it that holds the values."),
    routing: optional(quoted, "That document's routing value."),
    store: optional(kinds.boolean, "Reads a stored field rather than `_source`.", false),
  },
  {
    owner: "terms lookup",
    errorType: Fault.badMember,
    missingType: Fault.badArgument,
  },
);

/** A missing document has no values, but a missing index is an error. */
export function lookUpTerms(lookup: TermsLookup, { catalog }: QueryContext): JsonScalar[] {
  const { index, routing: aliasRouting } = catalog.single(lookup.index);
  const document = index.get(lookup.id, lookup.routing ?? aliasRouting?.[0]);
  if (!document) return [];
  const valuesAt = (source: string | undefined, path: string): JsonScalar[] =>
    source === undefined ? [] : valuesAtPath(parseJson(source), path).filter(isScalar);
  if (!lookup.store) return valuesAt(index.mapping.visibleSource(document.source), lookup.path);

  const field = index.mapping.field(lookup.path);
  if (field?.isStored) return field.sourcePaths.flatMap((path) => valuesAt(document.source, path));
  throw illegalArgument(`The lookup's field [${lookup.path}] is not stored`, {
    hint: "Set `store` to true in its mapping, or leave `store` out of the lookup.",
  });
}
