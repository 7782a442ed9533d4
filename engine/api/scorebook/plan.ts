import { JsonObject } from "../../json";
import { parseQuery } from "../../queries";
import { parseSearchBody } from "../../search";
import { atPointInTime } from "../../search/run-search";
import { withRuntimeFields } from "../../shards/target";
import type { Route } from "../route";
import { TARGET_PARAMETERS, searchOptions } from "../search/search-options";
import { queryFromUrl, URL_QUERY_PARAMETERS } from "../search/url-query";

export const planRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scorebook/plan", "/{index}/_scorebook/plan"],
  help: "Takes a search, and gives each clause's rewrite, context, matches, time and cache use.",
  parameters: [...TARGET_PARAMETERS, ...URL_QUERY_PARAMETERS],
  async handle(request) {
    const { planSearch } = await import("../../insight/plan");
    const body = parseSearchBody(request.json(), request.syntax);
    const { query, post_filter: postFilter, runtime_mappings, derived } = body;
    const everything = JsonObject.of({ match_all: new JsonObject() });
    const search = {
      query: queryFromUrl(request) ?? query ?? parseQuery(everything, request.syntax),
      postFilter,
      text: request.text,
    };
    const whole = { environment: request, body, options: searchOptions(request) };
    const { options } = body.pit ? atPointInTime(whole) : whole;
    const indices = withRuntimeFields(options.indices, runtime_mappings ?? derived);
    return {
      body: { indices: planSearch({ ...whole, options: { ...options, indices } }, search) },
    };
  },
};
