import { badRequest, Fault } from "../../errors";
import { type Json, printJson } from "../../json";
import { kinds, optional, type ParameterTable, readParameters } from "../../parameters";
import { parseSearchBody, type SearchBody } from "../../search";
import { renderedJson, type Template, templateSourceKind } from "../../templates/rendered-json";
import type { ApiRequest } from "../route";
import { facetFields } from "./facet-fields";

export interface TemplateRequest extends Template {
  readonly explain?: boolean;
  readonly profile?: boolean;
}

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
