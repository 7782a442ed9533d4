import { EngineError, illegalArgument } from "../../../errors";
import type { FieldRequest } from "../../../hits/fetch/fetch-options";
import type { FetchedFields } from "../../../hits/fetch/hit-fields";
import { writtenValues } from "../../../hits/source/fetched-values";
import type { HitSource } from "../../../hits/source/hit-source";
import { isScalar, type Json, jsonDouble, JsonNumber, JsonObject } from "../../../json";
import { type Field, isUntokenized, type Mapping } from "../../../mapping/field";
import { ignoredFields } from "../../../mapping/metadata-fields";
import { valuesAtPath } from "../../../mapping/source-filter";
import { fitsPattern, mayFitPattern } from "../../../patterns/name-pattern";
import type { SearchShard } from "../../../shards/search-shard";

/** Gives one field's values. Those that the mapping cannot read go to `ignored`. */
type Reader = (source: JsonObject, hit: HitSource, ignored: Json[]) => readonly unknown[];

const INTERNAL = ["_source", "_seq_no", "_field_names", "_nested_path"];

/** The `fields` of one shard's hits, with those of each nested object kept together. */
export class FieldTree {
  private readonly mapping: Mapping;
  private readonly readers: Map<string, Reader> = new Map();
  private readonly unmapped: readonly string[];
  /** The nested objects that hold a wanted field. */
  private readonly nestedPaths: Set<string> = new Set();

  constructor(shard: SearchShard, requests: readonly FieldRequest[]) {
    const mapping = (this.mapping = shard.index.mapping);
    this.unmapped = requests.filter((each) => each.include_unmapped).map(({ field }) => field);
    for (const { field: pattern, format } of requests) {
      for (const name of pattern.includes("*") ? mapping.fieldNames(pattern) : [pattern]) {
        const reader = readerOf(shard, name, format);
        if (!reader) continue;
        this.readers.set(name, reader);
        for (const path of this.nestedAbove(name)) this.nestedPaths.add(path);
      }
    }
  }

  fetch(hit: HitSource): FetchedFields {
    const path = hit.steps.at(-1)?.path;
    const source = hit.steps.reduceRight(
      (inner, { field }) => new JsonObject([[field, inner]]),
      path === undefined ? hit.visible : (hit.visible.get(path) as JsonObject),
    );
    return this.level(undefined, source, hit);
  }

  /** `source` reaches the object at `path` by its full name. Names are given from that object. */
  private level(path: string | undefined, source: JsonObject, hit: HitSource): FetchedFields {
    const values = new Map<string, readonly unknown[]>();
    const ignored = new Map<string, readonly unknown[]>();
    const start = path === undefined ? 0 : path.length + 1;
    for (const [name, read] of this.readers) {
      if (this.nestedAbove(name).at(-1) !== path) continue;
      const unread: Json[] = [];
      const found = read(source, hit, unread);
      if (found.length > 0) values.set(name.slice(start), found);
      if (unread.length > 0) ignored.set(name, unread.map(asParsed));
    }
    const nested = new Set(this.nestedPaths);
    if (this.unmapped.length > 0) {
      const own = path === undefined ? source : (source.get(path) as JsonObject);
      this.walk(own, path === undefined ? "" : `${path}.`, nested, (name, value) => {
        const key = name.slice(start);
        if (!values.has(key)) values.set(key, []);
        (values.get(key) as unknown[]).push(asParsed(value));
      });
    }
    for (const inner of nested) {
      if (this.mapping.object(inner)?.nestedPath !== path) continue;
      const objects = valuesAtPath(source, inner)
        .filter((object) => object instanceof JsonObject)
        .map((object) => this.level(inner, new JsonObject([[inner, object]]), hit).values)
        .filter(({ size }) => size > 0);
      if (objects.length > 0) values.set(inner.slice(start), objects);
    }
    return { values, ignored };
  }

  /** Reports the unmapped values that are asked for, and adds the nested objects that it meets. */
  private walk(
    object: JsonObject,
    prefix: string,
    nested: Set<string>,
    report: (name: string, value: Json) => void,
  ): void {
    for (const [key, member] of object) {
      const name = prefix + key;
      if (this.readers.has(name)) continue;
      const fitting = this.unmapped.filter((pattern) => fitsPattern(pattern, name));
      const leadsOn = this.unmapped.some((pattern) => mayFitPattern(pattern, `${name}.`));
      if (this.mapping.object(name)?.isNested) {
        if (leadsOn) nested.add(name);
        continue;
      }
      // Only a pattern finds a null, and only in a list.
      const keepsNulls = Array.isArray(member) && fitting.some((each) => each.includes("*"));
      const visit = (items: readonly Json[]): void => {
        for (const item of items) {
          if (Array.isArray(item)) visit(item);
          else if (item instanceof JsonObject && leadsOn)
            this.walk(item, `${name}.`, nested, report);
          else if (!keepsNulls && isScalar(item) && fitting.length > 0) report(name, item);
        }
        if (!keepsNulls) return;
        for (const item of items) if (item === null || isScalar(item)) report(name, item);
      };
      visit([member]);
    }
  }

  /** Outermost first. */
  private nestedAbove(name: string): string[] {
    if (!this.mapping.hasNested) return [];
    const above = Array.from(name.matchAll(/\./g), (dot) => name.slice(0, dot.index));
    return above.filter((path) => this.mapping.object(path)?.isNested);
  }
}

function readerOf(shard: SearchShard, name: string, format?: string): Reader | undefined {
  const field = shard.index.mapping.field(name);
  if (field?.computedFetcher) {
    const fetch = field.computedFetcher(format);
    return (_, { doc }) => fetch(shard, doc);
  }
  if (field && !field.type.startsWith("_")) return sourceReader(field, format);
  if (INTERNAL.includes(name))
    throw illegalArgument(`[fields] cannot fetch the internal [${name}]`);
  if (name === "_id") return (_, { stored }) => [stored.id];
  if (name === "_index") return () => [shard.index.name];
  if (name === "_index_mode") return () => ["standard"];
  if (name === "_version") return (_, { stored }) => [stored.version];
  if (name !== "_ignored") return undefined;
  return (_, { doc }) => ignoredFields(shard.store, doc) ?? [];
}

function sourceReader(field: Field, format: string | undefined): Reader {
  const fetch = field.fetcher(format);
  if (field.isConstant) return () => fetch([]);
  return (source, _, ignored) =>
    writtenValues(field, source).flatMap((value) => {
      try {
        const values = fetch([value]);
        if (values.length === 0 && isUntokenized(field)) ignored.push(value);
        return values;
      } catch (error) {
        if (!(error instanceof EngineError) || error.status === 501) throw error;
        ignored.push(value);
        return [];
      }
    });
}

/** The real server has parsed the source by now, so `2.50` has become `2.5`. */
function asParsed(value: Json): Json {
  return value instanceof JsonNumber && !value.isInteger ? jsonDouble(value.value) : value;
}
