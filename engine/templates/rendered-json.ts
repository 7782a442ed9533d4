import { didYouMean, EngineError, Fault, illegalArgument } from "../errors";
import { type Json, JsonObject, parseJson, printJson } from "../json";
import { kinds, type ValueKind } from "../parameters";
import { renderTemplate } from "./index";

/** A template, as text or as the id of a stored one, with its parameters. */
export interface Template {
  readonly id?: string;
  readonly source?: string;
  readonly params?: JsonObject;
}

interface StoredTemplates {
  readonly scripts: ReadonlyMap<string, { readonly lang: string; readonly source: string }>;
}

/** A template is text. One that is given as an object stands for that object's JSON. */
export const templateSourceKind: ValueKind<string> = {
  shape: { kind: "any" },
  read: (value, reading) =>
    value instanceof JsonObject ? printJson(value) : kinds.string.read(value, reading),
};

/** The JSON that a template renders to. */
export function renderedJson(
  { id = "", source, params }: Template,
  { scripts }: StoredTemplates,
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
