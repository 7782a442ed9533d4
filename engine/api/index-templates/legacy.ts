import { illegalArgument } from "../../errors";
import { layerOf } from "../../indices/index-templates/compose";
import {
  COMPOSABLE,
  LEGACY,
  namesIn,
  overlapping,
  templatesIn,
} from "../../indices/index-templates/stored";
import { JsonObject } from "../../json";
import { conventions, warn } from "../../runtime";
import { CLUSTER_PARAMETERS } from "../indices/resolve-options";
import type { Route } from "../route";
import { PUT_PARAMETERS } from "./composable";
import {
  checkIsNew,
  checkNames,
  LEGACY_TEMPLATE_PARAMETERS,
  namesToDelete,
  readLegacyTemplate,
} from "./definitions";

function withFlatSettings(template: JsonObject): JsonObject {
  const { settings = [] } = layerOf(template, "");
  const flat = new JsonObject(Array.from(settings, ([name, value]) => [`index.${name}`, value]));
  return new JsonObject(template).set("settings", flat);
}

export const legacyRoutes: readonly Route[] = [
  {
    methods: ["PUT", "POST"],
    paths: ["/_template/{name}"],
    help: "Stores a legacy template, which applies only where no `_index_template` fits.",
    parameters: [...PUT_PARAMETERS, "order", "index_patterns"],
    body: LEGACY_TEMPLATE_PARAMETERS,
    handle(request) {
      const { catalog, now } = request;
      const [name, template] = [request.path.name!, readLegacyTemplate(request)];
      checkNames(name, template);
      catalog.draftIndex(name, layerOf(template, name), now);
      checkIsNew(request, LEGACY, name);
      const [rival] = overlapping(templatesIn(catalog, COMPOSABLE), template);
      if (rival) {
        const reason = `[${name}] fits some of the same names as the index template [${rival[0]}], which would win`;
        const patterns = (json?: JsonObject): string =>
          String(json && namesIn(json, "index_patterns"));
        const isAsBefore = patterns(catalog.definitions(LEGACY).get(name)) === patterns(template);
        if (conventions().refusesHiddenTemplates && !isAsBefore && patterns(template) !== "*")
          throw illegalArgument(reason, { hint: "Use `_index_template`." });
        warn(reason);
      }
      catalog.putDefinition(LEGACY, name, template);
      return { body: { acknowledged: true } };
    },
  },
  {
    methods: ["GET", "HEAD"],
    paths: ["/_template", "/_template/{name}"],
    help: "Shows legacy templates.",
    parameters: [...CLUSTER_PARAMETERS, "flat_settings"],
    handle({ catalog, path, url }) {
      const found = templatesIn(catalog, LEGACY, path.name?.split(","));
      const isFlat = url.boolean("flat_settings");
      return {
        status: path.name && found.length === 0 ? 404 : 200,
        body: new Map(found.map(([name, each]) => [name, isFlat ? withFlatSettings(each) : each])),
      };
    },
  },
  {
    methods: ["DELETE"],
    paths: ["/_template/{name}"],
    help: "Deletes legacy templates.",
    parameters: CLUSTER_PARAMETERS,
    handle(request) {
      for (const name of namesToDelete(request, LEGACY, false))
        request.catalog.deleteDefinition(LEGACY, name);
      return { body: { acknowledged: true } };
    },
  },
];
