import { useCallback, useState, useSyncExternalStore } from "react";
import { Workspaces, type WorkspacesState } from "@/lib/relevance/evaluation/workspaces";

export type WorkspaceActions = Omit<Workspaces, "state" | "start">;

/** The open workspace, saved at every change. */
export function useWorkspace(): WorkspacesState & { readonly actions: WorkspaceActions } {
  const [workspaces] = useState(() => new Workspaces());
  const start = useCallback((listener: () => void) => workspaces.start(listener), [workspaces]);
  const read = (): WorkspacesState => workspaces.state;
  return { ...useSyncExternalStore(start, read, read), actions: workspaces };
}
