import { illegalArgument } from "../../errors";
import { EMPTY_SEARCH, runSearch } from "../../search";
import { parseNumber } from "../../mapping/values/value-format";
import type { Route } from "../route";
import { searchOptions, TARGET_PARAMETERS } from "./search-options";
import { soleQuery, URL_QUERY_PARAMETERS } from "./url-query";

export const countRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_count", "/{index}/_count"],
  help: "Counts the documents that match a query.",
  parameters: [...TARGET_PARAMETERS, ...URL_QUERY_PARAMETERS, "min_score", "terminate_after"],
  handle(request) {
    const { url } = request;
    const floor = url.string("min_score");
    const terminate_after = url.integer("terminate_after") ?? 0;
    if (terminate_after < 0) throw illegalArgument("[terminate_after] must be above 0");
    const body = {
      ...EMPTY_SEARCH,
      query: soleQuery(request, "_count"),
      min_score: floor === undefined ? undefined : Math.fround(Number(parseNumber(floor))),
      size: 0,
      track_total_hits: Infinity,
      terminate_after,
    };
    const { total, answer } = runSearch(request, body, searchOptions(request));
    return {
      body: {
        terminated_early: terminate_after > 0 ? answer.terminated_early : undefined,
        count: total,
        _shards: answer._shards,
      },
    };
  },
};
