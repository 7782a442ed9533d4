import { type Context, createContext, useContext } from "react";
import type { DialectName } from "@/engine/dialects/names";
import { directSession } from "@/lib/notebook/run";
import { refreshing } from "@/lib/notebook/run/refresh";
import {
  type ConfirmDelete,
  clusterTitle,
  confirmingDeletes,
  remoteAt,
  type RemoteKind,
  type TargetKind,
} from "@/lib/targets/remote";
import type { ClusterIdentity } from "@/lib/targets/server-health";
import type { RemoteTarget } from "../notebook/notebook-runs";

export interface TargetChoice {
  readonly kind: TargetKind;
  /** What the cluster was found to be, when it was chosen. */
  readonly cluster?: ClusterIdentity;
  choose(kind: TargetKind, cluster?: ClusterIdentity): void;
  confirmOn(kind: RemoteKind): ConfirmDelete;
}

export const TargetChoiceContext: Context<TargetChoice | undefined> = createContext<
  TargetChoice | undefined
>(undefined);

export function useTargetChoice(): TargetChoice {
  const choice = useContext(TargetChoiceContext);
  if (!choice) throw new Error("This must be inside a TargetedNotebook");
  return choice;
}

/** How cells reach the server or the cluster, to run there or to be compared. */
export function remoteTarget(
  kind: RemoteKind,
  dialect: DialectName,
  confirm: ConfirmDelete,
  cluster: ClusterIdentity = {},
): RemoteTarget {
  const target = confirmingDeletes(remoteAt(kind, dialect), confirm);
  const label = `on the ${kind}`;
  const session = directSession(target);
  if (kind === "server") return { id: `server ${dialect}`, label, session, marksWords: true };
  return {
    ...{ id: kind, label, title: clusterTitle(cluster), dialect: cluster.dialect },
    ...{ session: refreshing(session), marksWords: false, isCluster: true },
  };
}
