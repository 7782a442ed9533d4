import { illegalArgument } from "../../errors";
import type { Index } from "../../indices/contracts";
import { jsonDouble } from "../../json";
import { conventions } from "../../runtime";
import { shardSummary } from "../indices/maintenance";
import { CLUSTER_PARAMETERS, indicesOf, perIndex } from "../indices/resolve-options";
import type { Route } from "../route";
import { CLUSTER_NAME } from "./info";

const STATUSES = ["green", "yellow", "red"];
const LEVELS = ["cluster", "indices", "shards"];

/** Yellow wherever replicas are asked for, as on a real server with one node. */
export function healthOf(indices: readonly Index[]): "green" | "yellow" {
  const { total, successful } = shardSummary(indices);
  return total > successful ? "yellow" : "green";
}

/** `wanted` is a count of nodes, such as `2`, `>=2` or `ge(2)`. */
function admitsOneNode(wanted: string = "1"): boolean {
  const [, relation = "", count] = /^([<>]=?|[gl][et]\()?(\d+)\)?$/.exec(wanted) ?? [];
  if (!count)
    throw illegalArgument(`[wait_for_nodes] must be a count such as >=2, but is [${wanted}]`);
  if (Number(count) === 1) return /^$|[=e]/.test(relation);
  return (Number(count) < 1 ? /^[>g]/ : /^[<l]/).test(relation);
}

function indexHealth(index: Index, level: string): Record<string, unknown> {
  const [status, replicas] = [healthOf([index]), index.settings.integer("number_of_replicas")];
  const counts = (primaries: number): Record<string, unknown> => ({
    active_shards: primaries,
    relocating_shards: 0,
    initializing_shards: 0,
    unassigned_shards: primaries * replicas,
    unassigned_primary_shards: conventions().healthMembers.unassigned_primary_shards,
  });
  const shard = { status, primary_active: true, ...counts(1) };
  const { length } = index.shards;
  return {
    status,
    number_of_shards: length,
    number_of_replicas: replicas,
    active_primary_shards: length,
    ...counts(length),
    shards: level === "shards" ? { ...index.shards.map(() => shard) } : undefined,
  };
}

export const clusterHealth: Route = {
  methods: ["GET"],
  paths: ["/_cluster/health", "/_cluster/health/{index}"],
  help: "Shows the health of a cluster of one node.",
  parameters: [
    ...CLUSTER_PARAMETERS,
    ...["expand_wildcards", "wait_for_status", "wait_for_events"],
    ...["wait_for_no_relocating_shards", "wait_for_no_initializing_shards"],
    ...["level", "wait_for_nodes", "wait_for_active_shards"],
  ],
  handle(request) {
    const wanted = request.url.string("wait_for_status")?.toLowerCase() ?? "red";
    if (!STATUSES.includes(wanted)) throw illegalArgument(`[${wanted}] is not a health status`);
    const indices = indicesOf(request, { ignoreUnavailable: true, expandWildcards: ["all"] });
    const isMissing = indices.length === 0 && !/\*|^_all$/.test(request.path.index ?? "*");
    const status = isMissing ? "red" : healthOf(indices);
    // Nothing can change while this request runs, so what a real server would wait for fails now.
    const { total, successful } = shardSummary(indices);
    const active =
      request.url.string("wait_for_active_shards") === "all"
        ? total
        : request.url.integer("wait_for_active_shards");
    const timedOut =
      isMissing ||
      STATUSES.indexOf(status) > STATUSES.indexOf(wanted) ||
      successful < (active ?? 0) ||
      !admitsOneNode(request.url.string("wait_for_nodes"));
    const level = request.url.string("level") ?? "cluster";
    if (!LEVELS.includes(level))
      throw illegalArgument(`[level] must be one of [${LEVELS}], but is [${level}]`);
    const everywhere = shardSummary(request.catalog.allIndices());
    return {
      status: timedOut ? 408 : 200,
      body: {
        cluster_name: CLUSTER_NAME,
        status,
        timed_out: timedOut,
        number_of_nodes: 1,
        number_of_data_nodes: 1,
        ...conventions().healthMembers,
        active_primary_shards: successful,
        active_shards: successful,
        relocating_shards: 0,
        initializing_shards: 0,
        unassigned_shards: total - successful,
        delayed_unassigned_shards: 0,
        number_of_pending_tasks: 0,
        number_of_in_flight_fetch: 0,
        task_max_waiting_in_queue_millis: 0,
        active_shards_percent_as_number: jsonDouble(
          status === "green" ? 100 : (everywhere.successful / (everywhere.total || 1)) * 100,
        ),
        indices:
          level === "cluster" ? undefined : perIndex(indices, (index) => indexHealth(index, level)),
      },
    };
  },
};
