import type { ServerHealth } from "@/lib/targets/server-health";
import { version } from "@/package.json";
import type { Gate } from "../access/gate";
import type { Cluster } from "../cluster/cluster";
import type { EngineThread } from "../engine/engine-thread";
import type { ApiRoute } from "../http/exchange";
import { JSON_TYPE } from "../http/refusal";

/** Answered on the HTTP thread, however busy the engine is. 503 until the data has been read. */
export function healthRoute(engine: EngineThread, gate: Gate, cluster?: Cluster): ApiRoute {
  return async ({ role }) => {
    const health: ServerHealth = {
      status: engine.isReady ? "ready" : "starting",
      progress: engine.progress,
      ...(role && { version, role }),
      ...(role === "visitor" && { canSignIn: gate.hasToken }),
      ...(role === "owner" &&
        cluster && { cluster: { host: cluster.host, allowsWrites: cluster.allowsWrites } }),
    };
    const status = engine.isReady ? 200 : 503;
    return { status, headers: { "content-type": JSON_TYPE }, body: JSON.stringify(health) };
  };
}
