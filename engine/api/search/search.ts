import { badRequest, Fault, unsupported } from "../../errors";
import { withFacets } from "../../old-syntax";
import { parseSearchBody, runSearch, type SearchBody } from "../../search";
import { parseDuration } from "../../dates/durations";
import { pipelineFor } from "../../search/run-search";
import { startScroll } from "../../search/scroll";
import type { ApiRequest, Route } from "../route";
import { facetFields } from "./facet-fields";
import { SEARCH_OPTION_PARAMETERS, searchOptions } from "./search-options";
import { BODY_PARAMETERS, withUrlParameters } from "./url-body";

/** Runs a search, or starts a scroll if the URL asks for one, and gives the whole answer. */
export function answerSearch(request: ApiRequest, body: SearchBody): Record<string, unknown> {
  const options = searchOptions(request);
  const scroll = request.url.string("scroll");
  if (scroll === undefined) {
    const { answer } = runSearch(request, body, options);
    return { took: request.took(), ...withFacets(answer, body.facets) };
  }
  if (body.hitCount)
    throw badRequest(Fault.invalidRequest, "A retriever that fuses others cannot be scrolled");
  if (pipelineFor(request, body, options))
    throw unsupported("a scroll through a search pipeline, or of a [hybrid] query");
  const { id, answer } = startScroll(request, body, options, parseDuration(scroll, "scroll"));
  return { _scroll_id: id, took: request.took(), ...withFacets(answer, body.facets) };
}

export const searchRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_search", "/{index}/_search"],
  help: "Finds the documents that match a query, best first, and aggregates them.",
  parameters: [...SEARCH_OPTION_PARAMETERS, ...BODY_PARAMETERS, "scroll", "search_pipeline"],
  unsupportedParameters: ["verbose_pipeline", "phase_took"],
  handle(request) {
    const fields = facetFields(request.catalog, request.path.index);
    const body = parseSearchBody(request.json(), request.syntax, fields);
    return { body: answerSearch(request, withUrlParameters(body, request)) };
  },
};
