import { badRequest, EngineError, Fault, illegalArgument, unsupported } from "../../errors";
import { type Json, JsonObject } from "../../json";
import { kinds, optional, readParameters, required } from "../../parameters";
import { compileScript, MAX_SCRIPT_BYTES } from "../../script";
import type { ScriptContext, StoredScript } from "../../script/core/script";
import { checkTemplate } from "../../templates";
import { CLUSTER_PARAMETERS } from "../indices/resolve-options";
import type { Route } from "../route";
import { templateSourceKind } from "../../templates/rendered-json";

const CONTEXTS: ReadonlyMap<string, ScriptContext> = new Map([
  ...(
    ["filter", "score", "terms_set", "field", "number_sort", "string_sort", "update"] as const
  ).map((name) => [name, name] as const),
  ["aggs", "aggregation"],
]);

const scriptKind = kinds.objectOf(
  {
    lang: required(kinds.string, "`painless`, or `mustache` for a search template."),
    source: required(templateSourceKind, "The script or the template."),
    options: optional(kinds.object, "Options for the compiler."),
    params: optional(kinds.object, "Has no effect: parameters come with each use."),
  },
  { missingType: Fault.badArgument },
);

function readScript(json: Json | undefined): StoredScript {
  if (json === undefined) throw badRequest(Fault.unreadable, "This API needs a body");
  const table = { script: required(scriptKind, "What to store.") };
  const { lang, source, options } = readParameters(json, table, { owner: "_scripts" }).script;
  if (lang === "expression") throw unsupported("scripts in the [expression] language");
  if (lang !== "painless" && lang !== "mustache")
    throw illegalArgument(`There is no script language [${lang}]`);
  if (new TextEncoder().encode(source).length > MAX_SCRIPT_BYTES) {
    throw illegalArgument(`The script is longer than the limit of ${MAX_SCRIPT_BYTES} bytes`);
  }
  const isObject =
    ((json as JsonObject).get("script") as JsonObject).get("source") instanceof JsonObject;
  const implied = isObject
    ? JsonObject.of({ content_type: "application/json; charset=UTF-8" })
    : undefined;
  return { lang, source, options: options?.size ? options : implied };
}

/** A script is compiled when it is stored only if the request says what it is for. */
function checkFor(name: string, script: StoredScript): void {
  if (name === "template" && script.lang === "mustache") return checkTemplate(script.source);
  const context = CONTEXTS.get(name);
  if (!context) throw illegalArgument(`[${name}] is not a context for a [${script.lang}] script`);
  compileScript({ ...script, params: new JsonObject() }, context, new Map());
}

export const putScriptRoute: Route = {
  methods: ["PUT", "POST"],
  paths: ["/_scripts/{id}", "/_scripts/{id}/{context}"],
  help: "Stores a script or a search template under an id.",
  parameters: [...CLUSTER_PARAMETERS, "context"],
  handle({ json, path, url, catalog }) {
    const script = readScript(json());
    const context = path.context ?? url.string("context");
    if (context !== undefined) checkFor(context, script);
    catalog.putScript(path.id!, script);
    return { body: { acknowledged: true } };
  },
};

export const getScriptRoute: Route = {
  methods: ["GET"],
  paths: ["/_scripts/{id}"],
  help: "Returns a stored script or search template.",
  parameters: CLUSTER_PARAMETERS,
  handle({ path, catalog }) {
    const script = catalog.scripts.get(path.id!);
    return {
      status: script ? 200 : 404,
      body: { _id: path.id, found: script !== undefined, script },
    };
  },
};

export const deleteScriptRoute: Route = {
  methods: ["DELETE"],
  paths: ["/_scripts/{id}"],
  help: "Deletes a stored script or search template.",
  parameters: CLUSTER_PARAMETERS,
  handle({ path, catalog }) {
    if (!catalog.scripts.has(path.id!)) {
      throw new EngineError(404, Fault.missingResource, `There is no stored script [${path.id}]`);
    }
    catalog.deleteScript(path.id!);
    return { body: { acknowledged: true } };
  },
};
