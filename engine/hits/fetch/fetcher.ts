import { EngineError, Fault, illegalArgument } from "../../errors";
import { ignoredFields } from "../../mapping/metadata-fields";
import { hidingVectors, type SourceFilter } from "../../mapping/source-filter";
import { type Explanation, type Primitive, printExplanation } from "../../queries/primitives";
import { checkInterrupt, definePart } from "../../runtime";
import { NODE_ID, searchException } from "../../shards/failures";
import type { SearchShard } from "../../shards/search-shard";
import { type Annotate, annotatorsIn } from "./annotator";
import { type FetchOptions, NO_STORED_FIELDS } from "./fetch-options";
import { type FetchedFields, type FetchSyntax, type FieldReader, fieldReaders } from "./hit-fields";
import { HitSource } from "../source/hit-source";

const highlighting = definePart(/"highlight"/, () => import("../highlight/highlighter"));

/** What fetching needs to know of the query that found the hits. */
export interface FetchScope {
  /** The query whose words are highlighted. */
  readonly primitive: Primitive;
  explain(doc: number): Explanation;
  /** A hit's `matched_queries`, if it has any. */
  matchedQueries?(doc: number): unknown;
  innerHits?(doc: number): Map<string, unknown>;
}

/** A hit as an answer holds it, for `printJson`. */
export interface HitAnswer {
  _index: string;
  _id?: string;
  inner_hits?: Map<string, unknown>;
  [member: string]: unknown;
}

/** Writes out the hits of one shard. */
export class Fetcher {
  private readonly hasMetadata: boolean;
  private readonly hasSource: boolean;
  private readonly filter: SourceFilter | undefined;
  private readonly readers: readonly FieldReader[];
  private readonly fetchFields: ((hit: HitSource) => FetchedFields) | undefined;
  private readonly highlight: ((hit: HitSource) => unknown) | undefined;
  private readonly annotations: readonly Annotate[];

  constructor(
    private readonly shard: SearchShard,
    private readonly options: FetchOptions & { readonly collapse?: { readonly field: string } },
    private readonly scope: FetchScope,
  ) {
    const { _source: source, stored_fields: stored, script_fields: scripts, highlight } = options;
    this.hasMetadata = stored?.[0] !== NO_STORED_FIELDS;
    if (!this.hasMetadata && (source || options.fields)) {
      throw searchException(
        `[stored_fields] cannot be [${NO_STORED_FIELDS}] beside [_source] or [fields]`,
      );
    }
    const isImplied = source === undefined && !stored && !scripts?.length;
    this.hasSource = isImplied || Boolean(source) || Boolean(stored?.includes("_source"));
    const asked = typeof source === "object" ? source : { includes: [], excludes: [] };
    const filter =
      this.hasSource && shard.index.mapping.isSourceEnabled
        ? hidingVectors(asked, shard.index.mapping)
        : asked;
    this.filter = filter.includes.length + filter.excludes.length > 0 ? filter : undefined;
    const { extras }: FetchSyntax = shard.environment.syntax;
    this.fetchFields = options.fields && extras?.fieldFetcher?.(shard, options.fields);
    this.readers = fieldReaders(
      shard,
      this.fetchFields ? { ...options, fields: [] } : options,
      options.collapse?.field,
    );
    this.highlight = highlight && highlighting().highlighter(shard, highlight, scope.primitive);
    this.annotations = annotatorsIn(scope.primitive).map((each, _, all) =>
      each.annotator(shard, options, all.length === 1),
    );
  }

  fetch(doc: number, score: unknown, sort: unknown[] | undefined): HitAnswer {
    checkInterrupt();
    const { shard, options, scope } = this;
    const source = new HitSource(shard, doc);
    const { stored } = source;
    const isRoot = source.steps.length === 0;
    const { name: _index, mapping } = shard.index;
    const hit: HitAnswer =
      options.explain && isRoot
        ? { _shard: `[${_index}][${shard.number}]`, _node: NODE_ID, _index }
        : { _index };
    if (this.hasMetadata) hit._id = stored.id;
    if (!isRoot) hit._nested = source.identity();
    if (options.version) hit._version = stored.version;
    if (options.seq_no_primary_term) {
      if (!isRoot) {
        throw new EngineError(
          500,
          Fault.unsuitableOperation,
          "A nested document has no sequence number",
        );
      }
      hit._seq_no = stored.seqNo;
      hit._primary_term = 1;
    }
    hit._score = score;
    if (this.hasMetadata && isRoot) this.addMetadata(hit, source);
    if (this.hasSource || this.highlight || options.fields) source.checkReachable();
    if (this.hasSource && mapping.isSourceEnabled) hit._source = source.answer(this.filter);
    else if (this.filter)
      throw illegalArgument(`[_source] is disabled in [${_index}], so it cannot be filtered`);
    const fetched = this.fetchFields?.(source);
    if (fetched || this.readers.length > 0) hit.fields = this.readFields(source, fetched);
    if (fetched?.ignored.size) hit.ignored_field_values = fetched.ignored;
    if (this.highlight) hit.highlight = this.highlight(source);
    if (this.annotations.length > 0) this.annotate(hit, doc);
    if (sort) hit.sort = sort;
    if (scope.matchedQueries) hit.matched_queries = scope.matchedQueries(doc);
    if (options.explain) hit._explanation = printExplanation(scope.explain(doc));
    if (scope.innerHits) hit.inner_hits = scope.innerHits(doc);
    return hit;
  }

  private annotate(hit: HitAnswer, doc: number): void {
    const fields = new Map(hit.fields as Map<string, unknown> | undefined);
    const highlight = new Map(hit.highlight as Map<string, string[]> | undefined);
    for (const annotate of this.annotations) annotate(doc, { fields, highlight });
    if (fields.size > 0) hit.fields = fields;
    if (highlight.size > 0) hit.highlight = highlight;
  }

  private addMetadata(hit: HitAnswer, { doc, stored }: HitSource): void {
    if (stored.routing !== undefined) hit._routing = stored.routing;
    const ignored = ignoredFields(this.shard.store, doc);
    if (ignored) hit._ignored = ignored;
  }

  private readFields(source: HitSource, fetched?: FetchedFields): Map<string, unknown> | undefined {
    const fields = new Map<string, readonly unknown[]>();
    for (const { name, read, isAdded } of this.readers) {
      const values = read(source);
      if (values.length > 0)
        fields.set(name, isAdded ? [...(fields.get(name) ?? []), ...values] : values);
    }
    for (const [name, values] of fetched?.values ?? []) fields.set(name, values);
    return fields.size > 0 ? fields : undefined;
  }
}
