import { isRead } from "@/lib/targets/request-kind";
import { leavesBase, pathParts } from "@/lib/targets/request-path";
import { readBody } from "../http/body";
import { type ApiRoute, onClientLeft } from "../http/exchange";
import { forbidden, notFound, Refusal } from "../http/refusal";
import { MAX_BODY_BYTES } from "../limits";
import type { Cluster } from "./cluster";

/** Passes on the method, the path and the body. No header of the caller's goes with them. */
export function clusterRoute(cluster: Cluster | undefined): ApiRoute {
  return async (exchange) => {
    const { method, path } = exchange;
    if (exchange.role !== "owner") throw forbidden("Visitors may not use a cluster");
    if (!cluster) throw notFound("This server has no cluster", "Start it with --cluster URL.");
    if (leavesBase(path)) {
      const reason = "A path may not begin with [//], or have [.] or [..] as a part";
      throw new Refusal(400, "illegal_argument_exception", reason);
    }
    // An older cluster would take this name for a document's type.
    if (pathParts(path).slice(0, 2).includes("_scorebook")) {
      const reason = "A real cluster has no [_scorebook] endpoints";
      const hint = "Choose the Browser or the Server target for this view.";
      throw new Refusal(501, "unsupported_feature_exception", reason, { hint });
    }
    if (!cluster.allowsWrites && !isRead(method, path)) {
      throw forbidden(
        `The cluster is read-only here, and [${method} ${path}] is not on the list of reads`,
        "Start the server with --cluster-writes to allow every request.",
      );
    }
    const body = await readBody(exchange, MAX_BODY_BYTES);
    const stop = new AbortController();
    onClientLeft(exchange.response, () => stop.abort());
    return cluster.request(method, path, body.toString(), stop);
  };
}
