import { ANALYZE_PARAMETERS } from "../api/analysis/analyze-body";
import { DELETE_BY_QUERY_PARAMETERS, UPDATE_BY_QUERY_PARAMETERS } from "../api/documents/by-query";
import { MULTI_GET_PARAMETERS } from "../api/documents/multi-get";
import { UPDATE_PARAMETERS } from "../api/documents/update";
import { ALIAS_ACTIONS_PARAMETERS } from "../api/indices/change-aliases";
import { CREATE_INDEX_PARAMETERS } from "../api/indices/create-index";
import { FIELD_CAPABILITIES_PARAMETERS } from "../api/indices/field-capabilities";
import type { RouteSummary } from "../api/dialect";
import { TEMPLATE_PARAMETERS } from "../api/search/template-request";
import { ALIAS_PARAMETERS } from "../indices/alias";
import { RANK_EVAL_PARAMETERS } from "../rank-eval/specification";
import { SEARCH_PARAMETERS } from "../search";
import { PIPELINE, SIMULATION } from "./ingest-entries";
import { MAPPING, SETTINGS } from "./index-entries";
import { byName, either, listOf, nameIn, objectOf, SEARCH } from "./shapes";
import type { Api, Entry, Family, Shape } from "./vocabulary";
import type { ParameterTable } from "../parameters";

const DOCUMENT: Shape = { kind: "document" };
const QUERY_ONLY: Shape = objectOf({ query: SEARCH_PARAMETERS.query });
const TEMPLATE: Shape = objectOf(TEMPLATE_PARAMETERS);
const ALIAS: Shape = objectOf(ALIAS_PARAMETERS);
const ROUTING: Entry = { name: "routing", help: "Chooses the shard.", shape: { kind: "string" } };

const BULK_TARGET: Shape = {
  kind: "object",
  members: [
    { name: "_id", help: "The document's id.", shape: { kind: "string" } },
    { name: "_index", help: "The index, if not that of the path.", shape: { kind: "index" } },
    ROUTING,
  ],
};

const BULK_ACTION: Shape = {
  kind: "object",
  members: Object.entries({
    index: "Writes the document on the next line.",
    create: "Writes the document on the next line, unless its id is taken.",
    update: "Changes a document as the next line says.",
    delete: "Deletes a document. No line follows.",
  }).map(([name, help]) => ({ name, help, shape: BULK_TARGET })),
};

const SEARCH_HEADER: Shape = {
  kind: "object",
  members: [
    { name: "index", help: "The indices, if not those of the path.", shape: { kind: "index" } },
    {
      name: "search_type",
      help: "Whether shards score by their own statistics or by shared ones.",
      shape: { kind: "choice", choices: ["query_then_fetch", "dfs_query_then_fetch"] },
    },
    ROUTING,
  ],
};

function stage(family: Family): Shape {
  return either(nameIn(family), { kind: "typed", family });
}

/** By a route's first path. */
const BODIES: ReadonlyMap<string, Pick<Api, "body" | "header">> = new Map(
  Object.entries({
    "/_search": { body: SEARCH },
    "/_count": { body: QUERY_ONLY },
    "/_validate/query": { body: QUERY_ONLY },
    "/{index}/_explain/{id}": { body: QUERY_ONLY },
    "/_msearch": { header: SEARCH_HEADER, body: SEARCH },
    "/_scorebook/fallback": { header: SEARCH_HEADER, body: SEARCH },
    "/_search/template": { body: TEMPLATE },
    "/_render/template": { body: TEMPLATE },
    "/_msearch/template": { header: SEARCH_HEADER, body: TEMPLATE },
    "/_rank_eval": {
      body: objectOf(RANK_EVAL_PARAMETERS, { metric: { kind: "object", families: ["metric"] } }),
    },
    "/_analyze": {
      body: objectOf(ANALYZE_PARAMETERS, {
        char_filter: listOf(stage("char_filter")),
        tokenizer: stage("tokenizer"),
        filter: listOf(stage("filter")),
      }),
    },
    "/{index}": {
      body: objectOf(CREATE_INDEX_PARAMETERS, {
        settings: SETTINGS,
        mappings: MAPPING,
        aliases: byName(ALIAS),
      }),
    },
    "/{index}/_mapping": { body: MAPPING },
    "/_settings": { body: SETTINGS },
    "/_aliases": { body: objectOf(ALIAS_ACTIONS_PARAMETERS) },
    "/{index}/_alias/{name}": { body: ALIAS },
    "/_field_caps": { body: objectOf(FIELD_CAPABILITIES_PARAMETERS) },
    "/{index}/_doc": { body: DOCUMENT },
    "/{index}/_doc/{id}": { body: DOCUMENT },
    "/{index}/_create/{id}": { body: DOCUMENT },
    "/{index}/_update/{id}": {
      body: objectOf(UPDATE_PARAMETERS, { doc: DOCUMENT, upsert: DOCUMENT }),
    },
    "/_ingest/pipeline/{id}": { body: PIPELINE },
    "/_ingest/pipeline/_simulate": { body: SIMULATION },
    "/_mget": { body: objectOf(MULTI_GET_PARAMETERS) },
    "/_bulk": { header: BULK_ACTION, body: DOCUMENT },
    "/{index}/_update_by_query": { body: objectOf(UPDATE_BY_QUERY_PARAMETERS) },
    "/{index}/_delete_by_query": { body: objectOf(DELETE_BY_QUERY_PARAMETERS) },
  }),
);

/** Wherever a body describes an index, as a template does, it is completed as a new index is. */
function declaredBody(table: ParameterTable): Shape {
  const inner = table.template?.kind.shape;
  const template: Record<string, Shape> =
    inner?.kind === "object" ? { template: declaredBody(inner.parameters) } : {};
  return objectOf(table, {
    settings: SETTINGS,
    mappings: MAPPING,
    aliases: byName(ALIAS),
    ...template,
  });
}

export function apiOf(route: RouteSummary): Api {
  const { methods, paths, help, parameters = [], unsupportedParameters = [] } = route;
  const takesBody = methods.includes("POST") || methods.includes("PUT");
  return {
    methods,
    paths,
    help,
    urlParameters: [...new Set(parameters)],
    lackingUrlParameters: unsupportedParameters,
    ...(takesBody
      ? (BODIES.get(paths[0]) ?? (route.body && { body: declaredBody(route.body) }))
      : undefined),
  };
}
