import type { ShardSnapshot, StoredDocument } from "../store";

/**
 * One physical change, as plain data. A catalog reports each as it makes it, an index's change
 * before the document that caused it, and can apply them again in that order.
 */
export type Change =
  /** `metadata` is JSON text: `{settings, mappings, aliases, dataStream?}`. */
  | { readonly kind: "put_index"; readonly index: string; readonly metadata: string }
  | { readonly kind: "delete_index"; readonly index: string }
  | ({ readonly kind: "put_document" } & DocumentAddress & StoredDocument)
  | ({ readonly kind: "delete_document" } & DocumentAddress & Omit<StoredDocument, "source">)
  /** `script` is JSON text: `{lang, source, options}`. */
  | { readonly kind: "put_script"; readonly id: string; readonly script: string }
  | { readonly kind: "delete_script"; readonly id: string }
  /** `definition` is the JSON text of an object. */
  | ({ readonly kind: "put_definition"; readonly definition: string } & DefinitionAddress)
  | ({ readonly kind: "delete_definition" } & DefinitionAddress);

interface DefinitionAddress {
  readonly collection: string;
  readonly name: string;
}

interface DocumentAddress {
  readonly index: string;
  readonly shard: number;
}

/** All of an index but its metadata. It shares the shards' arrays. */
export type IndexSnapshot = readonly ShardSnapshot[];
