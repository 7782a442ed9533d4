import { badRequest, EngineError, Fault } from "../../errors";
import { errorAnswer } from "../../json";
import type { SearchBody } from "../../search";
import { renderedJson } from "../../templates/rendered-json";
import type { Route } from "../route";
import { answerItem, itemError } from "./msearch";
import { readMultiSearch } from "./msearch-body";
import { answerSearch } from "./search";
import { SEARCH_OPTION_PARAMETERS } from "./search-options";
import { readTemplateRequest, renderedSearch } from "./template-request";
import { BODY_PARAMETERS } from "./url-body";

export const searchTemplateRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_search/template", "/{index}/_search/template"],
  help: "Fills in a Mustache template, and runs the search that it makes.",
  // The real server accepts those that stand for keys of the body, and the template overrides them.
  parameters: [...SEARCH_OPTION_PARAMETERS, ...BODY_PARAMETERS, "scroll"],
  async handle(request) {
    const template = readTemplateRequest(request.json());
    const body = await renderedSearch(template, request, request.path.index);
    return { body: { ...answerSearch(request, body), status: 200 } };
  },
};

export const multiSearchTemplateRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_msearch/template", "/{index}/_msearch/template"],
  help: "Runs several templates: for each, a header line and a template line.",
  parameters: SEARCH_OPTION_PARAMETERS,
  async handle(request) {
    const items = readMultiSearch(request);
    const templates = items.map(({ body }) => readTemplateRequest(body));
    const searches: (SearchBody | EngineError)[] = [];
    for (const [at, template] of templates.entries()) {
      searches.push(await renderedSearch(template, request, items[at].index).catch(itemError));
    }
    if (searches.every((search) => search instanceof EngineError)) {
      const { message, details } = searches[0];
      const reason = `No template could be rendered. ${message}`;
      throw badRequest(Fault.invalidRequest, reason, details);
    }
    const responses = searches.map((search, at) =>
      search instanceof EngineError ? errorAnswer(search) : answerItem(request, items[at], search),
    );
    return { body: { took: request.took(), responses } };
  },
};

export const renderTemplateRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_render/template", "/_render/template/{id}"],
  help: "Shows the search that a template makes, without running it.",
  handle(request) {
    const template = readTemplateRequest(request.json(), request.path.id);
    return { body: { template_output: renderedJson(template, request.catalog) } };
  },
};
