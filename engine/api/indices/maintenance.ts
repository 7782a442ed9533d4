import type { Index } from "../../indices/contracts";
import type { Route } from "../route";
import { indicesOf, RESOLVE_PARAMETERS } from "./resolve-options";

/** `_shards` as one node reports it: replicas count in the total, and are never assigned. */
export function shardSummary(indices: readonly Index[]): Record<string, number> {
  let [total, successful] = [0, 0];
  for (const { shards, settings } of indices) {
    total += shards.length * (1 + settings.integer("number_of_replicas"));
    successful += shards.length;
  }
  return { total, successful, failed: 0 };
}

function nothingToDo(api: string, methods: string[], help: string, parameters: string[]): Route {
  return {
    methods,
    paths: [`/${api}`, `/{index}/${api}`],
    help,
    parameters: [...RESOLVE_PARAMETERS, ...parameters],
    handle: (request) => ({
      body: { _shards: shardSummary(indicesOf(request, { purpose: "upkeep" })) },
    }),
  };
}

const refresh: Route = {
  methods: ["POST", "GET"],
  paths: ["/_refresh", "/{index}/_refresh"],
  help: "Makes writes searchable. Here they already are, and it only saves the next search some work.",
  parameters: RESOLVE_PARAMETERS,
  handle(request) {
    const indices = indicesOf(request, { purpose: "upkeep" });
    for (const { shards } of indices) for (const shard of shards) shard.refresh();
    return { body: { _shards: shardSummary(indices) } };
  },
};

export const maintenanceRoutes: readonly Route[] = [
  refresh,
  nothingToDo("_flush", ["POST", "GET"], "Commits writes to disk. Here there is nothing to do.", [
    "force",
    "wait_if_ongoing",
  ]),
  nothingToDo("_forcemerge", ["POST"], "Merges segments. Here there are none.", [
    "flush",
    "max_num_segments",
    "only_expunge_deletes",
    "primary_only",
  ]),
  nothingToDo("_cache/clear", ["POST"], "Clears caches, which can change no answer.", [
    "fielddata",
    "fields",
    "query",
    "request",
  ]),
];
