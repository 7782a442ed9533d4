import { createServer } from "node:http";
import { resolve } from "node:path";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import { type AccessOptions, Gate } from "../access/gate";
import { signInRoute } from "../access/sign-in-route";
import { Cluster, type ClusterOptions } from "../cluster/cluster";
import { clusterRoute } from "../cluster/cluster-route";
import { CommandError } from "../command-error";
import { lockFolder } from "../data/folder-lock";
import { openDocsFolder } from "../docs-folder";
import { engineRoute } from "../engine/engine-route";
import { Engines } from "../engine/engines";
import { dispatch } from "./dispatch";
import { docsRoute, startingAtDocs } from "../http/docs-route";
import type { ApiRoute } from "../http/exchange";
import { healthRoute } from "./health-route";
import { listen } from "../http/listen";
import { openSite } from "../http/site";
import { MEGABYTE } from "../limits";
import { LinkStore } from "../links/link-store";
import { linksRoute } from "../links/links-route";
import { reportStart } from "./start-report";

export interface ServeOptions extends AccessOptions, ClusterOptions {
  readonly port: number;
  readonly data: string;
  readonly dialect: DialectName;
  readonly cluster?: string;
  readonly strict?: boolean;
  /** Megabytes. */
  readonly memory: number;
}

/** Longer than the official clients keep an idle connection, so that they close it and not we. */
const KEEP_ALIVE_MS = 75_000;
const SITE_WARM_UP_MS = 500;
const SHUTDOWN_MS = 10_000;

function openCluster(options: ServeOptions): Cluster | undefined {
  if (options.cluster !== undefined) return new Cluster(options.cluster, options);
  if (options.clusterWrites || options.clusterCa !== undefined) {
    throw new CommandError("--cluster-writes and --cluster-ca need --cluster URL.");
  }
}

/** Closing saves nothing that is not already safe: it only makes the next start quicker. */
function closeOnSignal(close: () => Promise<void>): void {
  let isClosing = false;
  const onSignal = (): void => {
    if (isClosing) return;
    isClosing = true;
    setTimeout(() => process.exit(), SHUTDOWN_MS);
    void close().finally(() => process.exit());
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
}

export async function serve(docsFolder: string | undefined, options: ServeOptions): Promise<void> {
  const gate = new Gate(options);
  const cluster = openCluster(options);
  const docs = docsFolder === undefined ? undefined : await openDocsFolder(docsFolder);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const site = openSite(server);
  const url = await listen(server, options.host, options.port);

  const folder = resolve(options.data);
  const unlock = lockFolder(folder);
  const { events, ready } = reportStart(folder, options.dialect);
  const links = new LinkStore(folder);
  const memoryBytes = options.memory * MEGABYTE;
  const settings = { folder, memoryBytes, strict: options.strict ?? false };
  const engines = new Engines(options.dialect, settings, events);

  const routes = new Map<string, ApiRoute>([
    ...DIALECT_NAMES.map((name) => [name, engineRoute(engines, name, options.timeout)] as const),
    ["engine", engineRoute(engines, options.dialect, options.timeout)],
    ["cluster", clusterRoute(cluster)],
    ["links", linksRoute(links)],
    ["docs", docsRoute(docs)],
    ["health", healthRoute(engines, gate, cluster)],
    ["sign-in", signInRoute],
  ]);
  server.on("request", dispatch(gate, routes, docs ? startingAtDocs(site.handle) : site.handle));
  closeOnSignal(async () => {
    server.close();
    await engines.close();
    links.close();
    unlock();
  });

  await ready;
  if (cluster) {
    console.log(
      `The cluster at ${cluster.host} is ${cluster.allowsWrites ? "writable" : "read-only"}.`,
    );
  }
  console.log(`Scorebook is ready at ${url}`);
  setTimeout(site.warmUp, SITE_WARM_UP_MS);
}
