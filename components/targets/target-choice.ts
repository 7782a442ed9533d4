import { type Context, createContext, useContext } from "react";
import { directSession } from "@/lib/notebook/run";
import { refreshing } from "@/lib/notebook/run/refresh";
import {
  type ConfirmDelete,
  confirmingDeletes,
  REMOTE_TARGETS,
  type RemoteKind,
  type TargetKind,
} from "@/lib/targets/remote";
import type { RemoteTarget } from "../notebook/notebook-runs";

export interface TargetChoice {
  readonly kind: TargetKind;
  choose(kind: TargetKind): void;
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
export function remoteTarget(kind: RemoteKind, confirm: ConfirmDelete): RemoteTarget {
  const target = confirmingDeletes(REMOTE_TARGETS[kind], confirm);
  const isCluster = kind === "cluster";
  const session = isCluster ? refreshing(directSession(target)) : directSession(target);
  return { id: kind, label: `on the ${kind}`, session, marksWords: !isCluster, isCluster };
}
