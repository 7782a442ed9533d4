import type { Route } from "../route";
import { CLUSTER_PARAMETERS, indicesOf, RESOLVE_PARAMETERS } from "./resolve-options";

export const deleteIndex: Route = {
  methods: ["DELETE"],
  paths: ["/{index}"],
  help: "Deletes indices, with their documents and aliases.",
  parameters: [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS],
  handle(request) {
    const indices = indicesOf(request, { refusesAliases: true });
    for (const index of indices) index.checkUnblocked("metadata");
    for (const index of indices) request.catalog.deleteIndex(index.name);
    return { body: { acknowledged: true } };
  },
};
