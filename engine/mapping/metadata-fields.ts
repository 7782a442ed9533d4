import { keywordAnalyzer } from "../analysis";
import type { Shard } from "../store";
import { findSimilarity } from "./common-parameters";
import type { Field, FieldBase, KeywordField } from "./field";
import type { MappingContext } from "./field-type";

/** Names that the server keeps for itself at the top level of a document. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set([
  "_id",
  "_index",
  "_routing",
  "_ignored",
  "_source",
  "_version",
  "_seq_no",
  "_field_names",
  "_nested_path",
  "_doc_count",
  "_feature",
  "_data_stream_timestamp",
]);

function base(name: string): FieldBase {
  const abilities = { isIndexed: true, hasDocValues: false, isStored: true };
  return { name, type: name, ...abilities, boost: 1, sourcePaths: [] };
}

/** The fields of a root document that held a value which `ignore_malformed` skipped. */
export function ignoredFields(shard: Shard, doc: number): string[] | undefined {
  const field = shard.terms("_ignored");
  if (!field?.has(doc)) return undefined;
  const terms = field.tokens.subarray(field.ranges.start(doc), field.ranges.end(doc));
  return Array.from(terms, (term) => field.dictionary.text(term));
}

export function metadataField(name: string, context: MappingContext): Field | undefined {
  if (name === "_id") return { ...base(name), kind: "id" };
  if (name === "_index") {
    return { ...base(name), kind: "constant", isStored: false, value: context.indexName };
  }
  return name === "_routing" || name === "_ignored" ? exactValues(name, context) : undefined;
}

function exactValues(name: string, context: MappingContext): KeywordField {
  return {
    ...base(name),
    kind: "keyword",
    hasNorms: false,
    indexOptions: "docs",
    similarity: findSimilarity(undefined, context),
    analyzer: keywordAnalyzer,
    searchAnalyzer: keywordAnalyzer,
    ignoreAbove: Infinity,
    toTerm: String,
  };
}
