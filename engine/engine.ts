import type { EngineAnswer } from "./api/answer";
import type { Dialect } from "./api/dialect";
import { dispatch } from "./api/dispatch";
import type { Route } from "./api/route";
import { Router } from "./api/router";
import { loadBitmaps, releaseBitmaps } from "./bitmap";
import { loadDialect } from "./load-dialect";
import type { DialectName } from "./dialects/names";
import { Catalog } from "./indices/catalog";
import { byOwnName } from "./parameters";
import type { QueryDefinition } from "./queries";
import { forgetFilters } from "./queries/primitives/filter-cache";
import { Parts, takeTurn } from "./runtime";
import { expireScrolls } from "./search";
import type { Shard } from "./store";

export interface EngineOptions {
  /** The server whose answers it gives. Default: `opensearch-2`. */
  readonly dialect?: DialectName;
  /** Refuse old syntax, as a current server does, rather than rewrite it. Default: false. */
  readonly strict?: boolean;
  /** Query types of one's own, beside the built-in ones. */
  readonly queries?: readonly QueryDefinition[];
}

export interface EngineRequestOptions {
  /** Polled during long work. Once it is true, the answer is a `task_cancelled_exception`. */
  readonly shouldStop?: () => boolean;
  /** Overrides the engine's `strict` for this request. */
  readonly strict?: boolean;
}

export interface Engine {
  /** Any status is an answer. Requests run one at a time, in the order of the calls. */
  request(
    method: string,
    path: string,
    body?: string,
    options?: EngineRequestOptions,
  ): Promise<EngineAnswer>;
  /** Frees the engine's wasm memory at once, which the garbage collector cannot. */
  close(): void;
}

/** An empty search engine, held in memory. */
export async function createEngine(options: EngineOptions = {}): Promise<Engine> {
  const [dialect] = await Promise.all([loadDialect(options.dialect), loadBitmaps()]);
  return engineOver(dialect, new Catalog(dialect), new Parts(), options);
}

/** An engine over a catalog that the caller may fill or watch, as the durable server does. */
export async function engineOver(
  builtIn: Dialect<Route>,
  catalog: Catalog,
  parts: Parts,
  options: EngineOptions,
): Promise<Engine> {
  await loadBitmaps();
  // A query of one's own may stand for any other, which the request's text does not show.
  if (options.queries?.length) await parts.loadAll();
  const dialect = withOwnQueries(builtIn, options.queries ?? []);
  const { conventions } = dialect;
  const querying = { catalog, queries: dialect.queries };
  const router = new Router(dialect.routes);
  const shards = (): Shard[] => catalog.allIndices().flatMap((index) => index.shards);

  return {
    request(method, path, body = "", { shouldStop, strict = options.strict } = {}) {
      const warnings = new Set<string>();
      const turn = { conventions, shouldStop, parts: parts.loaded, warnings, querying };
      return takeTurn(turn, async () => {
        try {
          const context = { catalog, dialect, router, parts, warnings, isStrict: strict ?? false };
          return await dispatch(context, { method: method.toUpperCase(), path, body });
        } finally {
          releaseBitmaps();
          expireScrolls(catalog, Date.now());
          for (const shard of shards()) shard.compactIfWasteful();
        }
      });
    },

    close() {
      void takeTurn({ conventions }, () => {
        shards().forEach(forgetFilters);
        releaseBitmaps();
      });
    },
  };
}

/** A name can be taken only once. */
function withOwnQueries(dialect: Dialect<Route>, own: readonly QueryDefinition[]): Dialect<Route> {
  const names = [...dialect.queries.names, ...own.map(({ name }) => name)];
  const taken = names.find((name, at) => names.indexOf(name) < at);
  if (taken !== undefined) throw new Error(`There is already a query called "${taken}"`);
  return { ...dialect, queries: dialect.queries.with({ added: byOwnName(own) }) };
}
