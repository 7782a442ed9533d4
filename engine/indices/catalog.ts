import { badRequest, EngineError, Fault, illegalArgument, unsupported } from "../errors";
import { JsonObject, parseJson, printJson } from "../json";
import { checkMapping } from "../mapping/check-mapping";
import { warnIfDeprecated } from "../parameters";
import { conventions, definePart } from "../runtime";
import type { StoredScript } from "../script/core/script";
import type { Alias } from "./alias";
import type { Change } from "./change";
import type { CatalogView } from "./contracts";
import { withDateMath } from "./date-math-name";
import { type DataStream, type IndexTypes, LiveIndex, parseMetadata } from "./live-index";
import { checkName, indexNotFound, invalidName } from "./names";
import {
  allReaches,
  combine,
  isAvailable,
  type Reach,
  type Resolved,
  resolveExpression,
  type Resolving,
} from "./resolve";
import { type GivenSettings, Settings } from "./settings";

/** The real server's limit for one node. It counts replicas too; Scorebook does not. */
export const MAX_TOTAL_SHARDS = 1000;

const indexSort = definePart(
  /sort(\.|"\s*:\s*\{\s*")(field|order|mode|missing)"/,
  () => import("./index-sort"),
);

export interface CatalogOptions {
  readonly onChange?: (change: Change) => void;
}

export interface NewIndex {
  readonly settings?: GivenSettings;
  readonly mappings?: JsonObject;
  readonly aliases?: ReadonlyMap<string, Alias>;
  readonly dataStream?: DataStream;
}

/** All that an engine holds: its indices, their aliases, stored scripts and other definitions. */
export class Catalog implements CatalogView {
  private readonly indices: Map<string, LiveIndex> = new Map();
  private readonly storedScripts: Map<string, StoredScript> = new Map();
  private readonly collections: Map<string, Map<string, JsonObject>> = new Map();

  constructor(
    private readonly types: IndexTypes,
    private readonly options: CatalogOptions = {},
  ) {}

  get scripts(): ReadonlyMap<string, StoredScript> {
    return this.storedScripts;
  }

  get isDurable(): boolean {
    return this.options.onChange !== undefined;
  }

  definitions(collection: string): ReadonlyMap<string, JsonObject> {
    return this.collections.get(collection) ?? new Map();
  }

  allDefinitions(): ReadonlyMap<string, ReadonlyMap<string, JsonObject>> {
    return this.collections;
  }

  allIndices(): LiveIndex[] {
    return [...this.indices.values()];
  }

  resolve(expression: string | undefined, options: Resolving = {}): Resolved[] {
    const index = this.indices.get(expression ?? "");
    const resolved =
      index && isAvailable(index, options)
        ? [{ index, aliasFilters: [] }]
        : resolveExpression(expression, this.indices.values(), options);
    for (const each of options.purpose ? [] : resolved)
      if (each.index.settings.values.has("sort.field")) indexSort().putInOrder(each.index);
    return resolved;
  }

  single(name: string): Resolved {
    return combine([this.readTarget(name)])[0];
  }

  /** The one index behind a name or an alias, for reading a document. */
  readTarget(name: string): Reach {
    const reaches = this.reachesOf(name);
    if (reaches.length === 0 || reaches[0].isDataStream)
      throw indexNotFound(name, this.indices.keys());
    if (reaches.length === 1 && isAvailable(reaches[0].index, {})) return reaches[0];
    throw illegalArgument(`The alias [${name}] leads to several indices, and this API takes one`);
  }

  /** Where a write to this name goes, or `undefined` if nothing has the name. */
  writeTarget(name: string): Reach | undefined {
    const reaches = this.reachesOf(name);
    const target = writeReach(reaches);
    target?.index.checkOpen();
    if (target || reaches.length === 0) return target;
    throw illegalArgument(`The alias [${name}] has no write index`, {
      hint: "Set `is_write_index` on one of its indices.",
    });
  }

  /** The same, but `undefined` for an alias that has no write index too. */
  findWriteIndex(name: string): LiveIndex | undefined {
    return this.indices.get(name) ?? writeReach(this.reachesOf(name))?.index;
  }

  /** The name that a failed write is reported under. */
  writeIndexName(name: string): string {
    return writeReach(this.reachesOf(name))?.index.name ?? name;
  }

  /** An index that is checked in itself, and belongs to no catalog. */
  draftIndex(provided: string, given: NewIndex, now: number): LiveIndex {
    const { mappings = new JsonObject(), aliases = new Map(), dataStream } = given;
    const settings = initialSettings(provided, now).with(given.settings ?? new Map());
    const index = new LiveIndex(
      withDateMath(provided, now),
      { settings, mappings, aliases, dataStream },
      this.types,
      this.options.onChange,
    );
    checkMapping(index.mapping);
    if (settings.group("sort")) indexSort().sortKeysOf(index);
    return index;
  }

  /** Throws unless a new index could have the name. */
  checkNewName(name: string): void {
    checkName(name, "index");
    this.indices.get(name)?.checkUnblocked("metadata");
    if (this.indices.has(name)) {
      throw badRequest(Fault.indexExists, `The index [${name}] already exists`, {
        members: { index: name },
        hint: `Delete it first with \`DELETE /${name}\`, or choose another name.`,
      });
    }
    const [other] = this.reachesOf(name);
    if (other)
      throw invalidName(name, "index", `${other.alias ? "an alias" : "a data stream"} has it`);
  }

  /** `provided` may hold date math. No template is applied. */
  createIndex(provided: string, given: NewIndex, now: number): LiveIndex {
    this.checkNewName(withDateMath(provided, now));
    const index = this.draftIndex(provided, given, now);
    const { name, aliases, settings } = index;
    const total = [index, ...this.indices.values()].flatMap((each) => each.shards).length;
    if (total > MAX_TOTAL_SHARDS) {
      const reason = `[${name}] would pass the limit of ${MAX_TOTAL_SHARDS} shards in all`;
      throw badRequest(Fault.tooManyShards, reason);
    }
    if (aliases.size > 0) this.checkAliases(new Map([[index, aliases]]));
    if (name.startsWith(".") && !settings.boolean("hidden"))
      warnIfDeprecated("form", "dottedIndex");
    this.indices.set(name, index);
    index.change({});
    return index;
  }

  checkDeletable(index: LiveIndex): void {
    index.checkUnblocked("deletion");
    const stream = index.dataStream?.name;
    if (stream === undefined || this.writeIndexName(stream) !== index.name) return;
    throw illegalArgument(`[${index.name}] is the write index of the data stream [${stream}]`, {
      hint: `Roll the stream over first, or delete all of it with \`DELETE /_data_stream/${stream}\`.`,
    });
  }

  deleteIndex(name: string): void {
    this.make({ kind: "delete_index", index: name });
  }

  /** Gives indices new sets of aliases and deletes others, all or nothing. */
  changeAliases(
    changes: ReadonlyMap<LiveIndex, ReadonlyMap<string, Alias>>,
    deleted: ReadonlySet<LiveIndex>,
  ): void {
    for (const index of [...changes.keys(), ...deleted]) index.checkUnblocked("metadata");
    if ([...changes.keys()].some((index) => index.dataStream))
      throw unsupported("aliases of data streams");
    this.checkAliases(changes, deleted);
    for (const index of deleted) this.checkDeletable(index);
    for (const [index, aliases] of changes) if (!deleted.has(index)) index.change({ aliases });
    for (const index of deleted) this.deleteIndex(index.name);
  }

  putScript(id: string, script: StoredScript): void {
    this.make({ kind: "put_script", id, script: printJson(script) });
  }

  deleteScript(id: string): void {
    this.make({ kind: "delete_script", id });
  }

  /** `definition` is any object that `printJson` prints. A collection's name is stored, so it is for good. */
  putDefinition(collection: string, name: string, definition: object): void {
    this.make({ kind: "put_definition", collection, name, definition: printJson(definition) });
  }

  deleteDefinition(collection: string, name: string): void {
    this.make({ kind: "delete_definition", collection, name });
  }

  /** Makes a change again without reporting it. */
  apply(change: Change): void {
    if (change.kind === "put_script") {
      const script = Object.fromEntries(parseJson(change.script) as JsonObject);
      this.storedScripts.set(change.id, script as unknown as StoredScript);
    } else if (change.kind === "delete_script") {
      this.storedScripts.delete(change.id);
    } else if (change.kind === "put_definition") {
      const named = this.collections.get(change.collection) ?? new Map<string, JsonObject>();
      named.set(change.name, parseJson(change.definition) as JsonObject);
      this.collections.set(change.collection, named);
    } else if (change.kind === "delete_definition") {
      this.collections.get(change.collection)?.delete(change.name);
    } else if (change.kind === "delete_index") {
      this.indices.delete(change.index);
    } else if (change.kind === "put_index" && !this.indices.has(change.index)) {
      const definition = parseMetadata(change.metadata);
      this.indices.set(
        change.index,
        new LiveIndex(change.index, definition, this.types, this.options.onChange),
      );
    } else {
      this.indices.get(change.index)!.replay(change);
    }
  }

  private make(change: Change): void {
    this.apply(change);
    this.options.onChange?.(change);
  }

  private reachesOf(given: string): Reach[] {
    const name = withDateMath(given);
    const index = this.indices.get(name);
    if (index) return [{ name, index }];
    return allReaches(this.indices.values()).filter((reach) => reach.name === name);
  }

  private checkAliases(
    changes: ReadonlyMap<LiveIndex, ReadonlyMap<string, Alias>>,
    deleted: ReadonlySet<LiveIndex> = new Set(),
  ): void {
    const indices = [...new Set([...this.indices.values(), ...changes.keys()])];
    const kept = indices.filter((index) => !deleted.has(index));
    const names = new Set(kept.map((index) => index.name));
    const streams = new Set(kept.map((index) => index.dataStream?.name));
    const written = new Set<string>();
    for (const [name, alias] of kept.flatMap((index) => [
      ...(changes.get(index) ?? index.aliases),
    ])) {
      if (name === "") throw illegalArgument("An alias needs a name");
      checkName(name, "alias");
      if (names.has(name)) throw invalidName(name, "alias", "an index has it");
      if (streams.has(name)) throw invalidName(name, "alias", "a data stream has it");
      if (alias.is_write_index && written.has(name)) {
        const reason = `The alias [${name}] would have more than one write index`;
        throw new EngineError(500, Fault.badState, reason);
      }
      if (alias.is_write_index) written.add(name);
    }
  }
}

function writeReach(reaches: readonly Reach[]): Reach | undefined {
  if (reaches[0]?.isDataStream) {
    const generation = ({ index }: Reach): number => index.dataStream!.generation;
    return reaches.reduce((one, other) => (generation(one) > generation(other) ? one : other));
  }
  return reaches.find(({ alias }) => alias?.is_write_index ?? reaches.length === 1);
}

function initialSettings(name: string, now: number): Settings {
  const random = String.fromCharCode(...crypto.getRandomValues(new Uint8Array(16)));
  const settings = {
    creation_date: String(now),
    number_of_replicas: "1",
    number_of_shards: "1",
    provided_name: name,
    uuid: btoa(random).slice(0, 22).replaceAll("+", "-").replaceAll("/", "_"),
    ...conventions().initialSettings,
  };
  return new Settings(new Map(Object.entries(settings)));
}
