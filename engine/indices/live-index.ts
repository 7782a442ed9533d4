import { type AnalysisComponents, createAnalysis, type IndexAnalysis } from "../analysis";
import { badRequest, EngineError, Fault, illegalArgument } from "../errors";
import { type Json, JsonObject, parseJson, printJson, toPlain } from "../json";
import { checkMapping } from "../mapping/check-mapping";
import { type FieldTypes, type MappingContext, mappingError } from "../mapping/field-type";
import { IndexMapping } from "../mapping/index-mapping";
import { checkTermLengths, mapDocument, MAX_TERM_BYTES } from "../mapping/map-document";
import { mergeTrees } from "../mapping/merge";
import type { MappingTree } from "../mapping/nodes";
import { parseMapping } from "../mapping/parse-mapping";
import { printMapping } from "../mapping/print-mapping";
import { conventions } from "../runtime";
import { Shard, type StoredDocument } from "../store";
import { type Alias, printAliases, readAliases } from "./alias";
import type { Change, IndexSnapshot } from "./change";
import type { Index } from "./contracts";
import { Routing } from "./routing";
import { Settings, type SettingValue } from "./settings";
import { readSimilarities } from "./similarities";

/** The real server wraps all that goes wrong in a first mapping, but names these as the cause. */
const KEPT_CAUSES: readonly string[] = [Fault.unreadable, Fault.mappingConflict];

/** What a dialect lets an index be made of. */
export interface IndexTypes {
  readonly fieldTypes: FieldTypes;
  /** A part, loaded for a request that matches `ANALYSIS_CUE`. */
  readonly analysis: () => AnalysisComponents;
}

/** The data stream that an index backs. A stream is no more than the indices that name it. */
export interface DataStream {
  readonly name: string;
  /** Counts from 1. The index with the highest takes the writes. */
  readonly generation: number;
  readonly timestampField: string;
  readonly isHidden?: boolean;
  readonly takesRouting?: boolean;
}

/** The setting that a closed index has, as on the real server. */
export const CLOSED = "verified_before_close";

/** The `index.blocks` settings that forbid each kind of work. */
const BLOCKS = {
  reading: ["read"],
  documents: ["read_only", "write", "read_only_allow_delete"],
  metadata: ["read_only", "read_only_allow_delete"],
  deletion: ["read_only"],
} as const;

export interface IndexDefinition {
  readonly dataStream?: DataStream;
  readonly settings: Settings;
  readonly mappings: JsonObject;
  readonly aliases: ReadonlyMap<string, Alias>;
}

/** The inverse of `LiveIndex.metadata`. */
export function parseMetadata(metadata: string): IndexDefinition {
  const json = parseJson(metadata) as JsonObject;
  const stream = json.get("dataStream");
  return {
    dataStream: stream === undefined ? undefined : (toPlain(stream) as DataStream),
    settings: new Settings(json.get("settings") as Map<string, SettingValue>),
    mappings: json.get("mappings") as JsonObject,
    aliases: readAliases(json.get("aliases")),
  };
}

/** An index with its write side. Every change to it is reported through `report`. */
export class LiveIndex implements Index {
  readonly uuid: string;
  readonly dataStream: DataStream | undefined;
  settings: Settings;
  mapping: IndexMapping;
  aliases: ReadonlyMap<string, Alias>;
  shards: readonly Shard[];

  private readonly routing: Routing;

  constructor(
    readonly name: string,
    { settings, mappings, aliases, dataStream }: IndexDefinition,
    private readonly types: IndexTypes,
    private readonly report: ((change: Change) => void) | undefined,
  ) {
    this.uuid = String(settings.values.get("uuid"));
    this.settings = settings;
    this.aliases = aliases;
    this.routing = new Routing(settings);
    this.dataStream = dataStream;
    const context = this.contextFor(settings);
    try {
      this.mapping = new IndexMapping(parseMapping(mappings, context), context);
    } catch (error) {
      if (!(error instanceof EngineError) || error.status === 501) throw error;
      const rootCause = KEPT_CAUSES.includes(error.fault) ? error : undefined;
      throw mappingError(error.message, { ...error.details, rootCause });
    }
    if (mappings.size > 0) this.checkPartitioning(this.mapping);
    this.shards = Array.from({ length: this.routing.shardCount }, () => new Shard());
  }

  get analysis(): IndexAnalysis {
    return this.mapping.context.analysis;
  }

  get isClosed(): boolean {
    return this.settings.values.has(CLOSED);
  }

  /** Settings, mappings and aliases as JSON text. */
  get metadata(): string {
    return printJson({
      settings: this.settings.values,
      mappings: printMapping(this.mapping.tree),
      aliases: printAliases(this.aliases),
      dataStream: this.dataStream,
    });
  }

  shardFor(routing: string): number {
    return this.routing.shardOf(routing);
  }

  shardsFor(routing: string): number[] {
    return this.routing.shardsFor(routing);
  }

  /** The number of the shard that holds, or would hold, a document. */
  locate(id: string, routing: string | undefined): number {
    if (routing === undefined && this.mapping.isRoutingRequired) {
      const reason = `The index [${this.name}] requires [routing], and [${id}] came with none`;
      throw badRequest(Fault.missingRouting, reason, { members: { index: this.name } });
    }
    return this.routing.shardOf(id, routing);
  }

  get(id: string, routing?: string): StoredDocument | undefined {
    const shard = this.shards[this.locate(id, routing)];
    const doc = shard.find(id);
    return doc < 0 ? undefined : shard.document(doc);
  }

  checkOpen(): void {
    if (!this.isClosed) return;
    throw badRequest(Fault.closedIndex, `The index [${this.name}] is closed`, {
      members: { index: this.name },
      hint: `Open it with \`POST /${this.name}/_open\`.`,
    });
  }

  /** Refuses work that an `index.blocks` setting forbids. */
  checkUnblocked(what: keyof typeof BLOCKS): void {
    for (const block of BLOCKS[what]) {
      if (this.settings.values.get(`blocks.${block}`) !== "true") continue;
      const verb = what === "reading" ? "read" : "changed";
      const reason = `The index [${this.name}] cannot be ${verb} while [index.blocks.${block}] is true`;
      throw new EngineError(block === "read_only_allow_delete" ? 429 : 403, Fault.blocked, reason);
    }
  }

  /** Indexes a document, with any new fields, or throws and changes nothing. */
  put(shard: number, stored: StoredDocument, source: JsonObject): void {
    this.checkPartitioning(this.mapping);
    const arrival = { id: stored.id, routing: stored.routing, isNew: true };
    const mapped = mapDocument(source, arrival, this.mapping);
    if (stored.source.length > MAX_TERM_BYTES / 3) checkTermLengths(mapped);
    if (this.dataStream) checkTimestamp(source, this.dataStream.timestampField);
    if (mapped.mapping !== this.mapping) this.change({ mapping: mapped.mapping });
    this.shards[shard].put(stored, mapped.drafts);
    this.report?.({ kind: "put_document", index: this.name, shard, ...stored });
  }

  remove(shard: number, removal: Omit<StoredDocument, "source">): void {
    this.shards[shard].remove(removal.id, removal.version, removal.seqNo);
    this.report?.({ kind: "delete_document", index: this.name, shard, ...removal });
  }

  /** The mapping that an update would give, checked but not yet in force. */
  mappingWith(update: JsonObject): IndexMapping {
    this.checkUnblocked("metadata");
    const { tree, context } = this.mapping;
    let added: MappingTree;
    try {
      added = parseMapping(update, context);
    } catch (error) {
      const isWrapped = error instanceof EngineError && conventions().wrapsMappingUpdates;
      throw isWrapped ? error.as(Fault.badMapping) : error;
    }
    const merged = new IndexMapping(mergeTrees(tree, added), context);
    checkMapping(merged);
    this.checkPartitioning(merged);
    return merged;
  }

  /** The same fields under other analyzers and similarities, checked but not yet in force. */
  mappingUnder(settings: Settings): IndexMapping {
    const context = this.contextFor(settings);
    return new IndexMapping(parseMapping(printMapping(this.mapping.tree), context), context);
  }

  change(parts: Partial<Pick<LiveIndex, "settings" | "mapping" | "aliases">>): void {
    Object.assign(this, parts);
    this.report?.({ kind: "put_index", index: this.name, metadata: this.metadata });
  }

  /** Makes a reported change again, with no report and no check that could newly refuse it. */
  replay(change: Change): void {
    if (change.kind === "put_index") {
      const { settings, mappings, aliases } = parseMetadata(change.metadata);
      // Compaction drops the records of a closing, so any record may bring new analyzers.
      const isAlike = printJson(settings.values) === printJson(this.settings.values);
      const context = isAlike ? this.mapping.context : this.contextFor(settings);
      this.mapping = new IndexMapping(parseMapping(mappings, context), context);
      this.settings = settings;
      this.aliases = aliases;
    } else if (change.kind === "put_document") {
      const source = parseJson(change.source) as JsonObject;
      const { drafts } = mapDocument(source, change, this.mapping);
      this.shards[change.shard].put(change, drafts);
    } else if (change.kind === "delete_document") {
      this.shards[change.shard].remove(change.id, change.version, change.seqNo);
    }
  }

  snapshot(): IndexSnapshot {
    return this.shards.map((shard) => shard.snapshot());
  }

  restore(snapshot: IndexSnapshot): void {
    this.shards = snapshot.map((shard) => Shard.restore(shard));
  }

  private contextFor(settings: Settings): MappingContext {
    const { types } = this;
    const analysis = createAnalysis(types.analysis, settings.group("analysis"), {
      maxNgramDiff: settings.integer("max_ngram_diff"),
      maxShingleDiff: settings.integer("max_shingle_diff"),
    });
    const similarities = readSimilarities(settings.group("similarity"));
    return {
      indexName: this.name,
      fieldTypes: types.fieldTypes,
      analysis,
      similarity: (similarity) => similarities.get(similarity),
      limit: (limit) => this.settings.integer(`mapping.${limit}`),
      setting: (setting) => settings.values.get(setting)?.toString(),
      coerces: settings.boolean("mapping.coerce"),
      ignoresMalformed: settings.boolean("mapping.ignore_malformed"),
    };
  }

  private checkPartitioning(mapping: IndexMapping): void {
    if (this.routing.partitionSize === 1 || mapping.isRoutingRequired) return;
    throw illegalArgument("An index with [routing_partition_size] must require [_routing]");
  }
}

function checkTimestamp(source: JsonObject, field: string): void {
  if (countValues(source, field) === 1) return;
  throw badRequest(Fault.badDocument, `A document in a data stream needs exactly one [${field}]`);
}

function countValues(json: Json, path: string): number {
  if (Array.isArray(json))
    return json.reduce<number>((sum, each) => sum + countValues(each, path), 0);
  if (!(json instanceof JsonObject)) return Number(path === "" && json !== null);
  const inside = [...json].filter(([key]) => `${path}.`.startsWith(`${key}.`));
  return inside.reduce(
    (sum, [key, each]) => sum + countValues(each, path.slice(key.length + 1)),
    0,
  );
}
