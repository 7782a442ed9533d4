import { EngineError } from "../../errors";
import { type Alias, readAliases } from "../../indices/alias";
import type { Index } from "../../indices/contracts";
import { readSettings } from "../../indices/settings";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters } from "../../parameters";
import { parseQuery } from "../../queries";
import { matchingDocuments } from "../../search";
import type { ApiRequest, Route } from "../route";
import { refuseTypeName } from "./mappings";
import { CLUSTER_PARAMETERS } from "./resolve-options";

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
      errorType: "parse_exception",
    });
    refuseTypeName(body.mappings);
    const aliases = readAliases(body.aliases);
    for (const alias of aliases.values()) checkAliasFilter(alias, request);
    const settings = body.settings && readSettings(body.settings);
    request.catalog.createIndex(name, { settings, mappings: body.mappings, aliases }, request.now);
    return { body: { acknowledged: true, shards_acknowledged: true, index: name } };
  },
};

/** Given the indices, it also tries the filter against their mappings. */
export function checkAliasFilter(
  { filter }: Alias,
  request: ApiRequest,
  indices: readonly Index[] = [],
): void {
  if (!filter) return;
  try {
    const query = parseQuery(filter, request.queries);
    for (const index of indices) matchingDocuments(request, [{ index, aliasFilters: [] }], query);
  } catch (error) {
    throw error instanceof EngineError ? error.as("illegal_argument_exception", 400) : error;
  }
}
