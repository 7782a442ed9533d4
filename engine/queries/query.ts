import type { Place } from "../errors";
import type { CatalogView, Index } from "../indices/contracts";
import type { JsonObject } from "../json";
import type { Notes } from "../old-syntax";
import type { ParameterTable, Registry, Values } from "../parameters";
import type { Primitive, ShardView } from "./primitives";

/** One clause as it was written. Immutable, and independent of any index. */
export interface Query<Table extends ParameterTable = ParameterTable> {
  /** Such as `match`. */
  readonly type: string;
  /** The whole `{"match": …}` object, which knows its place in the request. */
  readonly json: JsonObject;
  /** The parameters as the definition's table read them, with defaults filled in. */
  readonly values: Values<Table>;
  /** The keys of the object that holds the parameters, in the order written. */
  readonly written: readonly string[];
  readonly field: string | undefined;
  /** Its `_name`. */
  readonly name: string | undefined;
  readonly boost: number;
  /** In the order written. */
  readonly children: readonly QueryChild[];
  /** Whether it, or a clause inside it, is of a type with this mark. */
  readonly isWidenedForInnerHits: boolean;
  /** Where a parameter's value is in the request, or else where the clause is. */
  placeOf(parameter?: string): Place;
  /** Resolves fields and analyzes text for one shard. The result includes the clause's boost. */
  bind(context: QueryContext): Primitive;
  /** The context in which its children are bound: inside `nested`, another than its own. */
  childContext(context: QueryContext): QueryContext;
}

export function holdsType(query: Query, type: string): boolean {
  return query.type === type || query.children.some((child) => holdsType(child.query, type));
}

export interface QueryChild {
  /** The parameter that holds it, such as `must_not`. */
  readonly role: string;
  /** In filter context its score is not used. */
  readonly context: "query" | "filter";
  readonly query: Query;
}

/** A clause of a type that is keyed by field. */
export interface FieldQuery<Table extends ParameterTable = ParameterTable> extends Query<Table> {
  readonly field: string;
}

/** How a query type names its field with a key. `types` only narrows completion. */
export type FieldKey<Key extends string = string> =
  /** `{"term": {FIELD: {…parameters}}}`, or `{"term": {FIELD: value of the shorthand}}`. */
  | { readonly style: "keyed"; readonly shorthand?: Key; readonly types?: readonly string[] }
  /** `{"terms": {FIELD: value, …parameters}}`. The value is read as the parameter `holds`. */
  | { readonly style: "beside"; readonly holds: Key; readonly types?: readonly string[] };

/** A query type. Make one with `defineQuery` or `defineFieldQuery`. */
export interface QueryDefinition {
  readonly name: string;
  /** One line, shown on hover and on the page of supported features. */
  readonly help: string;
  /** Includes `boost` and `_name`. */
  readonly parameters: ParameterTable;
  /** Other spellings that are accepted for parameters, and the parameters they stand for. */
  readonly synonyms?: Readonly<Record<string, string>>;
  readonly fieldKey?: FieldKey;
  /** The error type for any bad parameter. By default, that depends on what is wrong with it. */
  readonly errorType?: string;
  /** The error type for a missing parameter. Default: `errorType`. */
  readonly missingType?: string;
  /** Whether inner hits show more than it matched, so that it is bound again with `isForInnerHits`. */
  readonly isWidenedForInnerHits?: boolean;
  /** Refuses parameters that do not go together, before any index is looked at. */
  check?(query: Query): void;
  /** The query, as plain data, that this one stands for. It becomes its only child. */
  rewrite?(query: Query): unknown;
  /** Need not apply `boost` or record `_name`. */
  bind(query: Query, context: QueryContext): Primitive;
  childContext?(query: Query, context: QueryContext): QueryContext;
}

/** What one request may write as a query. */
export interface QuerySyntax {
  readonly queries: Registry<QueryDefinition>;
  /** Where old forms are noted as they are read. Absent where they are refused. */
  readonly oldSyntax?: Notes;
}

/** What a field needs of its engine, to read a query that a document holds. */
export interface Querying {
  readonly catalog: CatalogView;
  readonly queries: Registry<QueryDefinition>;
}

declare module "../runtime/turn" {
  interface Turn {
    readonly querying?: Querying;
  }
}

/** A `nested` or joining clause's wish to return the documents that matched inside it. */
export interface InnerHitsRequest {
  /** The `inner_hits` object, unread. */
  readonly json: JsonObject;
  /** The nested path, or the name of the relation. */
  readonly path: string;
  /** For a join: the documents that may be a hit's inner hits. */
  relativesOf?(doc: number): Uint32Array;
  /** The nested path that the clause itself stood in, if any. */
  readonly parentPath: string | undefined;
  /** The clause's inner query, bound. It may also match documents outside `path`. */
  readonly primitive: Primitive;
  /** The requests of `nested` clauses inside that query. */
  readonly children: readonly InnerHitsRequest[];
}

/** What a query is bound to: one shard, during one request. Make it with `createQueryContext`. */
export interface QueryContext {
  readonly index: Index;
  readonly view: ShardView;
  /** For queries that read other documents, and for stored scripts. */
  readonly catalog: CatalogView;
  /** Epoch milliseconds, fixed for the whole request. */
  readonly now: number;
  /** The nested paths that enclose the clause being bound, outermost first. */
  readonly nestedPaths: readonly string[];
  /** Whether a fault is reported as what it is, and not as a query unfit for the index. */
  readonly keepsFaults?: boolean;
  readonly isForInnerHits?: boolean;
  /** Filled by binding: each clause that has a `_name`. */
  readonly namedQueries: Map<string, Primitive>;
  /** Filled by binding. */
  readonly innerHits: InnerHitsRequest[];
}
