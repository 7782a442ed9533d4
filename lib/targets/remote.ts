import type { DialectName } from "@/engine/dialects/names";
import type { PlainRequest } from "../console";
import { createHttpTarget } from "./http-target";
import { isDelete } from "./request-kind";
import type { ClusterIdentity, ServerHealth } from "./server-health";
import type { Target } from "./target";

export type RemoteKind = "server" | "cluster";
export type TargetKind = "browser" | RemoteKind;

export const TARGET_KINDS: readonly TargetKind[] = ["browser", "server", "cluster"];

export const TARGET_NAMES: Readonly<Record<TargetKind, string>> = {
  browser: "Browser",
  server: "Server",
  cluster: "Cluster",
};

/** The server has indices of its own for each dialect. A cluster is what it is. */
export function remoteAt(kind: RemoteKind, dialect: DialectName): Target {
  return createHttpTarget(`/api/${kind === "server" ? dialect : "cluster"}`);
}

/** Such as "Elasticsearch 8.15.1". */
export function clusterTitle({ product, version }: ClusterIdentity): string {
  return product ? `${product} ${version ?? ""}`.trim() : "Unknown server";
}

/** The command that would provide the target, or `undefined` if it is there. */
export function commandNeededFor(kind: TargetKind, health?: ServerHealth): string | undefined {
  if (kind === "server" && !health) return "npx scorebook serve";
  if (kind === "cluster" && !health?.cluster) return "npx scorebook serve --cluster URL";
}

export function acceptsWrites(kind: RemoteKind, health?: ServerHealth): boolean {
  return kind === "server" ? health?.role === "owner" : (health?.cluster?.allowsWrites ?? false);
}

export type ConfirmDelete = (request: PlainRequest, signal?: AbortSignal) => Promise<boolean>;

/** The same target, but a request that may delete is sent only once `confirm` says yes. */
export function confirmingDeletes(target: Target, confirm: ConfirmDelete): Target {
  return {
    async request(method, path, body = "", options) {
      const isHeld = isDelete(method.toUpperCase(), path, body);
      if (isHeld && !(await confirm({ method, path, body }, options?.signal))) {
        throw new Error(`${method} ${path} was not confirmed, so it was not sent.`);
      }
      return target.request(method, path, body, options);
    },
  };
}
