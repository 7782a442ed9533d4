import { type Json, JsonObject, parseJson, RawJson } from "../../json";
import { filterSource, type SourceFilter, valuesAtPath } from "../../mapping/source-filter";
import type { StoredDocument } from "../../store";
import { type NestedStep, stepsTo } from "../nesting";
import type { SearchShard } from "../search-shard";

/**
 * A hit's stored document, parsed only if something needs it to be. The source of a nested hit
 * stands alone under its path, so that field names reach it.
 */
export class HitSource {
  readonly stored: StoredDocument;
  /** Empty for a root document. */
  readonly steps: readonly NestedStep[];
  /** The source as the mapping lets it be shown. */
  private readonly text: string | undefined;
  private parsed: JsonObject | undefined;

  constructor(
    { store, index: { mapping } }: SearchShard,
    readonly doc: number,
  ) {
    this.stored = store.document(doc);
    this.steps = stepsTo(store, doc, (path) => mapping.object(path)?.nestedPath);
    this.text = mapping.visibleSource(this.stored.source);
  }

  get visible(): JsonObject {
    return (this.parsed ??= this.parse(this.text));
  }

  /** With what the mapping hides, for stored fields. */
  get whole(): JsonObject {
    return this.text === this.stored.source ? this.visible : this.parse(this.stored.source);
  }

  /** For a hit's `_source`. Unfiltered, it is the very text that was indexed. */
  answer(filter: SourceFilter | undefined): RawJson | JsonObject {
    const path = this.steps.at(-1)?.path;
    if (!filter && path === undefined) return new RawJson(this.text ?? "{}");
    const kept = filter ? filterSource(this.visible, filter) : this.visible;
    return path === undefined ? kept : asObject(kept.get(path));
  }

  /** For a hit's `_nested`. */
  identity(): unknown {
    return this.steps.reduceRight<unknown>(
      (_nested, { field, offset }) => ({ field, offset, _nested }),
      undefined,
    );
  }

  private parse(text: string | undefined): JsonObject {
    const own = this.steps.reduce(
      (parent, { field, offset }) =>
        asObject(valuesAtPath(parent, field).filter((item) => item !== null)[offset]),
      asObject(text ? parseJson(text) : undefined),
    );
    const path = this.steps.at(-1)?.path;
    return path === undefined ? own : new JsonObject([[path, own]]);
  }
}

function asObject(json: Json | undefined): JsonObject {
  return json instanceof JsonObject ? json : new JsonObject();
}
