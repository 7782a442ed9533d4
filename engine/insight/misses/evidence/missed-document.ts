import { isScalar, type Json, JsonObject, parseJson } from "../../../json";
import type { Field } from "../../../mapping/field";
import { valuesAtPath } from "../../../mapping/source-filter";
import { termsOf } from "../../../mapping/values/doc-values";
import type { SearchShard } from "../../../search";
import { NESTED_PATH_FIELD } from "../../../store";
import type { DocumentName } from "./report";
import { clip } from "./wording";

const TITLE_FIELDS = ["title", "name", "headline", "missed"];

/** The document that is asked about, or one of its nested objects. */
export class MissedDocument {
  private parsed: Json | undefined;

  constructor(
    readonly shard: SearchShard,
    readonly doc: number,
  ) {}

  get name(): DocumentName {
    const { source } = this;
    const members = source instanceof JsonObject ? source : new JsonObject();
    const title = [...TITLE_FIELDS.map((key) => members.get(key)), ...members.values()].find(
      (value) => typeof value === "string",
    );
    const { index, store } = this.shard;
    return { _index: index.name, _id: store.id(this.doc), title: title && clip(title) };
  }

  /** The whole document, of which this may be a nested object. */
  get root(): MissedDocument {
    return new MissedDocument(this.shard, this.shard.store.rootOf(this.doc));
  }

  /** Its distinct terms in a field, in the order of the text. */
  terms(field: string): string[] {
    const mapped = this.shard.index.mapping.field(field);
    if (mapped?.docValues?.isComputed) return this.indexed(mapped);
    return termsOf(this.shard.store, field, this.doc);
  }

  numbers(field: string): (number | bigint)[] {
    return this.shard.store.numbers(field)?.valuesOf(this.doc) ?? [];
  }

  /** What the index holds for a field, as a reader would write it. */
  indexed(field: Field): string[] {
    return field.indexed(this.shard.store, this.doc);
  }

  /** The values at some paths of the whole document's `_source`. */
  written(paths: readonly string[]): string[] {
    return paths.flatMap((path) => valuesAtPath(this.source, path).filter(isScalar).map(String));
  }

  /** Its nested objects at `path`. They stand just before it, back to its previous sibling. */
  objectsAt(path: string): MissedDocument[] {
    const { store } = this.shard;
    const [own] = this.terms(NESTED_PATH_FIELD);
    const first = store.blockStart(store.rootOf(this.doc));
    const objects: MissedDocument[] = [];
    for (let doc = this.doc - 1; doc >= first; doc--) {
      const object = new MissedDocument(this.shard, doc);
      const [found] = object.terms(NESTED_PATH_FIELD);
      if (found === own) break;
      if (found === path) objects.push(object);
    }
    return objects.reverse();
  }

  private get source(): Json {
    const { index, store } = this.shard;
    this.parsed ??= parseJson(index.mapping.visibleSource(store.document(this.doc).source) ?? "{}");
    return this.parsed;
  }
}
