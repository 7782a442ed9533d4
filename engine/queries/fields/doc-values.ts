import { illegalArgument } from "../../errors";
import { type Json, JsonObject, parseJson } from "../../json";
import { type Field, isTokenized } from "../../mapping/field";
import type { ScriptDocuments, ScriptField, VectorValues } from "../../script";
import { gallop } from "../../store";
import type { QueryContext } from "../query";
import { randomValues } from "./random-values";

/** As much of a query's context as values are read from. */
interface ValueContext {
  readonly index: Pick<QueryContext["index"], "name" | "mapping"> &
    Partial<Pick<QueryContext["index"], "shards">>;
  readonly view: Pick<QueryContext["view"], "shard">;
}

/** A field's values by document, sorted. Throws for a field that keeps none. */
export function docValues(field: Field, context: ValueContext): ScriptField {
  if (field.docValues)
    return field.docValues.forScripts({ index: context.index, store: context.view.shard });
  throw illegalArgument(`The [${field.type}] field [${field.name}] keeps no values by document`, {
    hint: isTokenized(field)
      ? "Use a `keyword` field, or set `fielddata` to true in its mapping."
      : "Set `doc_values` to true in its mapping.",
  });
}

/** The values of a number, date or boolean field, as doubles. */
export function numericValues(field: Field, context: QueryContext): (doc: number) => number[] {
  const values = docValues(field, context);
  if (field.docValues?.holds === "numbers") {
    return (doc) => values.values(doc).map(Number);
  }
  throw illegalArgument(`A numeric field is needed, but [${field.name}] is [${field.type}]`);
}

const OWN_NUMBER: ScriptField = { type: "long", values: (doc) => [doc] };

/** What `doc['name']` and `params._source` read in a script. */
export function scriptDocuments(context: ValueContext): ScriptDocuments {
  const { shard } = context.view;
  const { mapping } = context.index;
  const fields = new Map<string, ScriptField | undefined>([
    ["_seq_no", { type: "long", values: (doc) => [shard.document(doc).seqNo] }],
    ["_version", { type: "long", values: (doc) => [shard.document(doc).version] }],
  ]);
  const vectors = new Map<string, VectorValues | undefined>();
  return {
    vectors(name) {
      if (!vectors.has(name)) vectors.set(name, mapping.field(name)?.vectors?.(shard));
      return vectors.get(name);
    },
    field(name) {
      if (!fields.has(name)) {
        const field = mapping.field(name);
        fields.set(name, field && docValues(field, context));
      }
      return fields.get(name);
    },
    randomScores(seed, name) {
      const field = name === undefined ? OWN_NUMBER : this.field(name);
      if (!field) throw illegalArgument(`There is no field [${name}] in the mapping`);
      const { name: indexName, shards = [shard] } = context.index;
      return randomValues(seed, indexName, shards.indexOf(shard), field);
    },
    termCounts(name, term, doc) {
      const terms = shard.terms(mapping.field(name)?.name ?? name);
      const allTerms = terms?.sumTotalTermFreq ?? 0;
      const id = terms?.dictionary.find(term) ?? -1;
      if (!terms || id < 0) return { inDocument: 0, inShard: 0, allTerms };
      const { docs, freqs } = terms.postings(id);
      const at = gallop(docs, doc, 0, docs.length);
      const inDocument = docs[at] === doc ? (freqs[at] ?? 1) : 0;
      return { inDocument, inShard: terms.totalTermFreq(id), allTerms };
    },
    source(doc) {
      if (!mapping.isSourceEnabled || !shard.isRoot(doc)) return undefined;
      const source: Json = parseJson(shard.document(doc).source);
      return source instanceof JsonObject ? source : undefined;
    },
  };
}
