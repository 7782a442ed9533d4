import { EngineError } from "../../errors";
import { errorAnswer } from "../../json";
import { withFacets } from "../../old-syntax";
import { parseSearchBody, runSearch, type SearchBody } from "../../search";
import { countLimit } from "../../search/search";
import type { ApiRequest, Route } from "../route";
import { facetFields } from "./facet-fields";
import { type MultiSearchItem, readMultiSearch } from "./msearch-body";
import { SEARCH_OPTION_PARAMETERS, searchOptions } from "./search-options";

/** What Scorebook lacks fails the whole request, so that it is never taken for a real failure. */
export function itemError(error: unknown): EngineError {
  if (error instanceof EngineError && error.status !== 501) return error;
  throw error;
}

/** One of `responses`: an answer, or the error that this search alone met. */
export function answerItem(
  request: ApiRequest,
  { index, url }: MultiSearchItem,
  body: SearchBody,
): unknown {
  const started = request.took();
  try {
    const { answer } = runSearch(request, body, searchOptions(request, index, url));
    return { took: request.took() - started, ...withFacets(answer, body.facets), status: 200 };
  } catch (error) {
    return errorAnswer(itemError(error), request.text);
  }
}

export const multiSearchRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_msearch", "/{index}/_msearch"],
  help: "Runs several searches: for each, a header line and a body line.",
  parameters: SEARCH_OPTION_PARAMETERS,
  handle(request) {
    const items = readMultiSearch(request);
    const bodies = items.map(({ body, index }) =>
      parseSearchBody(body, request.syntax, facetFields(request.catalog, index)),
    );
    const isTotalAnInteger = request.url.boolean("rest_total_hits_as_int");
    for (const body of bodies) countLimit(body, { isTotalAnInteger });
    const responses = items.map((item, at) => answerItem(request, item, bodies[at]));
    return { body: { took: request.took(), responses } };
  },
};
