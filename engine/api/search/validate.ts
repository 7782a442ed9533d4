import { EngineError } from "../../errors";
import type { Query } from "../../queries";
import { SearchShard } from "../../search";
import { RESOLVE_PARAMETERS, resolveOptions } from "../indices/resolve-options";
import type { Route } from "../route";
import { soleQuery, URL_QUERY_PARAMETERS } from "./url-query";

export const validateRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_validate/query", "/{index}/_validate/query"],
  help: "Checks a query without running it. With `?explain`, shows what it comes down to.",
  parameters: [...RESOLVE_PARAMETERS, ...URL_QUERY_PARAMETERS, "explain", "rewrite", "all_shards"],
  handle(request) {
    const { url } = request;
    const [explains, rewrites, isEveryShard] = ["explain", "rewrite", "all_shards"].map((name) =>
      url.boolean(name),
    );
    let query: Query | undefined;
    try {
      query = soleQuery(request, "_validate");
    } catch (error) {
      const reason = reasonOf(error);
      return { body: { valid: false, error: explains ? reason : undefined } };
    }
    const verdicts = request.catalog
      .resolve(request.path.index, resolveOptions(url))
      .flatMap((resolved) =>
        resolved.index.shards.slice(0, isEveryShard ? undefined : 1).map((_, number) => {
          const where = { index: resolved.index.name, shard: isEveryShard ? number : undefined };
          try {
            const { primitive } = new SearchShard(request, { ...resolved, number }, { query }).main;
            return {
              ...where,
              valid: true,
              explanation: (rewrites ? primitive.rewrite() : primitive).describe(),
            };
          } catch (error) {
            return { ...where, valid: false, error: reasonOf(error) };
          }
        }),
      );
    const isDetailed = (explains || rewrites || isEveryShard) && verdicts.length > 0;
    return {
      body: {
        _shards: { total: verdicts.length, successful: verdicts.length, failed: 0 },
        valid: verdicts.every(({ valid }) => valid),
        explanations: isDetailed ? verdicts : undefined,
      },
    };
  },
};

/** What Scorebook lacks is neither valid nor invalid, so that stays an error. */
function reasonOf(error: unknown): string {
  if (!(error instanceof EngineError) || error.status === 501) throw error;
  return [error.message, error.details.hint].filter(Boolean).join(". ");
}
