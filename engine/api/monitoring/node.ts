import { conventions } from "../../runtime";
import { healthOf } from "../cluster/health";
import { CLUSTER_NAME } from "../cluster/info";
import { shardSummary } from "../indices/maintenance";
import { measure } from "../indices/stats";
import { fitsPattern } from "../../patterns/name-pattern";
import { unsupported } from "../../errors";
import type { ApiRequest, Route } from "../route";

/** The one node's name and id. Of its address, heap, disk and load Scorebook knows nothing. */
export const NODE_NAME = CLUSTER_NAME;

const INFO_METRICS =
  /^(settings|os|process|jvm|thread_pool|transport|http|plugins|ingest|aggregations|indices|search_pipelines|usage|hot_?threads)$/;

/** Whether a list of names, patterns and roles chooses the node. */
export function choosesNode(list: string = "_all"): boolean {
  return list.split(",").some((each) => {
    const [role, wanted] = each.split(":");
    if (wanted) return wanted === "true" && (role === "master" || role in conventions().nodeRoles);
    return /^_(all|local|master|cluster_manager)$/.test(each) || fitsPattern(each, NODE_NAME);
  });
}

function frame(count: number): Record<string, unknown> {
  return { _nodes: { total: count, successful: count, failed: 0 }, cluster_name: CLUSTER_NAME };
}

function nodesAnswer({ path }: ApiRequest, members: Record<string, unknown>): unknown {
  const isChosen = choosesNode(path.nodes);
  const node = { name: NODE_NAME, roles: Object.keys(conventions().nodeRoles), ...members };
  return { ...frame(Number(isChosen)), nodes: isChosen ? { [NODE_NAME]: node } : {} };
}

function contents({ catalog }: ApiRequest): Record<string, unknown> {
  const { documents, bytes } = measure(catalog.allIndices().filter((index) => !index.isClosed));
  return { docs: { count: documents, deleted: 0 }, store: { size_in_bytes: bytes } };
}

export const nodeRoutes: readonly Route[] = [
  {
    methods: ["GET"],
    paths: ["/_nodes", "/_nodes/{nodes}"],
    help: "Gives the name, version and roles of the one node. It has no JVM or host to tell of.",
    parameters: ["timeout", "flat_settings"],
    handle(request) {
      const metric = request.path.nodes?.split(",").find((each) => INFO_METRICS.test(each));
      if (metric) throw unsupported(`a node's [${metric}]`);
      const { number, build_type } = request.dialect.version;
      return { body: nodesAnswer(request, { version: number, build_type }) };
    },
  },
  {
    methods: ["GET"],
    paths: ["", "/{metrics}"].flatMap((end) => [
      `/_nodes/stats${end}`,
      `/_nodes/{nodes}/stats${end}`,
    ]),
    help: "Counts the node's documents and bytes. It keeps no other figures.",
    parameters: ["timeout"],
    unsupportedParameters: ["level", "groups", "fields"],
    handle(request) {
      const { metrics = "_all" } = request.path;
      if (metrics !== "_all" && metrics !== "indices")
        throw unsupported(`the node statistics [${metrics}]`);
      return { body: nodesAnswer(request, { timestamp: request.now, indices: contents(request) }) };
    },
  },
  {
    methods: ["GET"],
    paths: ["/_cluster/stats"],
    help: "Counts the cluster's indices, shards, documents and bytes. It keeps no other figures.",
    parameters: ["timeout", "flat_settings"],
    handle(request) {
      const indices = request.catalog.allIndices();
      const { successful } = shardSummary(indices);
      const shards = indices.length > 0 ? { total: successful, primaries: successful } : {};
      return {
        body: {
          ...frame(1),
          timestamp: request.now,
          status: healthOf(indices),
          indices: { count: indices.length, shards, ...contents(request) },
          nodes: { count: { total: 1 }, versions: [request.dialect.version.number] },
        },
      };
    },
  },
  {
    methods: ["GET"],
    paths: ["/_cluster/pending_tasks"],
    help: "Lists changes that wait their turn. Here none ever does.",
    parameters: ["local", "master_timeout", "cluster_manager_timeout"],
    handle: () => ({ body: { tasks: [] } }),
  },
];
