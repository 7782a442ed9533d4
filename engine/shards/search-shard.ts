import { EngineError, unsupported } from "../errors";
import type { CatalogView, Index, ResolvedIndex } from "../indices/contracts";
import {
  createQueryContext,
  parseQuery,
  type Query,
  type QueryContext,
  type QuerySyntax,
} from "../queries";
import { scriptDocuments } from "../queries/fields/doc-values";
import { rootsOnly } from "../queries/fields/nesting";
import {
  BoolPrimitive,
  intersect,
  MATCH_ALL,
  type Narrowing,
  type Primitive,
  ShardView,
  type Weight,
} from "../queries/primitives";
import { compileScript } from "../script";
import type {
  CompiledScript,
  ScriptContext,
  ScriptDocuments,
  ScriptSpec,
} from "../script/core/script";
import type { Shard } from "../store";
import type { Matches } from "./matches";

/** What a search runs in. An `ApiRequest` is one. */
export interface SearchEnvironment {
  readonly catalog: CatalogView;
  readonly syntax: QuerySyntax;
  readonly now: number;
}

/** Where a shard is. */
export interface ShardAddress extends ResolvedIndex {
  readonly number: number;
}

/** A search's query, bound to one shard. */
export interface BoundQuery {
  /** The query as written. */
  readonly primitive: Primitive;
  /** What runs: the same, rewritten, for root documents that the alias lets through. */
  readonly whole: Primitive;
  readonly weight: Weight;
  /** Holds its named queries and inner hits. */
  readonly context: QueryContext;
}

/** An error that ends the search of one shard, while the others go on. */
export class ShardFailure extends Error {
  constructor(
    readonly shard: SearchShard,
    readonly error: EngineError,
  ) {
    super(error.message);
  }
}

export interface ShardOptions {
  readonly query?: Query;
  /** From `indices_boost`. */
  readonly boost?: number;
  /** The shards whose statistics are summed, under `dfs_query_then_fetch`. */
  readonly peers?: readonly Shard[];
  /** Its number in `_shard_doc` and among slices. Default: its own. */
  readonly position?: number;
  /** The documents of the request's `slice`. */
  readonly slice?: (shard: SearchShard) => Primitive | undefined;
}

/** Joined to any level but one above it, a real server's matches depend on how Lucene iterates. */
function checkLeadsDown({ type, values, children }: Query, from: string): void {
  if (type !== "nested") return children.forEach(({ query }) => checkLeadsDown(query, from));
  if (String(values.path).startsWith(`${from}.`)) return;
  throw unsupported(
    `a [nested] query on [${values.path}] among the objects of [${from}], where a real server matches the wrong objects. Leave out the [nested] query, or step out with [reverse_nested]`,
  );
}

/** One shard during one search. */
export class SearchShard {
  readonly index: Index;
  readonly number: number;
  readonly store: Shard;
  readonly view: ShardView;
  private bound: BoundQuery | undefined;
  private readable: ScriptDocuments | undefined;

  constructor(
    readonly environment: SearchEnvironment,
    private readonly address: ShardAddress,
    private readonly options: ShardOptions,
  ) {
    this.index = address.index;
    this.number = address.number;
    this.store = address.index.shards[address.number];
    this.view = new ShardView(this.store, options.peers);
  }

  get position(): number {
    return this.options.position ?? this.number;
  }

  get main(): BoundQuery {
    if (this.bound) return this.bound;
    const context = this.newContext();
    const primitive = this.options.query?.bind(context) ?? MATCH_ALL;
    const whole = this.topLevel(primitive);
    const weight = whole.weight(this.view, this.options.boost ?? 1);
    return (this.bound = { primitive, context, whole, weight });
  }

  get documents(): ScriptDocuments {
    return (this.readable ??= scriptDocuments(this.newContext()));
  }

  newContext(): QueryContext {
    const { catalog, now } = this.environment;
    return createQueryContext({ index: this.index, view: this.view, catalog, now });
  }

  compile(script: ScriptSpec, context: ScriptContext): CompiledScript {
    return compileScript(script, context, this.environment.catalog.scripts);
  }

  weigh(primitive: Primitive): Weight {
    return primitive.rewrite().weight(this.view, 1);
  }

  /** A query in filter context. It may match nested documents. */
  filter(query: Query, context: QueryContext): Weight {
    return this.view.filter(query.bind(context).rewrite());
  }

  /**
   * Keeps the documents that match, which are roots unless they lie at `nestedPath`. A query that
   * runs code sees only those that it is given.
   */
  narrowing(query: Query, nestedPath?: string, keepsFaults?: boolean): Narrowing {
    const isNested = nestedPath !== undefined && this.index.mapping.object(nestedPath)?.isNested;
    const nestedPaths = isNested ? [nestedPath] : [];
    const primitive = query.bind({ ...this.newContext(), nestedPaths, keepsFaults }).rewrite();
    if (isNested) checkLeadsDown(query, nestedPath);
    const weight = this.view.filter(primitive);
    if (primitive.runsCode) return (docs) => weight.matchesAmong(docs);
    const all = weight.matches().toArray();
    return (docs) => intersect(docs, all);
  }

  /** Every root document that the alias lets through. */
  everything(): Matches {
    const docs = this.topLevel(MATCH_ALL).weight(this.view, 1).matches().toArray();
    return { shard: this, docs, scoreOf: () => this.options.boost ?? 1 };
  }

  /** Runs `work`, and blames this shard if it fails. */
  guard<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof EngineError && error.status !== 501
        ? new ShardFailure(this, error)
        : error;
    }
  }

  private topLevel(primitive: Primitive): Primitive {
    const { aliasFilters } = this.address;
    const context = this.newContext();
    let whole = rootsOnly(primitive, context);
    if (aliasFilters.length > 0) {
      const allowed = aliasFilters.map((json) =>
        parseQuery(json, this.environment.syntax).bind(context),
      );
      whole = new BoolPrimitive([
        { occur: "must", primitive: whole },
        { occur: "filter", primitive: BoolPrimitive.of("should", allowed) },
      ]);
    }
    const slice = this.options.slice?.(this);
    if (slice) {
      whole = new BoolPrimitive([
        { occur: "must", primitive: whole },
        { occur: "filter", primitive: slice },
      ]);
    }
    return whole.rewrite();
  }
}
