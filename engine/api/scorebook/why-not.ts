import type { ReadSearch, SearchText } from "../../insight/misses";
import { parseSearchBody } from "../../search";
import { parseBody } from "../body";
import type { ApiRequest, Route } from "../route";
import { SEARCH_OPTION_PARAMETERS, searchOptions } from "../search/search-options";
import { BODY_PARAMETERS, withUrlParameters } from "../search/url-body";
import { UrlParameters } from "../url-parameters";

export const whyNotRoute: Route = {
  methods: ["GET", "POST"],
  paths: [
    "/_scorebook/why_not",
    "/_scorebook/why_not/{id}",
    "/{index}/_scorebook/why_not",
    "/{index}/_scorebook/why_not/{id}",
  ],
  help: "Says why a search does not list a document, and offers fixes that it has run.",
  parameters: [
    ...SEARCH_OPTION_PARAMETERS,
    ...BODY_PARAMETERS,
    "search_pipeline",
    "document_index",
  ],
  isModernOnly: true,
  async handle(request) {
    const { Trial, whyNot } = await import("../../insight/misses");
    const { path, url, text } = request;
    const parameters = new Map(Array.from(url.names(), (name) => [name, url.string(name)!]));
    const sent = { index: path.index, parameters, body: text };
    const trial = new Trial(request, sent, (search) => readSearch(request, search));
    const asked =
      path.id === undefined ? undefined : { id: path.id, index: url.string("document_index") };
    return { body: whyNot(trial, asked) };
  },
};

function readSearch(request: ApiRequest, { index, parameters, body }: SearchText): ReadSearch {
  const url = new UrlParameters(new URLSearchParams([...parameters]).toString());
  const json = parseBody(body, whyNotRoute);
  return {
    json,
    body: withUrlParameters(parseSearchBody(json, request.syntax), { ...request, url }),
    options: searchOptions(request, index, url),
  };
}
