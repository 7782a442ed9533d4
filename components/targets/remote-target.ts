import { directSession } from "@/lib/notebook/run";
import { refreshing } from "@/lib/notebook/run/refresh";
import { type ConfirmDelete, confirmingDeletes, REMOTE_TARGETS } from "@/lib/targets/remote";
import type { RemoteKind } from "@/lib/targets/remote";
import type { RemoteTarget } from "../notebook/notebook-runs";

/** How cells reach the server or the cluster, to run there or to be compared. */
export function remoteTarget(kind: RemoteKind, confirm: ConfirmDelete): RemoteTarget {
  const target = confirmingDeletes(REMOTE_TARGETS[kind], confirm);
  const isCluster = kind === "cluster";
  const session = isCluster ? refreshing(directSession(target)) : directSession(target);
  return { id: kind, label: `on the ${kind}`, session, marksWords: !isCluster, isCluster };
}
