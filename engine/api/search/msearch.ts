import { EngineError, errorAnswer } from "../../errors";
import { parseSearchBody, runSearch, type SearchBody } from "../../search";
import { countLimit } from "../../search/run-search";
import type { ApiRequest, Route } from "../route";
import { type MultiSearchItem, readMultiSearch } from "./msearch-body";
import { SEARCH_OPTION_PARAMETERS, searchOptions } from "./search-options";

/** What Scorebook lacks fails the whole request, so that it is never taken for a real failure. */
export function orError<T>(work: () => T): T | EngineError {
  try {
    return work();
  } catch (error) {
    if (error instanceof EngineError && error.status !== 501) return error;
    throw error;
  }
}

/** One of `responses`: an answer, or the error that this search alone met. */
export function answerItem(
  request: ApiRequest,
  { index, url }: MultiSearchItem,
  body: SearchBody,
): unknown {
  const started = request.took();
  const result = orError(() => runSearch(request, body, searchOptions(request, index, url)));
  if (result instanceof EngineError) return errorAnswer(result, request.text);
  return { took: request.took() - started, ...result.answer, status: 200 };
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
    const responses = items.map((item, at) => answerItem(request, item, bodies[at]));
    return { body: { took: request.took(), responses } };
  },
};
