import type { Route } from "../route";
import {
  checkNamesGiven,
  CLUSTER_PARAMETERS,
  indicesOf,
  RESOLVE_PARAMETERS,
} from "./resolve-options";

export const deleteIndex: Route = {
  methods: ["DELETE"],
  paths: ["/{index}"],
  help: "Deletes indices, with their documents and aliases.",
  parameters: [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS],
  handle(request) {
    checkNamesGiven(request);
    const indices = indicesOf(request, {
      refusesAliases: true,
      expandWildcards: ["open", "closed"],
    });
    for (const index of indices) request.catalog.checkDeletable(index);
    for (const index of indices) request.catalog.deleteIndex(index.name);
    return { body: { acknowledged: true } };
  },
};
