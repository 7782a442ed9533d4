import { useMemo, useSyncExternalStore } from "react";
import type { Notebook } from "@/lib/notebook/file/notebook";
import { type History, historyBefore, historyKey } from "@/lib/notebook/run";
import type { Target } from "@/lib/targets/target";
import { useNotebookState } from "./notebook-provider";
import type { RemoteTarget } from "./notebook-runs";

export interface NotebookHandle {
  /** With the reader's edits. */
  readonly notebook: Notebook;
  readonly remote?: RemoteTarget;
  readonly isRunning: boolean;
  runAll(): Promise<void>;
  stop(): void;
}

export function useNotebook(): NotebookHandle {
  const { notebook, remote, runs } = useNotebookState();
  const isRunning = useSyncExternalStore(
    runs.running.subscribe,
    () => runs.running.keys().length > 0,
    () => false,
  );
  return { notebook, remote, isRunning, runAll: () => runs.runAll(), stop: () => runs.stop() };
}

/** A target that answers as of a place in the notebook, such as an exchange's `before`. */
export function useTargetAt(history: History): Target {
  const { runs } = useNotebookState();
  return useMemo(() => runs.targetAt(history), [runs, history]);
}

export interface WidgetProps {
  /** The number of cells above the widget. Give it to `usePlace` to send requests. */
  readonly index: number;
}

export interface NotebookPlace {
  readonly target: Target;
  /** Changes whenever the target's answers may: put it in a query's key. */
  readonly key: string;
}

/**
 * For a widget's own requests, answered after the datasets and the cells above cell `index`. The
 * number of cells stands for the end. In the browser, a write sent here changes no other answer.
 */
export function usePlace(index: number): NotebookPlace {
  const { notebook, setup, remote } = useNotebookState();
  const history = useMemo(() => historyBefore(notebook, index, setup), [notebook, index, setup]);
  const target = useTargetAt(history);
  return useMemo(
    () => ({ target, key: remote?.id ?? historyKey(history) }),
    [target, remote, history],
  );
}
