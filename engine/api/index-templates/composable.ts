import { EngineError, Fault, illegalArgument } from "../../errors";
import {
  checkTimestampType,
  composed,
  layerOf,
  streamOptionsOf,
} from "../../indices/index-templates/compose";
import {
  COMPONENT,
  COMPOSABLE,
  matching,
  type Named,
  namesIn,
  objectIn,
  overlapping,
  rankOf,
  templatesIn,
} from "../../indices/index-templates/stored";
import type { LiveIndex } from "../../indices/live-index";
import type { JsonObject } from "../../json";
import { conventions } from "../../runtime";
import { CLUSTER_PARAMETERS } from "../indices/resolve-options";
import type { ApiReply, ApiRequest, Route } from "../route";
import {
  badTemplate,
  checkIsNew,
  checkNames,
  COMPONENT_TEMPLATE_PARAMETERS,
  INDEX_TEMPLATE_PARAMETERS,
  namesToDelete,
  readComponentTemplate,
  readIndexTemplate,
} from "./definitions";

const ACKNOWLEDGED: ApiReply = { body: { acknowledged: true } };
export const PUT_PARAMETERS: readonly string[] = [...CLUSTER_PARAMETERS, "create", "cause"];

/** An index as the template would make it. Throws if it could make none. */
export function tryOut(
  { catalog, now }: ApiRequest,
  [name, template]: Named,
  index: string = name,
  components: ReadonlyMap<string, JsonObject> = catalog.definitions(COMPONENT),
): LiveIndex {
  try {
    const draft = catalog.draftIndex(index, composed(template, components, index), now);
    const field = streamOptionsOf(template)?.timestampField;
    if (field) checkTimestampType(field, draft.mapping.field(field)?.type);
    return draft;
  } catch (cause) {
    if (!(cause instanceof EngineError) || cause.status === 501) throw cause;
    const reason = `The template [${name}] cannot make an index. ${cause.message}`;
    throw illegalArgument(reason, { cause, hint: cause.details.hint });
  }
}

export function checkIndexTemplate(request: ApiRequest, name: string, template: JsonObject): void {
  const { catalog } = request;
  checkIsNew(request, COMPOSABLE, name);
  const spared = namesIn(template, "ignore_missing_component_templates");
  const missing = namesIn(template, "composed_of").filter(
    (each) => !catalog.definitions(COMPONENT).has(each) && !spared.includes(each),
  );
  if (missing.length > 0) throw badTemplate(name, `there are no component templates [${missing}]`);
  const others = templatesIn(catalog, COMPOSABLE).filter(([each]) => each !== name);
  const rival = overlapping(others, template).find(([, each]) => rankOf(each) === rankOf(template));
  if (rival) {
    throw illegalArgument(
      `[${name}] and [${rival[0]}] fit some of the same names, and both have the priority ${rankOf(template)}`,
      {
        hint: "Give one of them a higher `priority`.",
      },
    );
  }
  checkNames(name, template);
  checkStreamsKept(request, [...others, [name, template]]);
  tryOut(request, [name, template]);
}

/** A data stream needs its template for each new backing index. */
function checkStreamsKept({ catalog }: ApiRequest, templates: readonly Named[]): void {
  for (const { dataStream } of catalog.allIndices()) {
    if (!dataStream || matching(templates, dataStream.name).at(-1)?.[1].has("data_stream"))
      continue;
    throw illegalArgument(`The data stream [${dataStream.name}] would be left with no template`, {
      hint: "Delete the data stream first.",
    });
  }
}

function store(
  { catalog, now }: ApiRequest,
  collection: string,
  name: string,
  template: JsonObject,
): ApiReply {
  if (conventions().datesTemplates) {
    const created = catalog.definitions(collection).get(name)?.get("created_date_millis");
    template.set("created_date_millis", created ?? now).set("modified_date_millis", now);
  }
  catalog.putDefinition(collection, name, template);
  return ACKNOWLEDGED;
}

export function usersOf({ catalog }: ApiRequest, component: string): Named[] {
  return templatesIn(catalog, COMPOSABLE).filter(([, each]) =>
    namesIn(each, "composed_of").includes(component),
  );
}

/** A collection has the name of its API. */
function getRoute(collection: string, help: string): Route {
  return {
    methods: ["GET", "HEAD"],
    paths: [`/_${collection}`, `/_${collection}/{name}`],
    help,
    parameters: CLUSTER_PARAMETERS,
    unsupportedParameters: ["flat_settings"],
    handle({ catalog, path: { name } }) {
      if (name?.includes(",") && collection === COMPOSABLE && conventions().datesTemplates)
        throw illegalArgument("This API takes one name or pattern, and no list");
      const found = templatesIn(catalog, collection, [name ?? "*"]);
      if (found.length === 0 && name?.includes("*") === false)
        throw new EngineError(404, Fault.missingResource, `There is no template [${name}]`);
      const listed = found.map(([each, template]) => ({ name: each, [collection]: template }));
      return {
        status: name && found.length === 0 ? 404 : 200,
        body: { [`${collection}s`]: listed },
      };
    },
  };
}

export const composableRoutes: readonly Route[] = [
  {
    methods: ["PUT", "POST"],
    paths: ["/_index_template/{name}"],
    help: "Stores the settings, mappings and aliases that new indices get, by their names.",
    parameters: PUT_PARAMETERS,
    body: INDEX_TEMPLATE_PARAMETERS,
    handle(request) {
      const [name, template] = [request.path.name!, readIndexTemplate(request)];
      checkIndexTemplate(request, name, template);
      return store(request, COMPOSABLE, name, template);
    },
  },
  getRoute(COMPOSABLE, "Shows index templates."),
  {
    methods: ["DELETE"],
    paths: ["/_index_template/{name}"],
    help: "Deletes index templates. The indices that they made stay as they are.",
    parameters: CLUSTER_PARAMETERS,
    handle(request) {
      const names = namesToDelete(request, COMPOSABLE, conventions().datesTemplates);
      const kept = templatesIn(request.catalog, COMPOSABLE).filter(
        ([name]) => !names.includes(name),
      );
      checkStreamsKept(request, kept);
      for (const name of names) request.catalog.deleteDefinition(COMPOSABLE, name);
      return ACKNOWLEDGED;
    },
  },
  {
    methods: ["PUT", "POST"],
    paths: ["/_component_template/{name}"],
    help: "Stores settings, mappings and aliases for index templates to be composed of.",
    parameters: PUT_PARAMETERS,
    body: COMPONENT_TEMPLATE_PARAMETERS,
    handle(request) {
      const { catalog, now } = request;
      const [name, component] = [request.path.name!, readComponentTemplate(request)];
      checkIsNew(request, COMPONENT, name);
      catalog.draftIndex(name, layerOf(objectIn(component, "template"), name), now);
      checkNames(name, component);
      const components = new Map(catalog.definitions(COMPONENT)).set(name, component);
      for (const user of usersOf(request, name)) tryOut(request, user, user[0], components);
      return store(request, COMPONENT, name, component);
    },
  },
  getRoute(COMPONENT, "Shows component templates."),
  {
    methods: ["DELETE"],
    paths: ["/_component_template/{name}"],
    help: "Deletes component templates that no index template needs.",
    parameters: CLUSTER_PARAMETERS,
    handle(request) {
      const names = namesToDelete(request, COMPONENT, conventions().datesTemplates);
      for (const name of names) {
        const user = usersOf(request, name).find(
          ([, each]) => !namesIn(each, "ignore_missing_component_templates").includes(name),
        );
        if (user) throw illegalArgument(`The index template [${user[0]}] is composed of [${name}]`);
      }
      for (const name of names) request.catalog.deleteDefinition(COMPONENT, name);
      return ACKNOWLEDGED;
    },
  },
];
