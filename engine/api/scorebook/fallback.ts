import { EngineError } from "../../errors";
import { errorAnswer } from "../../json";
import { parseSearchBody, runSearch } from "../../search";
import type { Route } from "../route";
import { readMultiSearch } from "../search/msearch-body";
import { SEARCH_OPTION_PARAMETERS, searchOptions } from "../search/search-options";

export const fallbackRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scorebook/fallback", "/{index}/_scorebook/fallback"],
  help: "Runs the searches of an `_msearch` body in turn, until one returns hits.",
  parameters: SEARCH_OPTION_PARAMETERS,
  handle(request) {
    // An empty list is refused here, so the loop always ends in an answer.
    const searches = readMultiSearch(request);
    for (let which = 0; ; which++) {
      const { index, url, body } = searches[which];
      const position = { which, is_backfill: which > 0, executed: which + 1 };
      const started = request.took();
      try {
        const search = parseSearchBody(body, request.syntax);
        const { answer, hits } = runSearch(request, search, searchOptions(request, index, url));
        if (hits.length === 0 && which < searches.length - 1) continue;
        return { body: { ...position, response: { took: request.took() - started, ...answer } } };
      } catch (error) {
        if (!(error instanceof EngineError)) throw error;
        return { status: error.status, body: { ...errorAnswer(error, request.text), ...position } };
      }
    }
  },
};
