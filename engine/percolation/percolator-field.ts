import { illegalArgument, parsingError } from "../errors";
import { levelByLevel, refuseFormat } from "../field-types/source-values";
import type { Index } from "../indices/contracts";
import { type Json, JsonObject, kindOf, parseJson, printJson } from "../json";
import * as common from "../mapping/common-parameters";
import type { Field, Mapping } from "../mapping/field";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { createQueryContext, parseQuery, type Query } from "../queries";
import { shardError } from "../queries/failures";
import { hasValue } from "../queries/fields/exists";
import { withQueries } from "../queries/fields/field-queries";
import { ShardView } from "../queries/primitives";
import type { Querying } from "../queries/query";
import { conventions, currentTurn } from "../runtime";
import { Shard } from "../store";

/** Its one term in a document is the text of a query. */
export interface PercolatorField extends Field {
  readonly holdsQueries: true;
}

export function holdsQueries(field: Field): field is PercolatorField {
  return "holdsQueries" in field;
}

export const percolator: FieldType = defineFieldType({
  help: "A stored query, which the `percolate` query matches against documents.",
  parameters: { meta: common.meta },
  build(_values, base, { indexName }) {
    const { name } = base;
    const field: PercolatorField = {
      ...base,
      isIndexed: true,
      holdsQueries: true,
      // So that a null reaches `write`, which refuses it.
      nullValue: null,
      fetcher(format) {
        refuseFormat(base, format);
        return (found) => found.flatMap(levelByLevel).filter((value) => value !== null);
      },
      stored: (value) => value,
      indexed: (shard, doc) => termsOf(shard, name, doc),
    };
    return {
      field: withQueries(field, { exists: () => hasValue(field), hint: "Use `percolate`." }),
      blames: ({ fault }) => !conventions().foreignFaults.has(fault),
      write(value, draft) {
        if (draft.termFields.has(name)) throw illegalArgument("A document holds only one query");
        if (!(value instanceof JsonObject)) {
          throw parsingError(`It holds a query, but was given ${kindOf(value)}`);
        }
        // What was accepted once stays, even if a script or a lookup that it names is gone.
        if (draft.arrival?.isNew) checkRuns(value, indexName);
        draft.terms(name, false).addTerm(printJson(value));
      },
    };
  },
});

function querying(): Querying {
  const found = currentTurn()?.querying;
  if (!found) throw new Error("A stored query can be read only while a request runs");
  return found;
}

/** Its text is not part of the request, so its errors have no place. */
export function readStoredQuery(text: string): Query {
  return parseQuery(withoutPlaces(parseJson(text)), { queries: querying().queries });
}

function withoutPlaces(json: Json): Json {
  if (json instanceof JsonObject) json.start = -1;
  if (json instanceof JsonObject || Array.isArray(json)) json.forEach(withoutPlaces);
  return json;
}

function checkRuns(json: JsonObject, indexName: string): void {
  const { catalog, queries } = querying();
  const query = parseQuery(json, { queries });
  refuseJoins(query);
  const index = forStoredQueries(catalog.single(indexName).index, true);
  const view = new ShardView(new Shard());
  query.bind({
    ...createQueryContext({ index, view, catalog, now: Date.now() }),
    keepsFaults: true,
  });
}

function refuseJoins({ type, children }: Query): void {
  if (type === "has_child" || type === "has_parent") {
    throw illegalArgument(
      `A stored query cannot hold [${type}], as it sees one document at a time`,
    );
  }
  for (const { query } of children) refuseJoins(query);
}

/** The index as its stored queries see it: a field that is not mapped is text, or else an error. */
export function forStoredQueries(index: Index, isStrict: boolean): Index {
  const { mapping } = index;
  const takesAsText = index.settings.boolean("percolator.map_unmapped_fields_as_text");
  if (!takesAsText && !isStrict) return index;
  const field: Mapping["field"] = (name) => {
    const found = mapping.field(name);
    if (found || mapping.object(name)) return found;
    if (takesAsText) return mapping.fieldOfType(name, "text");
    throw shardError(`A stored query names the field [${name}], which is not mapped`, {
      hint: "Map each field of the documents that will be percolated, beside the percolator field.",
    });
  };
  return Object.create(index, {
    mapping: { value: Object.create(mapping, { field: { value: field } }) },
  });
}
