import type { EngineAnswer } from "./api/answer";
import { dispatch } from "./api/dispatch";
import { loadBitmaps, releaseBitmaps } from "./bitmap";
import { Catalog } from "./indices/catalog";
import { createQueryRegistry, type QueryDefinition } from "./queries";
import { forgetFilters } from "./queries/primitives/filter-cache";
import { Parts, takeTurn } from "./runtime";
import { expireScrolls } from "./search";
import type { Shard } from "./store";

export interface EngineOptions {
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
  const parts = new Parts();
  // A query of one's own may stand for any other, which the request's text does not show.
  if (options.queries?.length) await parts.loadAll();
  return assemble(new Catalog(), parts, options);
}

/** An engine over a catalog that the caller fills or watches, as the durable server does. */
export async function engineOver(catalog: Catalog, options: EngineOptions = {}): Promise<Engine> {
  const parts = new Parts();
  await parts.loadAll();
  return assemble(catalog, parts, options);
}

async function assemble(catalog: Catalog, parts: Parts, options: EngineOptions): Promise<Engine> {
  const queryTypes = createQueryRegistry(options.queries);
  await loadBitmaps();
  const shards = (): Shard[] => catalog.allIndices().flatMap((index) => index.shards);

  return {
    request(method, path, body = "", { shouldStop, strict = options.strict } = {}) {
      const warnings = new Set<string>();
      return takeTurn({ shouldStop, parts: parts.loaded, warnings }, async () => {
        try {
          const context = { catalog, queryTypes, parts, warnings, isStrict: strict ?? false };
          return await dispatch(context, { method: method.toUpperCase(), path, body });
        } finally {
          releaseBitmaps();
          expireScrolls(catalog, Date.now());
          for (const shard of shards()) shard.compactIfWasteful();
        }
      });
    },

    close() {
      void takeTurn(undefined, () => {
        shards().forEach(forgetFilters);
        releaseBitmaps();
      });
    },
  };
}
