import { illegalArgument, unsupported } from "../../errors";
import { type Json, JsonObject, parseJson, RawJson } from "../../json";
import type { Field } from "../../mapping/field";
import {
  extractPath,
  filterSource,
  type SourceFilter,
  valuesAtPath,
} from "../../mapping/source-filter";
import { storedValues } from "../../mapping/stored-fields";
import { conventions } from "../../runtime";
import type { StoredDocument } from "../../store";
import { type NestedStep, stepsTo } from "../../shards/nesting";
import type { SearchShard } from "../../shards/search-shard";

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

  /** What this very document stores for a field, even if the mapping hides it from the source. */
  storedValues(field: Field): Json[] {
    const isOwn = field.nestedPath === this.steps.at(-1)?.path;
    return field.isStored && isOwn ? this.indexedValues(field) : [];
  }

  /** A field's values in the order that they were indexed. */
  indexedValues(field: Field): Json[] {
    const whole = this.text === this.stored.source ? this.visible : this.parse(this.stored.source);
    return storedValues({ ...field, isStored: true, nestedPath: undefined }, whole);
  }

  /** For a hit's `_source`. Unfiltered, it is the very text that was indexed. */
  answer(filter: SourceFilter | undefined): RawJson | JsonObject {
    const path = this.steps.at(-1)?.path;
    if (!filter && path === undefined) return new RawJson(this.text ?? "{}");
    const kept = filter ? filterSource(this.visible, filter) : this.visible;
    return path === undefined ? kept : asObject(kept.get(path));
  }

  /** The real server seeks a nested hit's source in a flat list, and fails on a list of lists. */
  checkReachable(): void {
    if (this.steps.length === 0 || !this.text || conventions().fetchesEveryPath) return;
    let parent = parseJson(this.text);
    for (const { path, field, offset } of this.steps) {
      const found = extractPath(parent, field);
      if (found === undefined) return;
      const items = Array.isArray(found) ? found : [found];
      if (field.includes(".") && Array.isArray(items[0])) {
        throw illegalArgument(`The source of [${path}] lies in a list that is not nested`, {
          hint: "Map each list of objects above it as `nested`, or set `_source` to false.",
        });
      }
      if (offset >= items.length || items.slice(0, offset + 1).some(Array.isArray))
        throw unsupported(`the source of a [${path}] hit that lies in a list of lists`);
      parent = items[offset];
    }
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
