import type { IndexAnalysis } from "../analysis/analyzer";
import type { JsonObject } from "../json";
import type { Mapping } from "../mapping/field";
import type { StoredScript } from "../script/core/script";
import type { Shard, StoredDocument } from "../store";

export interface IndexSettings {
  /** By flat name without the `index.` prefix, such as `max_result_window`. Knows the defaults. */
  integer(name: string): number;
  boolean(name: string): boolean;
  strings(name: string): readonly string[];
}

export interface Index {
  readonly name: string;
  readonly uuid: string;
  readonly settings: IndexSettings;
  readonly mapping: Mapping;
  readonly analysis: IndexAnalysis;
  readonly shards: readonly Shard[];
  /** The number of the shard that a routing value, or else an id, leads to. */
  shardFor(routing: string): number;
  /** The shards that a search with this routing visits: several, in a partitioned index. */
  shardsFor(routing: string): number[];
  /** Throws as a GET would when routing is required and missing. */
  get(id: string, routing?: string): StoredDocument | undefined;
}

/** An index as a request's path reached it. */
export interface ResolvedIndex {
  readonly index: Index;
  /** Unparsed filters of the aliases that led here, of which one must match. Empty if none apply. */
  readonly aliasFilters: readonly JsonObject[];
  /** The aliases' search routing, if it narrows the shards. */
  readonly routing?: readonly string[];
  /** The only shards to search, where a point in time has chosen them. */
  readonly shardNumbers?: readonly number[];
}

export interface ResolveOptions {
  readonly ignoreUnavailable?: boolean;
  readonly allowNoIndices?: boolean;
  readonly expandWildcards?: readonly string[];
  /** With none, it is to search, which needs open and readable indices. Upkeep needs open ones. */
  readonly purpose?: "upkeep" | "metadata";
}

/** The read side of all that an engine holds. */
export interface CatalogView {
  /** Resolves names, aliases, commas, patterns and exclusions. Sorted by index name. */
  resolve(expression: string | undefined, options?: ResolveOptions): ResolvedIndex[];
  /** The one index behind a name or an alias, or an error. */
  single(name: string): ResolvedIndex;
  /** Whether a server keeps it, so that it outlasts a page and many people share it. */
  readonly isDurable: boolean;
  readonly scripts: ReadonlyMap<string, StoredScript>;
  /**
   * The durable named things of one kind, such as `index_template`. Each put makes a new object, so
   * what is parsed from one can be cached by its identity.
   */
  definitions(collection: string): ReadonlyMap<string, JsonObject>;
}
