// The `fields` option as Elasticsearch answers it.
import { EngineError, illegalArgument } from "../../errors";
import { type Json, JsonObject } from "../../json";
import type { Field, Mapping } from "../../mapping/field";
import { ignoredFields } from "../../mapping/metadata-fields";
import { valuesAtPath } from "../../mapping/source-filter";
import type { SearchShard } from "../../shards/search-shard";
import { writtenValues } from "../source/fetched-values";
import type { HitSource } from "../source/hit-source";
import type { FieldRequest } from "./fetch-options";

export type FieldValues = Map<string, readonly unknown[]>;

interface Wanted extends FieldRequest {
  readonly mapped: Field;
}

/** The fields of each nested object are listed under its path, and left-out values apart. */
export class SourceFields {
  private readonly mapping: Mapping;
  private readonly wanted: readonly Wanted[];

  /** `requests` hold no patterns. */
  constructor(
    private readonly shard: SearchShard,
    private readonly requests: readonly FieldRequest[],
  ) {
    const mapping = (this.mapping = shard.index.mapping);
    this.wanted = requests.flatMap((request) => {
      const mapped = mapping.field(request.field);
      return mapped && !mapped.type.startsWith("_") ? { ...request, mapped } : [];
    });
  }

  read(hit: HitSource): { fields: FieldValues; ignored: FieldValues } {
    if (!this.mapping.isSourceEnabled)
      throw illegalArgument("[fields] needs [_source], which is disabled");
    const ignored: FieldValues = new Map();
    const own = hit.steps.at(-1)?.path;
    let fields = this.readLevel(own, hit.visible, own === undefined ? ignored : new Map());
    for (const { field } of hit.steps.toReversed()) {
      if (fields.size > 0) fields = new Map([[field, [fields]]]);
    }
    for (const { field } of this.requests) {
      const values = this.metadata(field, hit);
      if (values) fields.set(field, values);
    }
    return { fields, ignored };
  }

  private metadata(name: string, { stored, doc }: HitSource): unknown[] | undefined {
    if (name === "_ignored") return ignoredFields(this.shard.store, doc);
    if (name === "_index") return [this.shard.index.name];
    if (name === "_version") return [stored.version];
    return name === "_id" ? [stored.id] : undefined;
  }

  /** `source` holds one object of the nested `path`, under that path. */
  private readLevel(
    path: string | undefined,
    source: JsonObject,
    ignored: FieldValues,
  ): FieldValues {
    const fields: FieldValues = new Map();
    const set = (name: string, values: readonly unknown[]): void => {
      if (values.length > 0) fields.set(name.slice(path ? path.length + 1 : 0), values);
    };
    const below = new Set<string>();
    for (const { field: name, mapped, format } of this.wanted) {
      if (mapped.nestedPath !== path) {
        const child = this.childOf(path, mapped.nestedPath);
        if (child) below.add(child);
        continue;
      }
      const { taken, left } = sortValues(mapped, source, format);
      set(name, taken);
      if (left.length > 0) ignored.set(name, left);
    }
    for (const child of below) {
      const objects = valuesAtPath(source, child)
        .filter((item) => item instanceof JsonObject)
        .map((item) => this.readLevel(child, new JsonObject([[child, item]]), new Map()));
      set(
        child,
        objects.filter(({ size }) => size > 0),
      );
    }
    return fields;
  }

  /** The nested path just below `path` on the way down to `target`. */
  private childOf(path: string | undefined, target: string | undefined): string | undefined {
    if (target === undefined) return undefined;
    const parent = this.mapping.object(target)?.nestedPath;
    return parent === path ? target : this.childOf(path, parent);
  }
}

/** Tells the values that the field takes from those that it left out of the index. */
function sortValues(
  field: Field,
  source: JsonObject,
  format: string | undefined,
): { taken: unknown[]; left: Json[] } {
  const fetch = field.fetcher(format);
  const taken: unknown[] = [];
  const left: Json[] = [];
  for (const value of writtenValues(field, source)) {
    try {
      const fetched = fetch([value]);
      if (fetched.length === 0) left.push(value);
      taken.push(...fetched);
    } catch (error) {
      if (!(error instanceof EngineError) || error.status === 501) throw error;
      left.push(value);
    }
  }
  return { taken, left };
}
