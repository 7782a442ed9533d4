import { EngineError, Fault } from "../../errors";
import { type Alias, readAliases } from "../../indices/alias";
import type { Index } from "../../indices/contracts";
import { readSettings } from "../../indices/settings";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters } from "../../parameters";
import { modernQueryJson, parseQuery, withSyntax } from "../../queries";
import { matchingDocuments } from "../../search";
import type { ApiRequest, Route } from "../route";
import { readMapping } from "./mappings";
import { CLUSTER_PARAMETERS } from "./resolve-options";
import type { NewIndex } from "../../indices/catalog";
import { createIndexAsAsked } from "./new-index";

export const CREATE_INDEX_PARAMETERS = {
  settings: optional(kinds.object, "Shards, analyzers, similarities and limits."),
  mappings: optional(kinds.object, "The fields and their types."),
  aliases: optional(kinds.object, "Other names for the index, each with its options."),
  context: kinds.notSupported,
} as const;

export const createIndex: Route = {
  methods: ["PUT"],
  paths: ["/{index}"],
  help: "Creates an index, with its settings, mappings and aliases.",
  parameters: [...CLUSTER_PARAMETERS, "wait_for_active_shards"],
  handle(request) {
    const name = request.path.index ?? "";
    const body = readParameters(request.json() ?? new JsonObject(), CREATE_INDEX_PARAMETERS, {
      owner: "create index",
      errorType: Fault.unreadable,
    });
    const index = createIndexAsAsked(request, name, readNewIndex(body, request));
    return { body: { acknowledged: true, shards_acknowledged: true, index: index.name } };
  },
};

export function readNewIndex(
  body: Partial<Record<"settings" | "mappings" | "aliases", JsonObject>>,
  request: ApiRequest,
): NewIndex {
  const mappings = body.mappings && readMapping(body.mappings, request);
  const aliases = readAliases(body.aliases);
  for (const [key, alias] of aliases) aliases.set(key, withCheckedFilter(alias, request));
  return { settings: body.settings && readSettings(body.settings), mappings, aliases };
}

/** The alias, with its filter in today's syntax. It is also tried on the mappings of `indices`. */
export function withCheckedFilter(
  alias: Alias,
  request: ApiRequest,
  indices: readonly Index[] = [],
): Alias {
  const { syntax } = request;
  const json = alias.filter;
  if (!json) return alias;
  try {
    const filter = withSyntax(syntax, () => modernQueryJson({ json, isFilter: true }, syntax));
    const query = parseQuery(filter, syntax);
    for (const index of indices) matchingDocuments(request, [{ index, aliasFilters: [] }], query);
    return { ...alias, filter };
  } catch (error) {
    throw error instanceof EngineError ? error.as(Fault.badArgument, 400) : error;
  }
}
