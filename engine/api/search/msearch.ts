import { EngineError, errorAnswer } from "../../errors";
import { parseSearchBody, runSearch, type SearchBody } from "../../search";
import { countLimit } from "../../search/run-search";
import type { ApiRequest, Route } from "../route";
import { type MultiSearchItem, readMultiSearch } from "./msearch-body";
import { SEARCH_OPTION_PARAMETERS, searchOptions } from "./search-options";

/** One of `responses`: an answer, or the error that this search alone met. */
export function answerItem(
  request: ApiRequest,
  { index, url }: MultiSearchItem,
  bodyOf: () => SearchBody,
): unknown {
  const started = request.took();
  try {
    const { answer } = runSearch(request, bodyOf(), searchOptions(request, index, url));
    return { took: request.took() - started, ...answer, status: 200 };
  } catch (error) {
    // What Scorebook lacks fails the whole request, so that it is never taken for a real failure.
    if (!(error instanceof EngineError) || error.status === 501) throw error;
    return errorAnswer(error, request.text);
  }
}

export const multiSearchRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_msearch", "/{index}/_msearch"],
  help: "Runs several searches: for each, a header line and a body line.",
  parameters: SEARCH_OPTION_PARAMETERS,
  handle(request) {
    const items = readMultiSearch(request);
    const bodies = items.map(({ body }) => parseSearchBody(body, request.queries));
    const isTotalAnInteger = request.url.boolean("rest_total_hits_as_int");
    for (const body of bodies) countLimit(body, { isTotalAnInteger });
    const responses = items.map((item, at) => answerItem(request, item, () => bodies[at]));
    return { body: { took: request.took(), responses } };
  },
};
