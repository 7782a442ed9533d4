import { badRequest, Fault, illegalArgument } from "../../errors";
import { printAliases } from "../../indices/alias";
import { composed } from "../../indices/index-templates/compose";
import {
  COMPONENT,
  COMPOSABLE,
  LEGACY,
  matching,
  type Named,
  namesIn,
  overlapping,
  templatesIn,
} from "../../indices/index-templates/stored";
import { JsonObject } from "../../json";
import { printMapping } from "../../mapping/print-mapping";
import { conventions } from "../../runtime";
import type { ApiReply, ApiRequest, Route } from "../route";
import { checkIndexTemplate, PUT_PARAMETERS, tryOut } from "./composable";
import { INDEX_TEMPLATE_PARAMETERS, printSettingsOf, readIndexTemplate } from "./definitions";

const UNNAMED_TEMPLATE = "simulate_template";
const UNNAMED_INDEX = "simulate_template_index";

/** The stored templates, with that of the request's body in force under `name`. */
function templatesWithBody(request: ApiRequest, name: string): Named[] {
  const stored = templatesIn(request.catalog, COMPOSABLE);
  if (request.json() === undefined) return stored;
  const template = readIndexTemplate(request);
  checkIndexTemplate(request, name, template);
  return [...stored.filter(([each]) => each !== name), [name, template]];
}

function simulate(
  request: ApiRequest,
  chosen: Named,
  all: readonly Named[],
  index: string,
): ApiReply {
  const { catalog } = request;
  const [, template] = chosen;
  const components = catalog.definitions(COMPONENT);
  const isStream = template.has("data_stream") && conventions().datesBackingIndices;
  const shown = new JsonObject([...template].filter(([key]) => isStream || key !== "data_stream"));
  const draft = tryOut(request, [chosen[0], shown], index);
  const mappings = printMapping(draft.mapping.tree);
  if (isStream) mappings.set("_data_stream_timestamp", JsonObject.of({ enabled: true }));
  const others = [...templatesIn(catalog, LEGACY), ...all.filter((each) => each !== chosen)];
  return {
    body: {
      template: {
        settings: printSettingsOf(composed(template, components, index)),
        mappings: mappings.size > 0 ? mappings : undefined,
        aliases: printAliases(draft.aliases),
      },
      overlapping: overlapping(others, template).map(([name, each]) => ({
        name,
        index_patterns: namesIn(each, "index_patterns"),
      })),
    },
  };
}

export const simulateRoutes: readonly Route[] = [
  {
    methods: ["POST"],
    paths: ["/_index_template/_simulate", "/_index_template/_simulate/{name}"],
    help: "Shows what a template gives an index once its components are merged.",
    parameters: PUT_PARAMETERS,
    body: INDEX_TEMPLATE_PARAMETERS,
    handle(request) {
      if (request.path.name === undefined && request.json() === undefined)
        throw badRequest(Fault.invalidRequest, "The request needs a template's name, or a body");
      const name = request.path.name ?? UNNAMED_TEMPLATE;
      const all = templatesWithBody(request, name);
      const chosen = all.find(([each]) => each === name);
      if (!chosen) throw illegalArgument(`There is no template [${name}] to simulate`);
      return simulate(request, chosen, all, UNNAMED_INDEX);
    },
  },
  {
    methods: ["POST"],
    paths: ["/_index_template/_simulate_index/{index}"],
    help: "Shows what an index of this name would get from the templates.",
    parameters: PUT_PARAMETERS,
    body: INDEX_TEMPLATE_PARAMETERS,
    handle(request) {
      const all = templatesWithBody(request, UNNAMED_TEMPLATE);
      const chosen = matching(all, request.path.index!).at(-1);
      return chosen ? simulate(request, chosen, all, request.path.index!) : { body: {} };
    },
  },
];
