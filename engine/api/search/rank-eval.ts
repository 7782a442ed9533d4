import { evaluate } from "../../rank-eval/evaluate";
import { parseSpecification } from "../../rank-eval/specification";
import { runSearch } from "../../search";
import { RESOLVE_PARAMETERS } from "../indices/resolve-options";
import type { Route } from "../route";
import { isDfsSearch, searchOptions } from "./search-options";

export const rankEvalRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_rank_eval", "/{index}/_rank_eval"],
  help: "Scores the rankings of several searches against rated documents.",
  parameters: [...RESOLVE_PARAMETERS, "search_type"],
  async handle(request) {
    isDfsSearch(request.url.string("search_type"));
    const specification = parseSpecification(request.json(), request.syntax);
    const body = await evaluate(specification, request, (search) => {
      const uncounted = { ...search, track_total_hits: -1 };
      return runSearch(request, uncounted, searchOptions(request)).answer.hits.hits;
    });
    return { body };
  },
};
