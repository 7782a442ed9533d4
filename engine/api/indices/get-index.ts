import { printAliases } from "../../indices/alias";
import type { Route } from "../route";
import { CLUSTER_PARAMETERS, indicesOf, perIndex, RESOLVE_PARAMETERS } from "./resolve-options";
import { printSettings } from "./settings";
import { printedMapping } from "./mappings";

export const getIndex: Route = {
  methods: ["GET", "HEAD"],
  paths: ["/{index}"],
  help: "Shows the aliases, mappings and settings of indices.",
  parameters: [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS, "flat_settings"],
  unsupportedParameters: ["include_defaults"],
  handle: (request) => ({
    body: perIndex(indicesOf(request), (index) => ({
      aliases: printAliases(index.aliases),
      mappings: printedMapping(index),
      settings: printSettings(index, request),
      data_stream: index.dataStream?.name,
    })),
  }),
};
