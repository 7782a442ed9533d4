import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import { printAliases } from "../../indices/alias";
import { COMPONENT, namesIn, objectIn, templatesIn } from "../../indices/index-templates/stored";
import { nestSettings, type SettingValue } from "../../indices/settings";
import { type Json, JsonObject } from "../../json";
import { kinds, optional, readParameters, required, type Values } from "../../parameters";
import { conventions } from "../../runtime";
import type { NewIndex } from "../../indices/catalog";
import { readNewIndex } from "../indices/create-index";
import type { ApiRequest } from "../route";

const BODY_PARAMETERS = {
  settings: optional(kinds.object, "Settings for each new index."),
  mappings: optional(kinds.object, "Fields for each new index."),
  aliases: optional(kinds.object, "Aliases for each new index. `{index}` stands for its name."),
} as const;

const bodyKind = kinds.objectOf(BODY_PARAMETERS, { feature: "template body" });
const names = kinds.oneOrMany(kinds.string);
const version = optional(kinds.double, "A number of your own. The server does not read it.");
const meta = optional(kinds.object, "Notes of your own.");
const deprecated = optional(kinds.boolean, "Marks it as no longer to be used.");
const PATTERNS_HELP = "The names of the indices that it is for, with `*` as a wildcard.";

const streamKind = kinds.objectOf({
  timestamp_field: optional(
    kinds.objectOf({ name: required(kinds.string, "The field's name.") }),
    "The date field that each document must have, if not `@timestamp`.",
  ),
  hidden: optional(kinds.boolean, "Leave the stream out of wildcard patterns.", false),
  allow_custom_routing: optional(kinds.boolean, "Let writes give a `routing`.", false),
});

export const INDEX_TEMPLATE_PARAMETERS = {
  index_patterns: required(names, PATTERNS_HELP),
  template: optional(bodyKind, "What each new index gets. It wins over the components."),
  composed_of: optional(names, "Component templates, merged in this order."),
  priority: optional(
    kinds.double,
    "Of the templates that fit a name, only the highest is used. Default: 0.",
  ),
  version,
  _meta: meta,
  data_stream: optional(streamKind, "Makes data streams, rather than indices."),
  allow_auto_create: optional(kinds.boolean, "Overrides `action.auto_create_index`."),
  ignore_missing_component_templates: optional(names, "Components that need not exist."),
  deprecated,
} as const;

export const COMPONENT_TEMPLATE_PARAMETERS = {
  template: required(bodyKind, "What it adds to the index templates that name it."),
  version,
  _meta: meta,
  deprecated,
} as const;

export const LEGACY_TEMPLATE_PARAMETERS = {
  index_patterns: optional(names, PATTERNS_HELP),
  order: optional(
    kinds.integer,
    "All that fit a name are merged, and a higher order wins. Default: 0.",
  ),
  version,
  ...BODY_PARAMETERS,
} as const;

const READING = { errorType: Fault.badMember, missingType: Fault.badArgument };

function bodyOf(request: ApiRequest): Json {
  const json = request.json();
  if (json !== undefined) return json;
  throw badRequest(Fault.unreadable, "The request needs a body: the template");
}

export function printSettingsOf({ settings = new Map() }: NewIndex): JsonObject {
  return nestSettings(
    Array.from(settings, ([name, value]) => [`index.${name}`, value as SettingValue] as const),
  );
}

/** Checks what can be checked alone, and gives it as it is stored and printed. */
function printBody(body: Values<typeof BODY_PARAMETERS>, request: ApiRequest): JsonObject {
  const index = readNewIndex(body, request);
  return JsonObject.of({
    settings: body.settings && printSettingsOf(index),
    mappings: index.mappings,
    aliases: body.aliases && printAliases(index.aliases ?? []),
  });
}

function printOwnBody(body: Values<typeof BODY_PARAMETERS>, request: ApiRequest): JsonObject {
  try {
    return printBody(body, request);
  } catch (error) {
    const isUnknown = error instanceof EngineError && error.fault === Fault.unknownSetting;
    throw isUnknown ? error.as(Fault.unknownTemplateSetting) : error;
  }
}

export function readIndexTemplate(request: ApiRequest): JsonObject {
  const values = readParameters(bodyOf(request), INDEX_TEMPLATE_PARAMETERS, {
    owner: "index template",
    ...READING,
  });
  const { template, data_stream: stream, composed_of, priority = 0, index_patterns } = values;
  const { datesTemplates, namesTimestampField } = conventions();
  if (priority < 0) throw badRequest(Fault.invalidRequest, "[priority] cannot be negative");
  const { timestamp_field: field, ...flags } = stream ?? {};
  const printed = JsonObject.of({
    ...values,
    template: template && printOwnBody(template, request),
    composed_of: composed_of ?? (datesTemplates || template ? [] : undefined),
    data_stream:
      stream &&
      JsonObject.of(
        namesTimestampField
          ? { timestamp_field: JsonObject.of({ name: field?.name ?? "@timestamp" }) }
          : flags,
      ),
  });
  const hidden = objectIn(objectIn(objectIn(printed, "template"), "settings"), "index")?.has(
    "hidden",
  );
  if (hidden && index_patterns.includes("*"))
    throw badRequest(Fault.invalidRequest, "A template for [*] cannot set [index.hidden]");
  return printed;
}

export function readComponentTemplate(request: ApiRequest): JsonObject {
  const values = readParameters(bodyOf(request), COMPONENT_TEMPLATE_PARAMETERS, {
    owner: "component template",
    ...READING,
  });
  return JsonObject.of({ ...values, template: printBody(values.template, request) });
}

export function readLegacyTemplate(request: ApiRequest): JsonObject {
  const options = { owner: "_template", errorType: Fault.unreadable };
  const values = readParameters(bodyOf(request), LEGACY_TEMPLATE_PARAMETERS, options);
  const index_patterns = values.index_patterns ?? request.url.list("index_patterns");
  if (!index_patterns?.length)
    throw badRequest(Fault.invalidRequest, "The template needs [index_patterns]");
  const empty = new JsonObject();
  return JsonObject.of({
    order: values.order ?? request.url.integer("order") ?? 0,
    version: values.version,
    index_patterns,
    ...{ settings: empty, mappings: empty, aliases: empty },
    ...Object.fromEntries(printBody(values, request)),
  });
}

export function badTemplate(name: string, problem: string): EngineError {
  return badRequest(Fault.badIndexTemplate, `The template [${name}] is not valid: ${problem}`);
}

export function checkNames(name: string, template: JsonObject): void {
  if (/[ ,#*]|^_/.test(name) || name !== name.toLowerCase())
    throw badTemplate(
      name,
      "its name must be in lower case, with no space, comma, # or *, and no _ first",
    );
  const bad = namesIn(template, "index_patterns").find((each) => /[\\/?"<>| ,#:]|^_/.test(each));
  if (bad !== undefined) throw badTemplate(name, `no index's name can fit [${bad}]`);
}

export function checkIsNew({ catalog, url }: ApiRequest, collection: string, name: string): void {
  if (url.boolean("create") && catalog.definitions(collection).has(name))
    throw illegalArgument(`The template [${name}] already exists, and [create] is set`);
}

/** The names of the templates that a request to delete chooses. */
export function namesToDelete(
  { catalog, path }: ApiRequest,
  collection: string,
  takesList: boolean,
): string[] {
  const patterns = takesList ? path.name!.split(",") : [path.name!];
  const fault =
    collection === COMPONENT ? Fault.missingComponentTemplate : Fault.missingIndexTemplate;
  const missing = patterns.find(
    (each) => each !== "*" && templatesIn(catalog, collection, [each]).length === 0,
  );
  if (missing !== undefined) throw new EngineError(404, fault, `There is no template [${missing}]`);
  return templatesIn(catalog, collection, patterns).map(([name]) => name);
}
