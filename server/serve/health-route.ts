import { DIALECT_NAMES } from "@/engine/dialects/names";
import type { ServerHealth } from "@/lib/targets/server-health";
import { version } from "@/package.json";
import type { Gate } from "../access/gate";
import type { Cluster } from "../cluster/cluster";
import type { Engines } from "../engine/engines";
import type { ApiRoute } from "../http/exchange";
import { JSON_TYPE } from "../http/refusal";

/**
 * Answered on the HTTP thread, however busy the engines are. 503 until the chosen dialect's data
 * has been read.
 */
export function healthRoute(engines: Engines, gate: Gate, cluster?: Cluster): ApiRoute {
  return async ({ role }) => {
    const connected = role === "owner" ? await cluster?.describe() : undefined;
    const { isReady, progress } = engines.threadOf(engines.chosen);
    const dialects = Object.fromEntries(
      DIALECT_NAMES.map((name) => [name, engines.healthOf(name)]),
    );
    const health: ServerHealth = {
      status: isReady ? "ready" : "starting",
      progress,
      ...(role && { version, role, dialect: engines.chosen, dialects }),
      ...(role === "visitor" && { canSignIn: gate.hasToken }),
      cluster: connected,
    };
    const status = isReady ? 200 : 503;
    return { status, headers: { "content-type": JSON_TYPE }, body: JSON.stringify(health) };
  };
}
