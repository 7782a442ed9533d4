import { inHashMapOrder } from "../json/java-hash";
import { conventions } from "../runtime";
import type { Shard } from "../store";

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

/** The fields of a root document that held a value which `ignore_malformed` skipped. */
export function ignoredFields(shard: Shard, doc: number): string[] | undefined {
  const field = shard.terms("_ignored");
  if (!field?.has(doc)) return undefined;
  const terms = field.tokens.subarray(field.ranges.start(doc), field.ranges.end(doc));
  const names = [...new Set(Array.from(terms, (term) => field.dictionary.text(term)))];
  return conventions().metadataWithDocValues === "_ignored" ? names.sort() : inHashMapOrder(names);
}
