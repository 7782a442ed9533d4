import { badRequest, didYouMean, EngineError, Fault, illegalArgument } from "../../errors";
import type { CatalogView } from "../../indices/contracts";
import { type Json, JsonObject, parseJson, printJson } from "../../json";
import {
  kinds,
  optional,
  type ParameterTable,
  readParameters,
  type ValueKind,
} from "../../parameters";
import { parseSearchBody, type SearchBody } from "../../search";
import { renderTemplate } from "../../templates";
import type { ApiRequest } from "../route";
import { facetFields } from "./facet-fields";

/** A template, as text or as the id of a stored one, with its parameters. */
export interface TemplateRequest {
  readonly id?: string;
  readonly source?: string;
  readonly params?: JsonObject;
  readonly explain?: boolean;
  readonly profile?: boolean;
}

/** A template is text. One that is given as an object stands for that object's JSON. */
export const templateSourceKind: ValueKind<string> = {
  shape: { kind: "any" },
  read: (value, reading) =>
    value instanceof JsonObject ? printJson(value) : kinds.string.read(value, reading),
};

const PARAMETERS = {
  id: optional(kinds.string, "The id of a stored template."),
  source: optional(templateSourceKind, "A search body with Mustache tags in it."),
  inline: optional(templateSourceKind, "Deprecated: use `source`."),
  template: optional(templateSourceKind, "Deprecated: use `source`."),
  params: optional(kinds.object, "The values for the tags."),
  explain: optional(kinds.boolean, "Shows how each hit's score was computed."),
  profile: optional(kinds.boolean, "Reports how long each clause takes."),
};

/** The keys of a template request, for completion. */
export const TEMPLATE_PARAMETERS: ParameterTable = PARAMETERS;

/** `storedId` is an id from the path, which wins over the body. */
export function readTemplateRequest(json: Json | undefined, storedId?: string): TemplateRequest {
  if (json === undefined) throw badRequest(Fault.unreadable, "This API needs a body");
  const values = readParameters(json, PARAMETERS, {
    owner: "template",
    errorType: Fault.badMember,
  });
  const source =
    storedId === undefined ? (values.source ?? values.inline ?? values.template) : undefined;
  const id = storedId ?? values.id;
  if (source || id) return { ...values, id, source };
  throw badRequest(Fault.invalidRequest, "A template needs a [source] or an [id]");
}

/** The JSON that a template renders to. */
export function renderedJson(
  { id = "", source, params }: TemplateRequest,
  { scripts }: CatalogView,
): Json {
  const stored = source ? { lang: "mustache", source } : scripts.get(id);
  if (!stored) {
    throw new EngineError(404, Fault.missingResource, `There is no stored template [${id}]`, {
      hint: didYouMean(id, scripts.keys()),
    });
  }
  if (stored.lang !== "mustache")
    throw illegalArgument(`[${id}] is a [${stored.lang}] script, not a template`);
  const text = renderTemplate(stored.source, params ?? new JsonObject());
  try {
    return detached(parseJson(text));
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const hint = `The template rendered to: ${text.length > 500 ? `${text.slice(0, 500)}…` : text}`;
    throw new EngineError(error.status, error.fault, error.message, { hint });
  }
}

/** Forgets offsets in the rendered text, so that no error is marked at one in the request. */
function detached(json: Json): Json {
  if (json instanceof JsonObject) json.start = -1;
  if (json instanceof JsonObject || Array.isArray(json))
    json.forEach((item: Json) => detached(item));
  return json;
}

/** The search that a template makes, with the parts that it needs loaded. */
export async function renderedSearch(
  template: TemplateRequest,
  request: ApiRequest,
  index: string | undefined,
): Promise<SearchBody> {
  const json = renderedJson(template, request.catalog);
  await request.loadPartsFor(printJson(json));
  const body = parseSearchBody(json, request.syntax, facetFields(request.catalog, index));
  return { ...body, explain: template.explain ?? false, profile: template.profile ?? false };
}
