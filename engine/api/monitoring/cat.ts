import { allRoutes } from "../dialect";
import {
  COMPOSABLE,
  LEGACY,
  namesIn,
  rankOf,
  templatesIn,
} from "../../indices/index-templates/stored";
import type { LiveIndex } from "../../indices/live-index";
import { conventions } from "../../runtime";
import { matchingDocuments } from "../../search";
import type { Shard } from "../../store";
import { CAT_PARAMETERS, catReply, type Column } from "../cluster/cat-table";
import { healthOf } from "../cluster/health";
import { CLUSTER_NAME } from "../cluster/info";
import { shardSummary } from "../indices/maintenance";
import { CLUSTER_PARAMETERS, indicesOf } from "../indices/resolve-options";
import { measure } from "../indices/stats";
import type { ApiReply, ApiRequest, Route } from "../route";
import { choosesNode, NODE_NAME } from "./node";
import { illegalArgument } from "../../errors";

/** More rows than anyone reads, which `number_of_replicas` alone could ask for. */
const MAX_SHARD_ROWS = 100_000;

type Cell = string | number | undefined;

/** `names` has spaces between. A heading that ends in `?` is shown only when `h` names it. */
export function column<Row>(
  names: string,
  read: Cell | ((row: Row) => Cell),
  isBytes?: boolean,
): Column<Row> {
  return {
    names: names.replace("?", "").split(" "),
    isOptional: names.includes("?"),
    isBytes,
    read: typeof read === "function" ? read : () => read,
  };
}

function unknown<Row>(...names: string[]): Column<Row>[] {
  return names.map((each) => column(each, undefined));
}

/** `name` may end in `/{argument}`, which is optional. */
export function catRoute(
  name: string,
  help: string,
  handle: (request: ApiRequest) => ApiReply,
  parameters: readonly string[] = [],
): Route {
  return {
    methods: ["GET"],
    paths: [...new Set([`/_cat/${name.split("/")[0]}`, `/_cat/${name}`])],
    help,
    parameters: [...CAT_PARAMETERS, ...CLUSTER_PARAMETERS, "time", ...parameters],
    handle,
  };
}

function clock(now: number): Column<unknown>[] {
  return [
    column("epoch t time", String(Math.floor(now / 1000))),
    column("timestamp ts hms hhmmss", new Date(now).toISOString().slice(11, 19)),
  ];
}

function health({ catalog, url, now }: ApiRequest): ApiReply {
  const indices = catalog.allIndices();
  const { total, successful } = shardSummary(indices);
  const { healthMembers } = conventions();
  const columns = [
    ...(url.boolean("ts") === false ? [] : clock(now)),
    column("cluster cl", CLUSTER_NAME),
    column("status st", healthOf(indices)),
    column("node.total nt nodeTotal", 1),
    column("node.data nd nodeData", 1),
    ...("discovered_cluster_manager" in healthMembers
      ? [column("discovered_cluster_manager dcm dm", "true")]
      : []),
    column("shards sh shards.total shardsTotal", successful),
    column("pri p shards.primary shardsPrimary", successful),
    column("relo r shards.relocating shardsRelocating", 0),
    column("init i shards.initializing shardsInitializing", 0),
    column("unassign u shards.unassigned shardsUnassigned", total - successful),
    ...("unassigned_primary_shards" in healthMembers ? [column("unassign.pri up", 0)] : []),
    column("pending_tasks pt pendingTasks", 0),
    column("max_task_wait_time mtwt maxTaskWaitTime", "-"),
    column(
      "active_shards_percent asp activeShardsPercent",
      `${(total ? (100 * successful) / total : 100).toFixed(1)}%`,
    ),
  ];
  return catReply([null], columns, url);
}

function nodes({ url, dialect }: ApiRequest): ApiReply {
  const { nodeRoles, leaderName } = conventions();
  const columns = [
    column("id? nodeId", NODE_NAME),
    ...unknown(
      "ip i",
      "port? po",
      "heap.current? hc",
      "heap.percent hp heapPercent",
      "heap.max? hm",
      "ram.current? rc",
    ),
    ...unknown(
      "ram.percent rp ramPercent",
      "ram.max? rm",
      "cpu",
      "load_1m l",
      "load_5m",
      "load_15m",
    ),
    ...unknown(
      "disk.total? dt",
      "disk.used? du",
      "disk.avail? d disk",
      "disk.used_percent? dup",
      "uptime? u",
    ),
    column("version? v", String(dialect.version.number)),
    column("node.role r role nodeRole", Object.values(nodeRoles).sort().join("")),
    ...(leaderName === "master" ? [] : [column("node.roles rs", Object.keys(nodeRoles).join())]),
    column(leaderName === "master" ? "master m" : "cluster_manager cm m master", "*"),
    column("name n", NODE_NAME),
  ];
  return catReply([null], columns, url);
}

interface Copy {
  readonly index: LiveIndex;
  readonly number: number;
  /** A replica has none, as there is no second node to hold it. */
  readonly shard?: Shard;
}

function shards(request: ApiRequest): ApiReply {
  const indices = indicesOf(request, { expandWildcards: ["all"] });
  if (shardSummary(indices).total > MAX_SHARD_ROWS)
    throw illegalArgument(`The table would have more than the limit of ${MAX_SHARD_ROWS} rows`);
  const rows = indices.flatMap((index) =>
    index.shards.flatMap((shard, number): Copy[] => [
      { index, number, shard },
      ...Array.from({ length: index.settings.integer("number_of_replicas") }, () => ({
        index,
        number,
      })),
    ]),
  );
  const held =
    (read: (shard: Shard) => number) =>
    ({ index, shard }: Copy): Cell =>
      shard && !index.isClosed ? read(shard) : undefined;
  const bytes = held((shard) => shard.byteLength);
  const columns: Column<Copy>[] = [
    column("index i idx", ({ index }) => index.name),
    column("shard s sh", ({ number }) => number),
    column("prirep p pr primaryOrReplica", ({ shard }) => (shard ? "p" : "r")),
    column("state st", ({ shard }) => (shard ? "STARTED" : "UNASSIGNED")),
    column(
      "docs d dc",
      held((shard) => shard.docLimit - shard.deletedCount),
    ),
    column("store sto", bytes, true),
    ...(conventions().sizesDocuments ? [column("dataset", bytes, true)] : []),
    ...unknown<Copy>("ip", "unassigned.reason? ur"),
    column("id?", ({ shard }) => shard && NODE_NAME),
    column("node n", ({ shard }) => shard && NODE_NAME),
  ];
  return catReply(rows, columns, request.url);
}

function count(request: ApiRequest): ApiReply {
  const matches = matchingDocuments(
    request,
    request.catalog.resolve(request.path.index),
    undefined,
  );
  const total = matches.reduce((sum, { docs }) => sum + docs.length, 0);
  return catReply(
    [null],
    [...clock(request.now), column("count dc docs.count docsCount", String(total))],
    request.url,
  );
}

function allocation({ catalog, path, url }: ApiRequest): ApiReply {
  const indices = catalog.allIndices();
  const { total, successful } = shardSummary(indices);
  const rows = [
    ...(choosesNode(path.nodes)
      ? [{ node: NODE_NAME, shards: successful, bytes: measure(indices).bytes }]
      : []),
    ...(total > successful
      ? [{ node: "UNASSIGNED", shards: total - successful, bytes: undefined }]
      : []),
  ];
  const columns: Column<(typeof rows)[number]>[] = [
    column("shards s", (row) => row.shards),
    column("disk.indices di diskIndices", (row) => row.bytes, true),
    ...unknown("disk.used du", "disk.avail da", "disk.total dt", "disk.percent dp", "host h", "ip"),
    column("node n", (row) => row.node),
  ];
  return catReply(rows, columns, url);
}

function templates({ catalog, path, url }: ApiRequest): ApiReply {
  const rows = [LEGACY, COMPOSABLE].flatMap((collection) =>
    templatesIn(catalog, collection, path.name?.split(",")).map(([name, template]) => ({
      collection,
      name,
      template,
    })),
  );
  const columns: Column<(typeof rows)[number]>[] = [
    column("name n", ({ name }) => name),
    column(
      "index_patterns t",
      ({ template }) => `[${namesIn(template, "index_patterns").join(", ")}]`,
    ),
    column("order o p", ({ template }) => rankOf(template)),
    column("version v", ({ template }) => template.get("version")?.toString()),
    column("composed_of c", ({ collection, template }) =>
      collection === LEGACY ? "" : `[${namesIn(template, "composed_of").join(", ")}]`,
    ),
  ];
  return catReply(rows, columns, url);
}

export function leaderRoute(name: string): Route {
  const columns = [
    column("id", NODE_NAME),
    ...unknown("host h", "ip"),
    column("node n", NODE_NAME),
  ];
  return catRoute(name, "Names the node that leads the cluster.", ({ url }) =>
    catReply([null], columns, url),
  );
}

function emptyRoute(name: string, help: string, headings: string): Route {
  return catRoute(name, help, ({ url }) => catReply([], unknown(...headings.split(" ")), url));
}

export const catRoutes: readonly Route[] = [
  {
    methods: ["GET"],
    paths: ["/_cat"],
    help: "Lists the tables that `_cat` has here.",
    async handle({ dialect }) {
      const paths = (await allRoutes(dialect)).flatMap((route) => route.paths);
      return {
        text: ["=^.^=", ...paths.filter((path) => path.startsWith("/_cat/")), ""].join("\n"),
      };
    },
  },
  catRoute("health", "Shows the cluster's health in one line.", health, ["ts"]),
  catRoute("nodes", "Lists the one node. Its address, heap and load are blank.", nodes, [
    "full_id",
  ]),
  catRoute("shards/{index}", "Lists shards, with their documents and sizes.", shards),
  catRoute("count/{index}", "Counts documents.", count),
  catRoute(
    "allocation/{nodes}",
    "Counts the shards on each node. The disk's figures are blank.",
    allocation,
  ),
  catRoute("templates/{name}", "Lists index templates, legacy ones too.", templates),
  leaderRoute("master"),
  emptyRoute(
    "pending_tasks",
    "Lists changes that wait their turn. Here none ever does.",
    "insertOrder timeInQueue priority source",
  ),
  emptyRoute("plugins", "Lists plugins. Scorebook has none.", "name component version"),
  emptyRoute(
    "nodeattrs",
    "Lists the nodes' own attributes. This one has none.",
    "node host ip attr value",
  ),
];
